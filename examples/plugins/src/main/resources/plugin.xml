<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="com.example.afpm.burst" name="Disc Stress"
        class="org.afpm.ui.api.PanelView:com.example.afpm.BurstPanel"/>
  </extension>
  <extension point="org.afpm.ui.pages">
    <page name="Disc" class="com.example.afpm.BurstPanel"/>
  </extension>
</plugin>
