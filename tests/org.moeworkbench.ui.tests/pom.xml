<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.moeworkbench</groupId>
    <artifactId>tests</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.moeworkbench.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.moeworkbench.ui.product</product>
          <application>org.moeworkbench.ui.application</application>
          <argLine>"@${root.dir}/features/org.moeworkbench.platform.feature/rootfiles/compiler.options" -Djava.awt.headless=true -Duser.language=de</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
