<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.afpm.ui.results.charts" name="Charts" icon="icons/chart.svg" class="org.afpm.ui.results.ChartsView"/>
    <view id="org.afpm.ui.results.field" name="Field" icon="icons/field.svg" class="org.afpm.ui.results.FieldView"/>
    <view id="org.afpm.ui.results.figures" name="Results" icon="icons/table.svg" class="org.afpm.ui.results.FiguresView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.afpm.ui.results.comparison" name="Comparison" icon="platform:/plugin/org.afpm.ui/icons/compare.svg"
        class="org.afpm.ui.results.ComparisonEditor"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.afpm.ui.results.report" name="Report" description="Write a printable report of the design"/>
    <command id="org.afpm.ui.results.export" name="Export" description="Export the design for another program"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.afpm.ui.results.report" class="org.afpm.ui.results.ReportHandler">
      <enabledWhen><reference definitionId="org.afpm.ui.designOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.afpm.ui.results.export" class="org.afpm.ui.results.ExportHandler">
      <enabledWhen><reference definitionId="org.afpm.ui.designOpen"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.afpm.ui.results.report" icon="icons/report.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.afpm.ui.results.report" schemeId="org.afpm.keys" sequence="M1+P"/>
    <key commandId="org.afpm.ui.results.export" schemeId="org.afpm.keys" sequence="M1+M2+X"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.afpm.menu.file?after=export">
      <command commandId="org.afpm.ui.results.report" label="Report…" mnemonic="R"/>
      <command commandId="org.afpm.ui.results.export" label="Export…" mnemonic="E"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.afpm.toolbar.design?after=additions">
      <command commandId="org.afpm.ui.results.report" tooltip="Write a report"/>
    </menuContribution>
  </extension>
</plugin>
