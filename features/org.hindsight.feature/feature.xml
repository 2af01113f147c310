<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hindsight.feature" label="Hindsight Core" version="0.1.3" provider-name="Hindsight">
  <description>Perfect simulation of queueing networks with finite buffers: the models, the engine and the command line.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License, version 2.0</license>
  <plugin id="org.hindsight.experiment" version="0.0.0"/>
  <plugin id="org.hindsight.engine" version="0.0.0"/>
  <plugin id="org.hindsight.analysis" version="0.0.0"/>
  <plugin id="org.hindsight.simulator" version="0.0.0"/>
  <plugin id="org.hindsight.model" version="0.0.0"/>
  <plugin id="org.hindsight.study" version="0.0.0"/>
  <plugin id="org.hindsight.events" version="0.0.0"/>
  <plugin id="org.hindsight.format" version="0.0.0"/>
  <plugin id="org.hindsight.model.edit" version="0.0.0"/>
  <plugin id="org.hindsight.drawing" version="0.0.0"/>
  <plugin id="org.hindsight.export" version="0.0.0"/>
  <plugin id="org.hindsight.cli" version="0.0.0"/>
</feature>
