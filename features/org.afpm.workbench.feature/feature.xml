<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.afpm.workbench.feature" label="AFPM Workbench" version="1.1.0.qualifier">
  <includes id="org.afpm.core.feature" version="0.0.0"/>

  <plugin id="org.afpm.app" version="0.0.0"/>
  <plugin id="org.afpm.launcher" version="0.0.0"/>
  <plugin id="org.afpm.ui" version="0.0.0"/>
  <plugin id="org.afpm.ui.analysis" version="0.0.0"/>
  <plugin id="org.afpm.ui.design" version="0.0.0"/>
  <plugin id="org.afpm.ui.materials" version="0.0.0"/>
  <plugin id="org.afpm.ui.results" version="0.0.0"/>
  <plugin id="org.afpm.ui.study" version="0.0.0"/>
  <plugin id="org.afpm.ui.widgets" version="0.0.0"/>

  <!-- Needed at run time, but required by no manifest. p2 adds everything else. -->
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" ws="gtk"/>

  <!-- Nothing pulls in the SWT fragments when the bundles come from Maven locations. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" os="macosx" ws="cocoa" arch="x86_64"/>
</feature>
