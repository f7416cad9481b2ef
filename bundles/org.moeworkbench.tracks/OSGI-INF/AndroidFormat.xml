<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.moeworkbench.tracks.format.AndroidFormat">
  <implementation class="org.moeworkbench.tracks.format.AndroidFormat"/>
  <service>
    <provide interface="org.moeworkbench.tracks.spi.RecordingFormat"/>
  </service>
</scr:component>
