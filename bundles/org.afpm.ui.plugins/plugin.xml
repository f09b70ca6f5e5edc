<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.afpm.ui.plugins.page" name="Plug-ins" class="org.afpm.ui.plugins.PluginsPage"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.afpm.menu.tools?after=additions">
      <command commandId="org.eclipse.ui.window.preferences" label="Plug-ins…" mnemonic="P">
        <parameter name="preferencePageId" value="org.afpm.ui.plugins.page"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
