<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.moeworkbench.design" name="MOE Workbench" class="org.moeworkbench.design.Registration"/>
  </extension>
</plugin>
