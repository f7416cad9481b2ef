<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.moeworkbench.feature">
    <category name="moe"/>
  </feature>
  <feature id="org.moeworkbench.ui.feature">
    <category name="moe"/>
  </feature>
  <feature id="org.moeworkbench.design.feature">
    <category name="moe"/>
  </feature>
  <category-def name="moe" label="MOE Workbench"/>

  <!-- The libraries that a stock Eclipse may lack. -->
  <bundle id="picocli"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="com.fasterxml.jackson.core.jackson-core"/>
  <bundle id="de.siegmar.fastcsv"/>
  <bundle id="ch.randelshofer.fastdoubleparser"/>
  <bundle id="net.sf.geographiclib"/>
  <bundle id="org.locationtech.proj4j"/>
  <bundle id="org.locationtech.proj4j.epsg"/>
  <bundle id="org.jfree.chart"/>
  <bundle id="org.dhatim.fastexcel"/>
  <bundle id="com.github.rzymek.opczip"/>
  <bundle id="org.apache.batik.awt.util"/>
  <bundle id="org.apache.batik.constants"/>
  <bundle id="org.apache.batik.i18n"/>
  <bundle id="org.apache.batik.util"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <!-- The newest EMF Edit, below, needs a newer EMF than an old Eclipse has. -->
  <bundle id="org.eclipse.emf.edit" version="2.18.0.v20230211-1150"/>

  <!-- EMF and the least of Equinox, so that a build can run the headless application from this site alone. -->
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.eclipse.osgi"/>
  <bundle id="org.eclipse.equinox.launcher"/>
  <bundle id="org.eclipse.core.runtime"/>
  <bundle id="org.eclipse.core.contenttype"/>
  <bundle id="org.eclipse.core.jobs"/>
  <bundle id="org.eclipse.equinox.app"/>
  <bundle id="org.eclipse.equinox.common"/>
  <bundle id="org.eclipse.equinox.preferences"/>
  <bundle id="org.eclipse.equinox.registry"/>
  <bundle id="org.apache.felix.scr"/>
  <bundle id="org.osgi.service.component"/>
  <bundle id="org.osgi.service.prefs"/>
  <bundle id="org.osgi.util.function"/>
  <bundle id="org.osgi.util.promise"/>
</site>
