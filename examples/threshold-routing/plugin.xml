<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.hindsight.study.eventKinds">
    <kind name="threshold-arrival" label="Threshold arrival" class="org.example.routing.ThresholdArrival"
        description="An arrival joins the preferred queue while that is below a threshold, and otherwise the reserve.">
      <queues role="preferred"/>
      <queues role="reserve"/>
      <parameter name="threshold" type="integer" minimum="0"
          description="The length from which arrivals go to the reserve."/>
    </kind>
  </extension>
</plugin>
