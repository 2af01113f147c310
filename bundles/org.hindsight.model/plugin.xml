<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:hindsight:network" class="org.hindsight.model.network.NetworkPackage" genModel="model/hindsight.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="qnet" class="org.hindsight.model.internal.file.ModelResourceFactory"/>
    <parser type="yaml" class="org.hindsight.model.internal.file.ModelResourceFactory"/>
    <parser type="yml" class="org.hindsight.model.internal.file.ModelResourceFactory"/>
  </extension>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated hindsight -->
      <package
            uri="urn:hindsight:results"
            class="org.hindsight.model.results.ResultsPackage"/>
   </extension>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated hindsight -->
      <package
            uri="urn:hindsight:saved"
            class="org.hindsight.model.saved.SavedPackage"/>
   </extension>
</plugin>
