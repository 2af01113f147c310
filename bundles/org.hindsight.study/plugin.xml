<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="eventKinds" name="Event Kinds" schema="schema/eventKinds.exsd"/>
  <extension-point id="boundCalculators" name="Bound Calculators" schema="schema/boundCalculators.exsd"/>

  <extension point="org.hindsight.study.boundCalculators">
    <calculator order="10" class="org.hindsight.analysis.internal.bounds.SingleQueueBounds"/>
    <calculator order="20" class="org.hindsight.analysis.internal.bounds.AcyclicBounds"/>
    <calculator order="30" class="org.hindsight.analysis.internal.bounds.ConjecturedBounds"/>
    <calculator order="40" class="org.hindsight.analysis.internal.bounds.ExtraCustomerBounds"/>
    <calculator order="50" class="org.hindsight.analysis.internal.bounds.HyperstableBounds"/>
    <calculator order="60" class="org.hindsight.analysis.internal.bounds.SkippingBounds"/>
    <calculator order="70" class="org.hindsight.analysis.internal.bounds.LossBounds"/>
    <calculator order="1000" class="org.hindsight.analysis.internal.bounds.MixingBounds"/>
  </extension>
</plugin>
