<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.moeworkbench</groupId>
    <artifactId>parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <properties>
    <!-- So the compiler refuses any API that a supported Eclipse lacks. -->
    <eclipse.target>oldest</eclipse.target>
  </properties>

  <modules>
    <module>org.moeworkbench.math</module>
    <module>org.moeworkbench.io</module>
    <module>org.moeworkbench.model</module>
    <module>org.moeworkbench.model.edit</module>
    <module>org.moeworkbench.tracks</module>
    <module>org.moeworkbench.simulation</module>
    <module>org.moeworkbench.engine</module>
    <module>org.moeworkbench.analysis</module>
    <module>org.moeworkbench.reqif</module>
    <module>org.moeworkbench.spreadsheet</module>
    <module>org.moeworkbench.report</module>
    <module>org.moeworkbench.cli</module>
    <module>org.moeworkbench.spark</module>
    <module>org.moeworkbench.ui</module>
    <module>org.moeworkbench.design</module>
  </modules>

  <build>
    <plugins>
      <!-- Null analysis and type checks: on the product's own source, not on tests or generated code. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
          <compilerArgs>
            <arg>-properties</arg>
            <arg>${root.dir}/releng/compiler.prefs</arg>
            <arg>-nowarn:[${project.basedir}/src-gen]</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
