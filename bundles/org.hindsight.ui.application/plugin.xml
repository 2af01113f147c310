<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.hindsight.ui.application.internal.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Hindsight" application="org.hindsight.ui.application.workbench">
      <property name="appName" value="Hindsight"/>
      <property name="windowImages" value="platform:/plugin/org.hindsight.ui/icons/logo16.png,platform:/plugin/org.hindsight.ui/icons/logo32.png,platform:/plugin/org.hindsight.ui/icons/logo48.png,platform:/plugin/org.hindsight.ui/icons/logo64.png,platform:/plugin/org.hindsight.ui/icons/logo128.png"/>
      <property name="aboutImage" value="platform:/plugin/org.hindsight.ui/icons/logo128.png"/>
      <property name="aboutText" value="Hindsight&#10;&#10;Perfect simulation of queueing networks with finite buffers.&#10;&#10;Eclipse Public License 2.0. Built on Eclipse, EMF and ELK."/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.hindsight.ui.application.theme"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.hindsight.ui.application.theme" label="Hindsight" basestylesheeturi="workbench.css"/>
  </extension>

  <!-- What the platform's bundles would add to menus and wizards, and which has nothing to do with queues. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.hindsight.ui.application.unused" name="Unused parts of the platform">
      <enabledWhen><with variable="activePartId"><equals value="never"/></with></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.hindsight.ui.application.unused" pattern="org\.eclipse\.(team|compare|ltk)[\w.]*/(?!.*(Resource|resource)s?$).*"/>
    <activityPatternBinding activityId="org.hindsight.ui.application.unused" pattern="org\.eclipse\.ui\.editors/.*([Ww]izard|[Aa]ctionSet).*"/>
    <activityPatternBinding activityId="org.hindsight.ui.application.unused" pattern=".*/org\.eclipse\.ui\.(.*ActionSet|actionSet\..*)"/>
    <activityPatternBinding activityId="org.hindsight.ui.application.unused" pattern=".*/org\.eclipse\.ui\.wizards\.(import|export)\..*"/>
    <activityPatternBinding activityId="org.hindsight.ui.application.unused" pattern=".*/org\.eclipse\.ui\.wizards\.new\.file"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.hindsight.ui.newModel" sequence="M1+N" schemeId="org.hindsight.ui.application.keys"/>
    <key commandId="org.hindsight.ui.open" sequence="M1+O" schemeId="org.hindsight.ui.application.keys"/>
    <scheme id="org.hindsight.ui.application.keys" name="Hindsight" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
