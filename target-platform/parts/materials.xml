    <!-- core: org.dhatim.fastexcel.reader com.fasterxml.aalto-xml stax2-api org.apache.commons.commons-compress org.apache.commons.commons-io org.apache.commons.lang3 -->
    <location type="Maven" label="Workbook reader" includeDependencyDepth="none" includeSource="false" missingManifest="generate">
      <dependencies>
        <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId><version>0.19.0</version><type>jar</type></dependency>
      </dependencies>
      <instructions><![CDATA[
version: ${version_cleanup;${mvnVersion}}
Bundle-SymbolicName: org.dhatim.fastexcel.reader
Bundle-Version: ${version}
Import-Package: org.codehaus.stax2,*
Export-Package: org.dhatim.fastexcel.reader;version="${version}";-noimport:=true
]]></instructions>
    </location>
    <location type="Maven" label="What the workbook reader needs" includeDependencyDepth="none" includeSource="false" missingManifest="error">
      <dependencies>
        <dependency><groupId>com.fasterxml</groupId><artifactId>aalto-xml</artifactId><version>1.3.3</version><type>jar</type></dependency>
        <dependency><groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>2.20.0</version><type>jar</type></dependency>
        <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId><version>1.28.0</version><type>jar</type></dependency>
        <dependency><groupId>org.apache.commons</groupId><artifactId>commons-lang3</artifactId><version>3.18.0</version><type>jar</type></dependency>
        <dependency><groupId>org.codehaus.woodstox</groupId><artifactId>stax2-api</artifactId><version>4.2.2</version><type>jar</type></dependency>
      </dependencies>
    </location>
