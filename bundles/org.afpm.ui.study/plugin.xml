<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.afpm.ui.study.editor" name="Study Editor" extensions="afpmstudy" default="true"
        icon="icons/study.svg" class="org.afpm.ui.study.StudyEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.afpm.ui.study.new" name="New Study" description="Sweep or optimise the design in front"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.afpm.ui.study.new" class="org.afpm.ui.study.NewStudyHandler">
      <enabledWhen><reference definitionId="org.afpm.ui.designOpen"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.afpm.ui.study.new" icon="icons/study.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.afpm.menu.new?after=others">
      <command commandId="org.afpm.ui.study.new" label="Study" mnemonic="u"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.afpm.menu.design?after=analyse">
      <command commandId="org.afpm.ui.study.new" label="Sweep or Optimise" mnemonic="w"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.afpm.toolbar.design?after=additions">
      <command commandId="org.afpm.ui.study.new" tooltip="Sweep or optimise this design"/>
    </menuContribution>
  </extension>
</plugin>
