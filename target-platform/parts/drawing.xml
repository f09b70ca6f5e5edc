    <!-- core: org.jfree.jfreechart org.apache.batik.svggen org.apache.batik.awt.util org.apache.batik.util org.apache.batik.i18n org.apache.batik.constants -->
    <location type="Maven" label="SVG output" includeDependencyDepth="none" includeSource="false" missingManifest="generate">
      <dependencies>
        <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-awt-util</artifactId><version>1.19</version><type>jar</type></dependency>
        <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-svggen</artifactId><version>1.19</version><type>jar</type></dependency>
      </dependencies>
      <instructions><![CDATA[
version: ${version_cleanup;${mvnVersion}}
Bundle-SymbolicName: org.apache.${replacestring;${mvnArtifactId};-;.}
Bundle-Version: ${version}
Import-Package: org.apache.xmlgraphics.*;resolution:=optional,*
Export-Package: *;version="${version}";-noimport:=true
]]></instructions>
    </location>
