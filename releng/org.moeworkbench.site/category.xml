<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.moeworkbench.feature">
    <category name="moe"/>
  </feature>
  <feature id="org.moeworkbench.ui.feature">
    <category name="moe"/>
  </feature>
  <category-def name="moe" label="MOE Workbench"/>
</site>
