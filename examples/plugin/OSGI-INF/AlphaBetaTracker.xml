<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="com.example.moe.AlphaBetaTracker">
  <implementation class="com.example.moe.AlphaBetaTracker"/>
  <service>
    <provide interface="org.moeworkbench.simulation.spi.Tracker"/>
  </service>
</scr:component>
