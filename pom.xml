<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.afpm</groupId>
  <artifactId>afpm-parent</artifactId>
  <version>1.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>AFPM Workbench</name>
  <licenses>
    <license><name>EPL-2.0</name></license>
  </licenses>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <junit.version>5.12.2</junit.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <afpm.root>${maven.multiModuleProjectDirectory}</afpm.root>
    <!-- The platform of the product; ./build sets it to that of the machine. -->
    <afpm.os>linux</afpm.os>
    <afpm.ws>gtk</afpm.ws>
    <afpm.arch>x86_64</afpm.arch>
    <afpm.formatter>1.28.0</afpm.formatter>
  </properties>

  <!-- Tycho finds the modules inside these folders by itself (see .mvn/extensions.xml). -->
  <modules>
    <module>bundles</module>
    <module>features</module>
    <module>releng</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target><file>${afpm.root}/target-platform/afpm.target</file></target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <environments>
            <environment><os>${afpm.os}</os><ws>${afpm.ws}</ws><arch>${afpm.arch}</arch></environment>
          </environments>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <!-- The product's bundles use each other's x-internal packages; a test checks the layers. -->
            <arg>-warn:-discouraged</arg>
            <arg>-warn:+allDeprecation,allOver-ann,fallthrough,hashCode,raw,unchecked,unusedImport,unusedLocal,unusedPrivate,uselessTypeCheck</arg>
            <arg>-nowarn:[${project.basedir}/src-gen]</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-ds-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <enabled>true</enabled>
          <dsVersion>1.4</dsVersion>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Everything that the product itself does not need: ./afpm leaves it out with -Dquick. -->
    <profile>
      <id>checks</id>
      <activation><property><name>!quick</name></property></activation>
      <modules>
        <module>tools</module>
        <module>tests</module>
      </modules>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.10.0</version>
            <inherited>false</inherited>
            <configuration>
              <java>
                <includes><include>**/*.java</include></includes>
                <excludes><exclude>**/src-gen/**</exclude><exclude>**/target/**</exclude></excludes>
                <googleJavaFormat><version>${afpm.formatter}</version></googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution><phase>validate</phase><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <inherited>false</inherited>
            <configuration>
              <configLocation>releng/checkstyle.xml</configLocation>
              <sourceDirectories><sourceDirectory>${afpm.root}</sourceDirectory></sourceDirectories>
              <excludes>**/src-gen/**,**/target/**</excludes>
              <consoleOutput>true</consoleOutput>
            </configuration>
            <dependencies>
              <dependency><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>12.3.1</version></dependency>
            </dependencies>
            <executions>
              <execution><phase>validate</phase><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- ./release builds the product for every platform. -->
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <environments combine.self="override">
                <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
                <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>x86_64</arch></environment>
              </environments>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The formatter for JDK 17 does not run on newer ones, and the reverse. -->
    <profile>
      <id>newer-jdk</id>
      <activation><jdk>[21,)</jdk></activation>
      <properties><afpm.formatter>1.30.0</afpm.formatter></properties>
    </profile>
  </profiles>
</project>
