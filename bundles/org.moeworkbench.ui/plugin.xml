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
      <description>Make a project with an empty assessment.</description>
    </wizard>
    <wizard id="org.moeworkbench.ui.example" name="Example Assessment" category="org.moeworkbench.ui" project="true" icon="icons/moe.png"
        class="org.moeworkbench.ui.wizards.ExampleWizard">
      <description>Make a project with one of the examples.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.moeworkbench.ui.perspective" name="MOE" icon="icons/moe.png" class="org.moeworkbench.ui.app.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.moeworkbench.ui.problems" name="Problems" category="org.moeworkbench.ui" class="org.moeworkbench.ui.app.ProblemsView"
        icon="platform:/plugin/org.eclipse.ui.ide/icons/full/eview16/problems_view.png"/>
    <category id="org.moeworkbench.ui" name="MOE Workbench"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.moeworkbench.ui.problem" class="org.moeworkbench.ui.editor.MarkerFixes"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.moeworkbench.ui" name="MOE Workbench"/>
    <command id="org.moeworkbench.ui.new" name="New Assessment" categoryId="org.moeworkbench.ui"
        description="Start an empty assessment"
        defaultHandler="org.moeworkbench.ui.commands.WindowHandler$NewAssessment"/>
    <command id="org.moeworkbench.ui.newExample" name="New Example Assessment" categoryId="org.moeworkbench.ui"
        description="Copy one of the examples"
        defaultHandler="org.moeworkbench.ui.commands.WindowHandler$NewExample"/>
    <command id="org.moeworkbench.ui.open" name="Open an Assessment" categoryId="org.moeworkbench.ui"
        description="Open a *.moe file from anywhere on disk"
        defaultHandler="org.moeworkbench.ui.commands.WindowHandler$Open"/>
    <command id="org.moeworkbench.ui.recordings" name="Compare Recordings" categoryId="org.moeworkbench.ui"
        description="Rank systems by their recordings against a truth"
        defaultHandler="org.moeworkbench.ui.commands.WindowHandler$CompareRecordings"/>
    <command id="org.moeworkbench.ui.showWelcome" name="Welcome to MOE Workbench" categoryId="org.moeworkbench.ui"
        description="Show the first page"
        defaultHandler="org.moeworkbench.ui.commands.WindowHandler$ShowWelcome"/>
    <command id="org.moeworkbench.ui.manual" name="MOE Workbench Manual" categoryId="org.moeworkbench.ui"
        description="Open the manual in a browser"
        defaultHandler="org.moeworkbench.ui.commands.ManualHandler"/>
    <command id="org.moeworkbench.ui.evaluate" name="Evaluate" categoryId="org.moeworkbench.ui"
        description="Evaluate again, after a data file has changed"/>
    <command id="org.moeworkbench.ui.exportReport" name="Export the Report" categoryId="org.moeworkbench.ui"
        description="Write report.html and the result files"/>
    <command id="org.moeworkbench.ui.newFromSpreadsheet" name="New Assessment from a Spreadsheet" categoryId="org.moeworkbench.ui"
        description="Start from a decision matrix"
        defaultHandler="org.moeworkbench.ui.commands.WindowHandler$NewFromSpreadsheet"/>
    <command id="org.moeworkbench.ui.importSpreadsheet" name="Import a Spreadsheet" categoryId="org.moeworkbench.ui"
        description="Import a decision matrix, or update its figures"
        defaultHandler="org.moeworkbench.ui.commands.WindowHandler$ImportSpreadsheet"/>
    <command id="org.moeworkbench.ui.exportWorkbook" name="Export a Workbook" categoryId="org.moeworkbench.ui"
        description="Export the results and the inputs for a spreadsheet"/>
    <command id="org.moeworkbench.ui.importReqif" name="Import ReqIF" categoryId="org.moeworkbench.ui"
        description="Import requirements"/>
    <command id="org.moeworkbench.ui.exportReqif" name="Export ReqIF" categoryId="org.moeworkbench.ui"
        description="Export the requirements with their MOEs"/>
    <command id="org.moeworkbench.ui.theme" name="Change the Theme" categoryId="org.moeworkbench.ui"
        defaultHandler="org.moeworkbench.ui.commands.ThemeHandler">
      <commandParameter id="id" name="Theme" optional="false"/>
    </command>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.moeworkbench.ui.inEditor">
      <with variable="activeEditorId"><equals value="org.moeworkbench.ui.editor"/></with>
    </definition>
    <definition id="org.moeworkbench.ui.inUse">
      <or>
        <reference definitionId="org.moeworkbench.ui.inEditor"/>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.moeworkbench.ui.perspective"/></with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.moeworkbench.ui.evaluate" class="org.moeworkbench.ui.commands.AssessmentHandler$Evaluate">
      <enabledWhen><reference definitionId="org.moeworkbench.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="org.moeworkbench.ui.exportReport" class="org.moeworkbench.ui.commands.AssessmentHandler$ExportReport">
      <enabledWhen><reference definitionId="org.moeworkbench.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="org.moeworkbench.ui.exportWorkbook" class="org.moeworkbench.ui.commands.AssessmentHandler$ExportWorkbook">
      <enabledWhen><reference definitionId="org.moeworkbench.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="org.moeworkbench.ui.importReqif" class="org.moeworkbench.ui.commands.AssessmentHandler$ImportReqif">
      <enabledWhen><reference definitionId="org.moeworkbench.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="org.moeworkbench.ui.exportReqif" class="org.moeworkbench.ui.commands.AssessmentHandler$ExportReqif">
      <enabledWhen><reference definitionId="org.moeworkbench.ui.inEditor"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.moeworkbench.ui.new" icon="platform:/plugin/org.eclipse.ui/icons/full/etool16/new_wiz.png"/>
    <image commandId="org.moeworkbench.ui.open" icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/fldr_obj.png"/>
    <image commandId="org.moeworkbench.ui.recordings" icon="platform:/plugin/org.moeworkbench.model.edit/icons/RecordedScenario.png"/>
    <image commandId="org.moeworkbench.ui.evaluate" icon="icons/moe.png"/>
    <image commandId="org.moeworkbench.ui.exportReport" icon="platform:/plugin/org.eclipse.ui/icons/full/etool16/export_wiz.png"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.moeworkbench.ui.menu" label="Assessment" mnemonic="A">
        <command commandId="org.moeworkbench.ui.recordings" label="Compare recordings…" mnemonic="C"/>
        <command commandId="org.moeworkbench.ui.evaluate" mnemonic="v"/>
        <separator name="exchange" visible="true"/>
        <command commandId="org.moeworkbench.ui.importSpreadsheet" label="Import a spreadsheet…" mnemonic="s"/>
        <command commandId="org.moeworkbench.ui.exportWorkbook" label="Export a workbook…" mnemonic="w"/>
        <command commandId="org.moeworkbench.ui.importReqif" label="Import ReqIF…" mnemonic="I"/>
        <command commandId="org.moeworkbench.ui.exportReqif" label="Export ReqIF…" mnemonic="R"/>
        <command commandId="org.moeworkbench.ui.exportReport" label="Export the report…" mnemonic="E"/>
        <visibleWhen><reference definitionId="org.moeworkbench.ui.inUse"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.moeworkbench.ui.toolbar" label="MOE Workbench">
        <command commandId="org.moeworkbench.ui.recordings" label="Compare recordings…" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.moeworkbench.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.moeworkbench.ui.evaluate" label="Evaluate" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.moeworkbench.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.moeworkbench.ui.exportReport" label="Export the report…" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.moeworkbench.ui.inUse"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.moeworkbench.ui.manual"/>
    </menuContribution>
  </extension>

  <!-- The stand-alone product. Its keys are in a scheme of their own, so that they take none from a full Eclipse. -->
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.moeworkbench.ui.app.WorkbenchApplication"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="MOE Workbench" application="org.moeworkbench.ui.application">
      <property name="appName" value="MOE Workbench"/>
      <property name="windowImages" value="icons/moe.png,icons/moe48.png,icons/moe256.png"/>
      <property name="aboutImage" value="icons/moe128.png"/>
      <property name="aboutText" value="MOE Workbench {0}&#10;&#10;Which candidate system meets its users'' requirements best, by how much, and how surely?&#10;&#10;Measures of effectiveness, after the framework of Colin M. Reed and Alan J. Fenwick.&#10;&#10;Licensed under the Eclipse Public License 2.0, and built on the Eclipse platform and EMF. THIRD-PARTY.txt, in the product''s folder, lists every library with its licence."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.moeworkbench.ui.keys" name="MOE Workbench" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.moeworkbench.ui.open" schemeId="org.moeworkbench.ui.keys" sequence="M1+O"/>
    <key commandId="org.moeworkbench.ui.new" schemeId="org.moeworkbench.ui.keys" sequence="M1+N"/>
    <key commandId="org.eclipse.ui.edit.redo" schemeId="org.moeworkbench.ui.keys" sequence="M1+Y"/>
    <key commandId="org.moeworkbench.ui.manual" schemeId="org.moeworkbench.ui.keys" sequence="F1"/>
  </extension>
</plugin>
