<!-- A plug-in of your own, built against the p2 site of MOE Workbench. Copy this folder to start one. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.moe</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <!-- The site that a checkout of MOE Workbench builds. -->
    <moe.site>${project.baseUri}../../releng/org.moeworkbench.site/target/repository</moe.site>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <repository>
      <id>moe</id>
      <layout>p2</layout>
      <url>${moe.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
