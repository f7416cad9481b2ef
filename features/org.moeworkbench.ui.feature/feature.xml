<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.moeworkbench.ui.feature" label="MOE Workbench Editor" version="1.1.0.qualifier" provider-name="MOE Workbench">
  <description>The form editor of assessments, with its wizards and perspective.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <requires>
    <import feature="org.moeworkbench.feature" version="1.1.0" match="equivalent"/>
  </requires>
  <plugin id="org.moeworkbench.ui" version="0.0.0"/>
</feature>
