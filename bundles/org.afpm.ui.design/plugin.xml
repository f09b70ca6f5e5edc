<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.afpm.ui.machineEditor" name="Machine Editor" extensions="afpm" default="true"
        icon="platform:/plugin/org.afpm.ui/icons/machine.svg" class="org.afpm.ui.design.MachineEditor"/>
    <editor id="org.afpm.ui.runEditor" name="Stored Run" extensions="afpmrun" default="true"
        icon="platform:/plugin/org.afpm.ui/icons/stored-run.svg" class="org.afpm.ui.design.RunEditor"/>
    <editor id="org.afpm.ui.welcome" name="Welcome" icon="platform:/plugin/org.afpm.ui/icons/home.svg" class="org.afpm.ui.design.start.WelcomeEditor"/>
  </extension>
  <extension point="org.afpm.ui.pagePreviews">
    <preview page="Winding" class="org.afpm.ui.design.WindingPreview"/>
    <preview page="Solvers" class="org.afpm.ui.design.SolversPreview"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.afpm.ui.problems" name="Problems" icon="platform:/plugin/org.afpm.ui/icons/warning.svg" class="org.afpm.ui.design.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.afpm.ui.newMachine" name="New Machine" defaultHandler="org.afpm.ui.design.start.StartHandler"/>
    <command id="org.afpm.ui.newProject" name="New Project" defaultHandler="org.afpm.ui.design.start.StartHandler"/>
    <command id="org.afpm.ui.showWelcome" name="Welcome" defaultHandler="org.afpm.ui.design.start.StartHandler"/>
    <command id="org.afpm.ui.sizing.wizard" name="Size a Machine…" description="From a vehicle, or from torque and speed"
        defaultHandler="org.afpm.ui.design.start.StartHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.afpm.ui.newMachine" icon="platform:/plugin/org.afpm.ui/icons/new-machine.svg"/>
    <image commandId="org.afpm.ui.newProject" icon="platform:/plugin/org.afpm.ui/icons/project.svg"/>
    <image commandId="org.afpm.ui.showWelcome" icon="platform:/plugin/org.afpm.ui/icons/home.svg"/>
    <image commandId="org.afpm.ui.sizing.wizard" icon="icons/sizing.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.afpm.menu.new?after=machines">
      <command commandId="org.afpm.ui.sizing.wizard" label="Sized Machine…" mnemonic="z"/>
    </menuContribution>
  </extension>
</plugin>
