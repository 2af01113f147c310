<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.hindsight.study.eventKinds">
    <kind name="batch-arrival" label="Batch arrival" class="org.hindsight.events.internal.BatchArrival"
        description="Several customers arrive together.">
      <queues role="destination"/>
      <parameter name="size" type="integer" minimum="1" description="How many arrive."/>
      <parameter name="accept" type="choice" choices="all,part" default="all"
          description="Whether the batch enters whole or not at all, or as far as it fits."/>
    </kind>
    <kind name="batch-service" label="Batch service" class="org.hindsight.events.internal.BatchService"
        description="Several customers move on together, once that many wait. Those who do not fit are lost.">
      <queues role="origin" flow="out"/>
      <queues role="destination" min="0"/>
      <parameter name="size" type="integer" minimum="1" description="How many move."/>
    </kind>
    <kind name="negative-arrival" label="Negative arrival" class="org.hindsight.events.internal.NegativeArrival"
        description="Removes a customer, if there is one, who counts as lost.">
      <queues role="target" flow="out"/>
    </kind>
    <kind name="fork" label="Fork" class="org.hindsight.events.internal.Fork"
        description="One customer leaves the origin and one enters each branch, if all have room.">
      <queues role="origin" flow="out"/>
      <queues role="branch" max="many"/>
    </kind>
    <kind name="join" label="Join" class="org.hindsight.events.internal.Join"
        description="One customer leaves each branch and one enters the destination, if all have one and it has room.">
      <queues role="branch" max="many" flow="out"/>
      <queues role="destination"/>
    </kind>
    <kind name="shortest-arrival" label="Shortest arrival" class="org.hindsight.events.internal.ShortestArrival"
        description="A customer joins the shortest queue, and is lost if that one is full. Ties go to the first listed.">
      <queues role="destination" max="many"/>
    </kind>
    <kind name="shortest-service" label="Shortest service" class="org.hindsight.events.internal.ShortestService"
        description="A customer leaves the origin for the shortest queue, and is lost if that one is full. Ties go to the first listed.">
      <queues role="origin" flow="out"/>
      <queues role="destination" max="many"/>
      <parameter name="server" type="integer" minimum="1" default="1"
          description="Which of the origin's servers this is: it works while that many customers are present."/>
    </kind>
  </extension>
</plugin>
