<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.afpm.ui.verify" name="Verify in 3D" description="Solve the design with 3D finite elements, and compare with the fast result"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.afpm.ui.verify" class="org.afpm.ui.verify.VerifyHandler">
      <enabledWhen><reference definitionId="org.afpm.ui.designOpen"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.afpm.ui.verify" icon="icons/verify.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.afpm.menu.design?after=run">
      <command commandId="org.afpm.ui.verify" label="Verify in 3D…" mnemonic="V"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.afpm.toolbar.design?after=additions">
      <command commandId="org.afpm.ui.verify" tooltip="Verify in 3D"/>
    </menuContribution>
  </extension>
</plugin>
