<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.moeworkbench.design.feature" label="MOE Workbench Sirius Viewpoints" version="1.1.0.qualifier" provider-name="MOE Workbench">
  <description>The requirement hierarchy as a Sirius diagram, and user functions as a Sirius table. They need Sirius Desktop with AQL.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">MOE Workbench is under the Eclipse Public License 2.0 (EPL-2.0), whose text is this feature's file LICENSE.

The libraries that are installed with it keep their own licences, among them the LGPL for JFreeChart and the terms of use of the EPSG Dataset. THIRD-PARTY.txt, on the p2 site and in the product, lists them with their texts and sources.</license>
  <requires>
    <import feature="org.moeworkbench.feature" version="1.1.0" match="equivalent"/>
  </requires>
  <plugin id="org.moeworkbench.design" version="0.0.0"/>
</feature>
