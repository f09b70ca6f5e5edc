<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="pagePreviews" name="Previews beside the machine editor's pages" schema="schema/pagePreviews.exsd"/>
  <extension-point id="pages" name="Pages of the machine editor" schema="schema/pages.exsd"/>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.afpm.ui.comparisonInput" class="org.afpm.ui.ComparisonInput$Factory"/>
  </extension>
  <extension id="problem" name="Design Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <attribute name="key"/>
    <attribute name="file"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.afpm.ui.projects" name="Projects" icon="icons/project.svg" class="org.afpm.ui.views.ProjectsView"/>
    <view id="org.afpm.ui.runs" name="Runs" icon="icons/history.svg" class="org.afpm.ui.views.RunsView"/>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewer viewerId="org.afpm.ui.projects">
      <popupMenu id="org.afpm.ui.projects" allowsPlatformContributions="false">
        <insertionPoint name="group.new"/>
        <insertionPoint name="group.open" separator="true"/>
        <insertionPoint name="additions" separator="true"/>
        <insertionPoint name="group.edit" separator="true"/>
        <insertionPoint name="group.reorganize"/>
      </popupMenu>
    </viewer>
    <viewerContentBinding viewerId="org.afpm.ui.projects">
      <includes>
        <contentExtension pattern="org.eclipse.ui.navigator.resourceContent"/>
        <contentExtension pattern="org.eclipse.ui.navigator.resources.filters.startsWithDot"/>
      </includes>
    </viewerContentBinding>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.afpm.ui.conditions" namespace="org.afpm.ui" properties="designOpen,busy"
        type="java.lang.Object" class="org.afpm.ui.Conditions"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.afpm.ui.designOpen"><test property="org.afpm.ui.designOpen" forcePluginActivation="true"/></definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.afpm.ui.openFile" name="Open File" defaultHandler="org.afpm.ui.commands.OpenFileHandler"/>
    <command id="org.afpm.ui.compare" name="Compare" defaultHandler="org.afpm.ui.commands.CompareHandler"/>
    <command id="org.afpm.ui.run" name="Run"><commandParameter id="solver" name="Solver" optional="true"/></command>
    <command id="org.afpm.ui.stop" name="Stop"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.afpm.ui.run" class="org.afpm.ui.commands.RunHandler">
      <enabledWhen><reference definitionId="org.afpm.ui.designOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.afpm.ui.stop" class="org.afpm.ui.commands.StopHandler">
      <enabledWhen><test property="org.afpm.ui.busy" forcePluginActivation="true"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.afpm.ui.openFile" icon="icons/open.svg"/>
    <image commandId="org.afpm.ui.compare" icon="icons/compare.svg"/>
    <image commandId="org.afpm.ui.run" icon="icons/run.svg"/>
    <image commandId="org.afpm.ui.stop" icon="icons/stop.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.afpm.ui.runs?after=additions">
      <command commandId="org.afpm.ui.compare" label="Compare…" mnemonic="C"/>
    </menuContribution>
  </extension>
</plugin>
