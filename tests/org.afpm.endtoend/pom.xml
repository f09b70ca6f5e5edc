<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.afpm</groupId>
    <artifactId>afpm-tests</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.afpm.endtoend</artifactId>
  <packaging>eclipse-plugin</packaging>
  <!-- It runs the built product, which a build on several threads has to finish first. -->
  <dependencies>
    <dependency>
      <groupId>org.afpm</groupId>
      <artifactId>org.afpm.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>
</project>
