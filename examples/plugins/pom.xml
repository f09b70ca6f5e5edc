<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example.afpm</groupId>
  <artifactId>example-plugins</artifactId>
  <version>1.0.0</version>

  <properties>
    <afpm.version>1.1.0</afpm.version>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <!-- A mirror of * in your settings.xml hides this folder: make that external:* instead. -->
  <repositories>
    <repository><id>afpm</id><url>${project.baseUri}afpm-repository</url></repository>
  </repositories>

  <dependencies>
    <dependency><groupId>org.afpm</groupId><artifactId>org.afpm.solver</artifactId><version>${afpm.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.afpm</groupId><artifactId>org.afpm.ui</artifactId><version>${afpm.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version><scope>provided</scope></dependency>
    <dependency><groupId>org.afpm</groupId><artifactId>org.afpm.testkit</artifactId><version>${afpm.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.12.2</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.0</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
      <!-- Makes the jar an OSGi bundle, and each @Component a service. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.1.0</version>
        <extensions>true</extensions>
        <configuration>
          <!-- Eclipse reads only a singleton's plugin.xml, and the command starts without the window. -->
          <bnd>
            Bundle-SymbolicName: ${project.artifactId};singleton:=true
            Import-Package: org.afpm.ui.*;resolution:=optional, org.eclipse.*;resolution:=optional, *
            -fixupmessages: "Unused Import-Package"
          </bnd>
        </configuration>
        <executions>
          <execution><id>jar</id><goals><goal>jar</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
