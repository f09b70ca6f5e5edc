<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.afpm.ui.rating.analysis" name="Analysis" icon="icons/map.svg" class="org.afpm.ui.rating.AnalysisEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.afpm.ui.sizing.wizard" name="Size a Machine…" description="From a vehicle, or from torque and speed"
        defaultHandler="org.afpm.ui.rating.SizingHandler"/>
    <command id="org.afpm.ui.rating.motorMap" name="Efficiency Map" description="The envelope and the efficiency as a motor"/>
    <command id="org.afpm.ui.rating.generatorMap" name="Generator Map" description="The envelope and the efficiency as a generator"/>
    <command id="org.afpm.ui.rating.cycle" name="Drive Cycle…" description="The energy over a drive cycle"/>
    <command id="org.afpm.ui.rating.skew" name="Skew Curves" description="Cogging, ripple and THD against skew"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.afpm.ui.sizing.wizard" icon="icons/sizing.svg"/>
    <image commandId="org.afpm.ui.rating.motorMap" icon="icons/map.svg"/>
    <image commandId="org.afpm.ui.rating.generatorMap" icon="icons/map.svg"/>
    <image commandId="org.afpm.ui.rating.cycle" icon="icons/cycle.svg"/>
    <image commandId="org.afpm.ui.rating.skew" icon="icons/skew.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.afpm.ui.rating.motorMap" class="org.afpm.ui.rating.AnalysisHandler">
      <enabledWhen><reference definitionId="org.afpm.ui.designOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.afpm.ui.rating.generatorMap" class="org.afpm.ui.rating.AnalysisHandler">
      <enabledWhen><reference definitionId="org.afpm.ui.designOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.afpm.ui.rating.cycle" class="org.afpm.ui.rating.AnalysisHandler">
      <enabledWhen><reference definitionId="org.afpm.ui.designOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.afpm.ui.rating.skew" class="org.afpm.ui.rating.AnalysisHandler">
      <enabledWhen><reference definitionId="org.afpm.ui.designOpen"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.afpm.menu.new?after=machines">
      <command commandId="org.afpm.ui.sizing.wizard" label="Sized Machine…" mnemonic="z"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.afpm.menu.design?after=analyse">
      <command commandId="org.afpm.ui.rating.motorMap" mnemonic="M"/>
      <command commandId="org.afpm.ui.rating.generatorMap" mnemonic="G"/>
      <command commandId="org.afpm.ui.rating.cycle" mnemonic="y"/>
      <command commandId="org.afpm.ui.rating.skew" mnemonic="k"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.afpm.toolbar.design?after=additions">
      <command commandId="org.afpm.ui.rating.motorMap"/>
    </menuContribution>
  </extension>
</plugin>
