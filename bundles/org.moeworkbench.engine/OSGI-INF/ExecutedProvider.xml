<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.moeworkbench.engine.executed.ExecutedProvider">
  <implementation class="org.moeworkbench.engine.executed.ExecutedProvider"/>
  <service>
    <provide interface="org.moeworkbench.engine.evidence.EvidenceProvider"/>
  </service>
</scr:component>
