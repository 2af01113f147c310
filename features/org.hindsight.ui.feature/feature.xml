<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hindsight.ui.feature" label="Hindsight Workbench" version="0.1.3" provider-name="Hindsight">
  <description>The diagram editor, result views and wizards for Hindsight models.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License, version 2.0</license>
  <includes id="org.hindsight.feature" version="0.0.0"/>
  <plugin id="org.hindsight.ui" version="0.0.0"/>
</feature>
