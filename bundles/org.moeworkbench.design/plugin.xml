<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.moeworkbench.design" name="MOE Workbench" class="org.moeworkbench.design.Registration"/>
  </extension>
  <extension point="org.eclipse.gmf.runtime.diagram.ui.layoutProviders">
    <layoutProvider class="org.moeworkbench.design.sirius.AutoLayout">
      <Priority name="Highest"/>
    </layoutProvider>
  </extension>
  <extension point="org.eclipse.gmf.runtime.diagram.ui.decoratorProviders">
    <decoratorProvider class="org.moeworkbench.design.sirius.BoxDecorations">
      <Priority name="Lowest"/>
    </decoratorProvider>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.moeworkbench.design.open" name="Open in Sirius" description="Open an assessment's hierarchy as a Sirius diagram" defaultHandler="org.moeworkbench.design.sirius.OpenDiagramHandler">
      <commandParameter id="file" name="The model's path in the workspace" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.moeworkbench.design.open" icon="platform:/plugin/org.moeworkbench.model.edit/icons/Goal.png">
        <visibleWhen checkEnabled="false">
          <and>
            <with variable="org.eclipse.core.runtime.Platform">
              <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.diagram.ui"/>
            </with>
            <with variable="activeMenuSelection">
              <count value="1"/>
              <iterate>
                <adapt type="org.eclipse.core.resources.IFile">
                  <test property="org.eclipse.core.resources.extension" value="moe"/>
                </adapt>
              </iterate>
            </with>
          </and>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
