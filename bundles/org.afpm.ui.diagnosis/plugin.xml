<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.afpm.ui.diagnosis.view" name="Eccentricity" icon="icons/eccentricity.svg"
        class="org.afpm.ui.diagnosis.EccentricityView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.afpm.app.design">
      <view id="org.afpm.ui.diagnosis.view" relationship="stack" relative="org.afpm.folder.charts" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.afpm.ui.diagnosis.diagnose" name="Diagnose Eccentricity"
        description="Find a rotor's offset or tilt from measured back-EMF traces"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.afpm.ui.diagnosis.diagnose" class="org.afpm.ui.diagnosis.DiagnoseHandler">
      <enabledWhen><reference definitionId="org.afpm.ui.designOpen"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.afpm.ui.diagnosis.diagnose" icon="icons/eccentricity.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.afpm.menu.design?endof=analyse">
      <command commandId="org.afpm.ui.diagnosis.diagnose" label="Diagnose Eccentricity…" mnemonic="D"/>
    </menuContribution>
  </extension>
</plugin>
