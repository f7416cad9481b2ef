<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.moeworkbench.ui.editor" name="MOE Editor" extensions="moe" default="true" icon="icons/moe.png"
        class="org.moeworkbench.ui.editor.MoeEditor" contributorClass="org.moeworkbench.ui.editor.ActionBarContributor"/>
    <editor id="org.moeworkbench.ui.welcome" name="Welcome" icon="icons/moe.png" class="org.moeworkbench.ui.app.Welcome"/>
  </extension>
  <extension id="problem" name="MOE Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.moeworkbench.ui" name="MOE Workbench"/>
    <wizard id="org.moeworkbench.ui.assessment" name="Assessment" category="org.moeworkbench.ui" project="true" icon="icons/moe.png"
        class="org.moeworkbench.ui.wizards.AssessmentWizard">
      <description>Make a project with a small assessment to start from.</description>
    </wizard>
    <wizard id="org.moeworkbench.ui.example" name="Example Assessment" category="org.moeworkbench.ui" project="true" icon="icons/moe.png"
        class="org.moeworkbench.ui.wizards.ExampleWizard">
      <description>Make a project with one of the examples.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.moeworkbench.ui.perspective" name="MOE" icon="icons/moe.png" class="org.moeworkbench.ui.app.Perspective"/>
  </extension>

  <!-- The stand-alone product. Its Ctrl+O is in a scheme of its own, so that it takes no key from a full Eclipse. -->
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.moeworkbench.ui.app.WorkbenchApplication"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="MOE Workbench" application="org.moeworkbench.ui.application">
      <property name="appName" value="MOE Workbench"/>
      <property name="windowImages" value="icons/moe.png,icons/moe48.png,icons/moe256.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.moeworkbench.ui.open" name="Open an Assessment"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.moeworkbench.ui.keys" name="MOE Workbench" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.moeworkbench.ui.open" schemeId="org.moeworkbench.ui.keys" sequence="M1+O"/>
  </extension>
</plugin>
