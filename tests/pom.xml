<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.moeworkbench</groupId>
    <artifactId>parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <!-- A locale and a zone that would show any dependence on the machine's. -->
    <unusual.locale>-Duser.language=tr -Duser.country=TR -Duser.timezone=Pacific/Chatham</unusual.locale>
  </properties>

  <modules>
    <module>org.moeworkbench.tests</module>
    <module>org.moeworkbench.unit.tests</module>
    <module>org.moeworkbench.ui.tests</module>
    <module>bare-platform</module>
    <module>oldest-platform</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <showWarnings>false</showWarnings>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.moeworkbench.platform.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <argLine>${unusual.locale}</argLine>
          <systemProperties>
            <moe.root>${root.dir}</moe.root>
          </systemProperties>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
          <!-- By default Tycho runs the tests of one module at a time, also in a parallel build. -->
          <reactorConcurrencyLevel>2</reactorConcurrencyLevel>
          <bundleStartLevel>
            <bundle>
              <id>org.apache.felix.scr</id>
              <level>2</level>
              <autoStart>true</autoStart>
            </bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
