<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hindsight.design.feature" label="Hindsight for Sirius" version="0.1.3" provider-name="Hindsight">
  <description>A Sirius diagram, table of queues and routing matrix for Hindsight models. They show only where Sirius 7.4 is installed, with its AQL support.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License, version 2.0</license>
  <includes id="org.hindsight.ui.feature" version="0.0.0"/>
  <plugin id="org.hindsight.design" version="0.0.0"/>
</feature>
