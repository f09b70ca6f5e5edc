<?xml version="1.0" encoding="UTF-8"?>
<launchConfiguration type="org.eclipse.jdt.launching.remoteJavaApplication">
  <stringAttribute key="org.eclipse.jdt.launching.PROJECT_ATTR" value="afpm"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_CONNECTOR_ID" value="org.eclipse.jdt.launching.socketAttachConnector"/>
  <mapAttribute key="org.eclipse.jdt.launching.CONNECT_MAP">
    <mapEntry key="hostname" value="localhost"/>
    <mapEntry key="port" value="5005"/>
  </mapAttribute>
</launchConfiguration>
