    <!-- core: org.moeaframework org.apache.commons.lang3 org.apache.commons.text org.apache.commons.commons-io -->
    <location type="Maven" label="What the optimiser needs" includeDependencyDepth="none" includeSource="false" missingManifest="error">
      <dependencies>
        <dependency><groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>2.20.0</version><type>jar</type></dependency>
        <dependency><groupId>org.apache.commons</groupId><artifactId>commons-lang3</artifactId><version>3.18.0</version><type>jar</type></dependency>
        <dependency><groupId>org.apache.commons</groupId><artifactId>commons-text</artifactId><version>1.14.0</version><type>jar</type></dependency>
      </dependencies>
    </location>
    <!-- Only its algorithms are used, so the libraries of its plots and tools are left out. -->
    <location type="Maven" label="Optimiser" includeDependencyDepth="none" includeSource="false" missingManifest="generate">
      <dependencies>
        <dependency><groupId>org.moeaframework</groupId><artifactId>moeaframework</artifactId><version>5.0</version><type>jar</type></dependency>
      </dependencies>
      <instructions><![CDATA[
version: ${version_cleanup;${mvnVersion}}
Bundle-SymbolicName: org.moeaframework
Bundle-Version: ${version}
Import-Package: org.apache.commons.io.*,org.apache.commons.lang3.*,org.apache.commons.math3.*,org.apache.commons.text.*,!*
Export-Package: org.moeaframework.algorithm.*;version="${version}";-noimport:=true,org.moeaframework.core.*;version="${version}";-noimport:=true,org.moeaframework.problem;version="${version}";-noimport:=true,org.moeaframework.util.*;version="${version}";-noimport:=true
]]></instructions>
    </location>
