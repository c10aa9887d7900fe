<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.abmediation.feature">
    <category name="mediation"/>
  </feature>
  <category-def name="mediation" label="Mediation Analysis">
    <description>Tests of mediation with the adaptive bootstrap.</description>
  </category-def>
</site>
