<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Workspaces store the ids of editors and views, so these keep the names of earlier bundles. -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.afpm.ui.rating.analysis" name="Analysis" extensions="afpmanalysis" default="true"
        icon="icons/analysis.svg" class="org.afpm.ui.analysis.AnalysisEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.afpm.ui.diagnosis.view" name="Eccentricity" icon="icons/eccentricity.svg"
        class="org.afpm.ui.analysis.AnalysisView:eccentric"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.afpm.app.design">
      <view id="org.afpm.ui.diagnosis.view" relationship="stack" relative="org.afpm.folder.charts" visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.afpm.ui.analyse" name="Analyse">
      <commandParameter id="analysis" name="Analysis" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.afpm.ui.analyse" class="org.afpm.ui.analysis.AnalysisHandler">
      <enabledWhen><reference definitionId="org.afpm.ui.designOpen"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.afpm.ui.analyse" icon="icons/analysis.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.afpm.menu.design?after=analyse">
      <dynamic id="org.afpm.menu.analyses" class="org.afpm.ui.analysis.AnalysisMenu"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.afpm.toolbar.design?after=additions">
      <command commandId="org.afpm.ui.analyse" mode="FORCE_TEXT" tooltip="Choose an analysis of this design"/>
    </menuContribution>
  </extension>
</plugin>
