<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.moeworkbench.simulation.KalmanTracker">
  <implementation class="org.moeworkbench.simulation.KalmanTracker"/>
  <service>
    <provide interface="org.moeworkbench.simulation.spi.Tracker"/>
  </service>
</scr:component>
