<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.moeworkbench</groupId>
    <artifactId>tests</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.moeworkbench.unit.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <dependencies>
    <!-- ArchUnit's logging, which as a bundle would ask for a provider. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.19</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <!-- These tests lie in the packages that they test, so they run on a flat class path, as the command does. -->
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs>
            <arg>-warn:+forbidden</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.2</version>
        <executions>
          <execution>
            <phase>integration-test</phase>
            <goals><goal>test</goal></goals>
          </execution>
        </executions>
        <configuration>
          <testClassesDirectory>${project.build.outputDirectory}</testClassesDirectory>
          <argLine>${unusual.locale} -Djava.awt.headless=true -XX:+UseSerialGC</argLine>
          <systemPropertyVariables>
            <moe.root>${root.dir}</moe.root>
          </systemPropertyVariables>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
