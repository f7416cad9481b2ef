<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.moeworkbench.platform.feature" label="MOE Workbench Platform" version="1.1.0.qualifier" provider-name="MOE Workbench">
  <description>The launch scripts of the stand-alone product, and the parts of Eclipse that no manifest asks for.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">MOE Workbench is under the Eclipse Public License 2.0 (EPL-2.0), whose text is this feature's file LICENSE.

The libraries that are installed with it keep their own licences, among them the LGPL for JFreeChart and the terms of use of the EPSG Dataset. THIRD-PARTY.txt, on the p2 site and in the product, lists them with their texts and sources.</license>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.ui.navigator.resources" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
</feature>
