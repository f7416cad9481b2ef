<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.moeworkbench</groupId>
    <artifactId>tests</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>oldest-platform</artifactId>
  <packaging>eclipse-repository</packaging>

  <properties>
    <eclipse.target>oldest</eclipse.target>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- Nothing of ours belongs in it. -->
          <dependency-resolution combine.self="override"/>
          <!-- Only this machine's is needed. -->
          <environments combine.self="override"/>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <goals><goal>materialize-products</goal></goals>
          </execution>
        </executions>
        <configuration>
          <products>
            <product><id>oldest</id><attachId>oldest</attachId></product>
            <product><id>capella</id><attachId>capella</attachId></product>
          </products>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
