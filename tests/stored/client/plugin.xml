<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.hindsight.study.eventKinds">
    <kind name="client-clearing" label="Clearing" class="org.example.client.Clearing">
      <queues role="cleared"/>
      <parameter name="least" type="integer" minimum="1"/>
    </kind>
  </extension>
  <extension point="org.hindsight.study.boundCalculators">
    <calculator class="org.example.client.Certainty"/>
  </extension>
  <extension point="org.hindsight.export.exporters">
    <exporter extension="outline" label="Outline" class="org.example.client.Outline"/>
  </extension>
</plugin>
