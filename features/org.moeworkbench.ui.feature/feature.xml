<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.moeworkbench.ui.feature" label="MOE Workbench Editor" version="1.1.0.qualifier" provider-name="MOE Workbench">
  <description>The form editor of assessments, with its wizards and perspective.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">MOE Workbench is under the Eclipse Public License 2.0 (EPL-2.0), whose text is this feature's file LICENSE.

The libraries that are installed with it keep their own licences, among them the LGPL for JFreeChart and the terms of use of the EPSG Dataset. THIRD-PARTY.txt, on the p2 site and in the product, lists them with their texts and sources.</license>
  <requires>
    <import feature="org.moeworkbench.feature" version="1.1.0" match="equivalent"/>
  </requires>
  <plugin id="org.moeworkbench.ui" version="0.0.0"/>
</feature>
