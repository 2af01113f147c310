<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:hindsight:network" class="org.hindsight.model.network.NetworkPackage" genModel="model/hindsight.genmodel"/>
    <package uri="urn:hindsight:results" class="org.hindsight.model.results.ResultsPackage" genModel="model/hindsight.genmodel"/>
  </extension>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated hindsight -->
      <package
            uri="urn:hindsight:results"
            class="org.hindsight.model.results.ResultsPackage"/>
   </extension>
</plugin>
