<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="hindsight" label="Hindsight"/>
  <feature id="org.hindsight.feature">
    <category name="hindsight"/>
  </feature>
  <feature id="org.hindsight.ui.feature">
    <category name="hindsight"/>
  </feature>
  <feature id="org.hindsight.design.feature">
    <category name="hindsight"/>
  </feature>
  <feature id="org.hindsight.application.feature"/>
  <feature id="org.hindsight.scripts"/>
</site>
