<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.afpm</groupId>
    <artifactId>afpm-parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.afpm.ui.design</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <!-- The welcome page and the wizard offer the repository's own examples. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <additionalFileSets>
            <fileSet>
              <directory>${afpm.root}</directory>
              <includes><include>examples/*.afpm</include></includes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
