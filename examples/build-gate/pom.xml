<!--
  Fails the build when a system misses a threshold of the model:

    mvn verify -Dmoe.site=<the URL of the MOE Workbench p2 site>

  It needs Maven 3.9 and no display. Copy the plugin into a module of your own Tycho build.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>build-gate</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <!-- The site that a checkout of MOE Workbench builds. -->
    <moe.site>${project.baseUri}../../releng/org.moeworkbench.site/target/repository</moe.site>
    <moe.model>${project.basedir}/gate.moe</moe.model>
    <!-- A build server finds junit.xml and report.html here, also after a failure. -->
    <moe.out>${project.build.directory}/moe-reports</moe.out>
    <!-- With true, the programs that the model names are started. -->
    <moe.allowPrograms>false</moe.allowPrograms>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-eclipse-plugin</artifactId>
        <version>4.0.13</version>
        <executions>
          <execution>
            <id>moe</id>
            <phase>verify</phase>
            <goals><goal>eclipse-run</goal></goals>
          </execution>
        </executions>
        <configuration>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <repositories>
            <repository>
              <id>moe</id>
              <layout>p2</layout>
              <url>${moe.site}</url>
            </repository>
          </repositories>
          <dependencies>
            <dependency>
              <artifactId>org.moeworkbench.feature</artifactId>
              <type>eclipse-feature</type>
            </dependency>
          </dependencies>
          <applicationArgs>
            <arg>-application</arg>
            <arg>org.moeworkbench.cli.application</arg>
            <arg>evaluate</arg>
            <arg>${moe.model}</arg>
            <arg>--out</arg>
            <arg>${moe.out}</arg>
            <arg>--allow-programs=${moe.allowPrograms}</arg>
          </applicationArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- With -Dmoe.baseline=<an earlier results.json>, a fall in an MOE fails the build too. -->
    <profile>
      <id>baseline</id>
      <activation>
        <property><name>moe.baseline</name></property>
      </activation>
      <properties>
        <moe.margin>0.01</moe.margin>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-eclipse-plugin</artifactId>
            <configuration>
              <applicationArgs combine.children="append">
                <arg>--baseline</arg>
                <arg>${moe.baseline}</arg>
                <arg>--margin</arg>
                <arg>${moe.margin}</arg>
              </applicationArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
