<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hindsight.scripts" label="Hindsight Start Scripts" version="0.1.3" provider-name="Hindsight">
  <description>The scripts that start the stand-alone product.</description>
</feature>
