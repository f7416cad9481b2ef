<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.moeworkbench.feature" label="MOE Workbench Engine" version="1.1.0.qualifier" provider-name="MOE Workbench">
  <description>The metamodel, the engine, the reports and the headless application.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">MOE Workbench is under the Eclipse Public License 2.0 (EPL-2.0), whose text is this feature's file LICENSE.

The libraries that are installed with it keep their own licences, among them the LGPL for JFreeChart and the terms of use of the EPSG Dataset. THIRD-PARTY.txt, on the p2 site and in the product, lists them with their texts and sources.</license>
  <plugin id="org.moeworkbench.math" version="0.0.0"/>
  <plugin id="org.moeworkbench.io" version="0.0.0"/>
  <plugin id="org.moeworkbench.tracks" version="0.0.0"/>
  <plugin id="org.moeworkbench.simulation" version="0.0.0"/>
  <plugin id="org.moeworkbench.model" version="0.0.0"/>
  <plugin id="org.moeworkbench.model.edit" version="0.0.0"/>
  <plugin id="org.moeworkbench.engine" version="0.0.0"/>
  <plugin id="org.moeworkbench.analysis" version="0.0.0"/>
  <plugin id="org.moeworkbench.report" version="0.0.0"/>
  <plugin id="org.moeworkbench.reqif" version="0.0.0"/>
  <plugin id="org.moeworkbench.spreadsheet" version="0.0.0"/>
  <plugin id="org.moeworkbench.cli" version="0.0.0"/>
</feature>
