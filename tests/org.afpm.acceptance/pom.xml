<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs the test/ folder of every bundle. A solver's tests need the engine, which is built after the
     solver, so they cannot run in the solver's own module. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.afpm</groupId>
    <artifactId>afpm-tests</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.afpm.acceptance</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <afpm.tests>${project.basedir}/target/gathered-tests</afpm.tests>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>gather-tests</id>
            <phase>generate-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${afpm.tests}"/>
                <copy todir="${afpm.tests}">
                  <fileset dir="${afpm.root}" includes="bundles/*/test/** tests/${project.artifactId}/test/**"/>
                  <cutdirsmapper dirs="3"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <!-- A bundle's tests may use the packages that it does not export. -->
          <compilerArgs combine.children="append">
            <arg>-err:-forbidden</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
