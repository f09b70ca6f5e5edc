<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.afpm.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.afpm.app.workbench" name="AFPM Workbench">
      <property name="appName" value="AFPM Workbench"/>
      <property name="windowImages" value="platform:/plugin/org.afpm.ui/icons/machine.svg,icons/afpm.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/light.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_default"/></stylesheet>
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.afpm.app.design" name="Design" class="org.afpm.app.DesignPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.afpm.app.general" name="General" class="org.afpm.app.GeneralPreferences"/>
    <page id="org.afpm.ui.plugins.page" name="Plug-ins" class="org.afpm.app.PluginsPage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.afpm.app.about" name="About" defaultHandler="org.afpm.app.HelpHandler"/>
    <command id="org.afpm.app.shortcuts" name="Keyboard Shortcuts" defaultHandler="org.afpm.app.HelpHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.afpm.keys" name="AFPM Workbench" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.afpm.keys" sequence="M1+N" commandId="org.afpm.ui.newMachine"/>
    <key schemeId="org.afpm.keys" sequence="M1+M2+N" commandId="org.afpm.ui.newProject"/>
    <key schemeId="org.afpm.keys" sequence="M1+O" commandId="org.afpm.ui.openFile"/>
    <key schemeId="org.afpm.keys" sequence="M1+R" commandId="org.afpm.ui.run"/>
    <key schemeId="org.afpm.keys" sequence="M1+." commandId="org.afpm.ui.stop"/>
    <key schemeId="org.afpm.keys" sequence="M1+M2+C" commandId="org.afpm.ui.compare"/>
    <key schemeId="org.afpm.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.afpm.keys" sequence="M1+," commandId="org.eclipse.ui.window.preferences"/>
    <key schemeId="org.afpm.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.afpm.keys" sequence="F1" commandId="org.afpm.app.shortcuts"/>
  </extension>

  <!-- The menus have ids of their own, so that nothing meant for an IDE finds a place in them. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.afpm.menu.file" label="File" mnemonic="F">
        <menu id="org.afpm.menu.new" label="New" mnemonic="N">
          <command commandId="org.afpm.ui.newMachine" label="Machine…" mnemonic="M"/>
          <separator name="machines"/>
          <separator name="others"/>
          <separator name="containers" visible="true"/>
          <command commandId="org.afpm.ui.newProject" label="Project…" mnemonic="P"/>
        </menu>
        <command commandId="org.afpm.ui.openFile" label="Open File…" mnemonic="O"/>
        <separator name="close" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.closeAll" label="Close All"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.saveAll"/>
        <separator name="import" visible="true"/>
        <separator name="export" visible="true"/>
        <dynamic id="org.afpm.menu.recent" class="org.afpm.app.RecentFiles"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" mnemonic="x"/>
      </menu>
      <menu id="org.afpm.menu.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="U" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="R" icon="icons/redo.svg"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="A"/>
        <separator name="preferences" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences…" mnemonic="e"/>
      </menu>
      <menu id="org.afpm.menu.design" label="Design" mnemonic="D">
        <command commandId="org.afpm.ui.run" mnemonic="R"/>
        <menu id="org.afpm.menu.solvers" label="Run With" mnemonic="W">
          <dynamic id="org.afpm.menu.solvers.all" class="org.afpm.app.SolverMenu"/>
        </menu>
        <separator name="run"/>
        <command commandId="org.afpm.ui.stop" mnemonic="S"/>
        <separator name="compare" visible="true"/>
        <command commandId="org.afpm.ui.compare" label="Compare…" mnemonic="C"/>
        <separator name="analyse" visible="true"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="org.afpm.menu.tools" label="Tools" mnemonic="T">
        <separator name="additions"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Plug-ins…" mnemonic="P">
          <parameter name="preferencePageId" value="org.afpm.ui.plugins.page"/>
        </command>
      </menu>
      <menu id="org.afpm.menu.view" label="View" mnemonic="V">
        <dynamic id="org.afpm.menu.view.all" class="org.afpm.app.ViewMenu"/>
        <separator name="layout" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore" mnemonic="M"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…" mnemonic="L"/>
      </menu>
      <menu id="org.afpm.menu.help" label="Help" mnemonic="H">
        <command commandId="org.afpm.ui.showWelcome" mnemonic="W"/>
        <command commandId="org.afpm.app.shortcuts" mnemonic="K"/>
        <separator name="additions"/>
        <separator name="about" visible="true"/>
        <command commandId="org.afpm.app.about" label="About AFPM Workbench" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.afpm.toolbar.file?after=additions">
      <command commandId="org.afpm.ui.newMachine"/>
      <command commandId="org.afpm.ui.openFile"/>
      <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
      <command id="org.afpm.toolbar.undo" commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
      <command id="org.afpm.toolbar.redo" commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.afpm.toolbar.run?after=additions">
      <command commandId="org.afpm.ui.run" mode="FORCE_TEXT" tooltip="Solve the design and store the run"/>
      <command commandId="org.afpm.ui.stop" mode="FORCE_TEXT" tooltip="Stop all runs"/>
      <command commandId="org.afpm.ui.compare" mode="FORCE_TEXT" tooltip="Compare two designs or runs"/>
    </menuContribution>
  </extension>
</plugin>
