    <location type="Maven" label="Only for a benchmark" includeDependencyDepth="none" includeSource="false" missingManifest="generate">
      <dependencies>
        <dependency><groupId>org.ejml</groupId><artifactId>ejml-core</artifactId><version>0.44.0</version><type>jar</type></dependency>
        <dependency><groupId>org.ejml</groupId><artifactId>ejml-dsparse</artifactId><version>0.44.0</version><type>jar</type></dependency>
      </dependencies>
      <instructions><![CDATA[
version: ${version_cleanup;${mvnVersion}}
Bundle-SymbolicName: org.${replacestring;${mvnArtifactId};-;.}
Bundle-Version: ${version}
Import-Package: *;resolution:=optional
Export-Package: *;version="${version}";-noimport:=true
]]></instructions>
    </location>
