<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.hindsight.design" name="Hindsight" class="org.hindsight.design.internal.Activator"/>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.hindsight.design.showsNetwork" namespace="org.hindsight.design" properties="showsNetwork" type="org.eclipse.ui.IEditorPart"
        class="org.hindsight.design.internal.StudyCommand$ShowsNetwork"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.hindsight.design.siriusInstalled">
      <with variable="org.eclipse.core.runtime.Platform">
        <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.diagram.ui"/>
        <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.table.ui"/>
        <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.common.acceleo.aql"/>
      </with>
    </definition>
    <definition id="org.hindsight.design.editing">
      <with variable="activeEditor">
        <instanceof value="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"/>
        <test property="org.hindsight.design.showsNetwork"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.hindsight.design.openDiagram" categoryId="org.hindsight.ui.commands" name="Open Diagram in Sirius"/>
    <command id="org.hindsight.design.openQueues" categoryId="org.hindsight.ui.commands" name="Open Table of Queues in Sirius"/>
    <command id="org.hindsight.design.openRouting" categoryId="org.hindsight.ui.commands" name="Open Routing Matrix in Sirius"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.hindsight.design.openDiagram" class="org.hindsight.design.internal.OpenCommand"><activeWhen><reference definitionId="org.hindsight.design.siriusInstalled"/></activeWhen></handler>
    <handler commandId="org.hindsight.design.openQueues" class="org.hindsight.design.internal.OpenCommand"><activeWhen><reference definitionId="org.hindsight.design.siriusInstalled"/></activeWhen></handler>
    <handler commandId="org.hindsight.design.openRouting" class="org.hindsight.design.internal.OpenCommand"><activeWhen><reference definitionId="org.hindsight.design.siriusInstalled"/></activeWhen></handler>
    <handler commandId="org.hindsight.ui.run" class="org.hindsight.design.internal.StudyCommand"><activeWhen><reference definitionId="org.hindsight.design.editing"/></activeWhen></handler>
    <handler commandId="org.hindsight.ui.options" class="org.hindsight.design.internal.StudyCommand"><activeWhen><reference definitionId="org.hindsight.design.editing"/></activeWhen></handler>
    <handler commandId="org.hindsight.ui.solve" class="org.hindsight.design.internal.StudyCommand"><activeWhen><reference definitionId="org.hindsight.design.editing"/></activeWhen></handler>
    <handler commandId="org.hindsight.ui.bounds" class="org.hindsight.design.internal.StudyCommand"><activeWhen><reference definitionId="org.hindsight.design.editing"/></activeWhen></handler>
    <handler commandId="org.hindsight.ui.sweep" class="org.hindsight.design.internal.StudyCommand"><activeWhen><reference definitionId="org.hindsight.design.editing"/></activeWhen></handler>
    <handler commandId="org.hindsight.ui.size" class="org.hindsight.design.internal.StudyCommand"><activeWhen><reference definitionId="org.hindsight.design.editing"/></activeWhen></handler>
    <handler commandId="org.hindsight.ui.coupling" class="org.hindsight.design.internal.StudyCommand"><activeWhen><reference definitionId="org.hindsight.design.editing"/></activeWhen></handler>
    <handler commandId="org.hindsight.ui.check" class="org.hindsight.design.internal.StudyCommand"><activeWhen><reference definitionId="org.hindsight.design.editing"/></activeWhen></handler>
    <handler commandId="org.hindsight.ui.stop" class="org.hindsight.design.internal.StudyCommand"><activeWhen><reference definitionId="org.hindsight.design.editing"/></activeWhen></handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu label="Open in Sirius">
        <command commandId="org.hindsight.design.openDiagram" label="Diagram" icon="platform:/plugin/org.hindsight.ui/icons/model.png"/>
        <command commandId="org.hindsight.design.openQueues" label="Table of Queues" icon="platform:/plugin/org.hindsight.ui/icons/queue.png"/>
        <command commandId="org.hindsight.design.openRouting" label="Routing Matrix" icon="platform:/plugin/org.hindsight.ui/icons/route.png"/>
        <visibleWhen checkEnabled="false">
          <and>
            <reference definitionId="org.hindsight.design.siriusInstalled"/>
            <with variable="activeMenuSelection">
              <count value="1"/>
              <iterate>
                <instanceof value="org.eclipse.core.resources.IFile"/>
                <or>
                  <test property="org.eclipse.core.resources.extension" value="qnet"/>
                  <test property="org.eclipse.core.resources.contentTypeId" value="org.hindsight.ui.yaml"/>
                </or>
              </iterate>
            </with>
          </and>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.hindsight.menu.diagram">
      <menu label="Open in Sirius">
        <command commandId="org.hindsight.design.openDiagram" label="Diagram" icon="platform:/plugin/org.hindsight.ui/icons/model.png"/>
        <command commandId="org.hindsight.design.openQueues" label="Table of Queues" icon="platform:/plugin/org.hindsight.ui/icons/queue.png"/>
        <command commandId="org.hindsight.design.openRouting" label="Routing Matrix" icon="platform:/plugin/org.hindsight.ui/icons/route.png"/>
        <separator name="problems" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Problems and Quick Fixes">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ProblemView"/>
        </command>
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.hindsight.design.siriusInstalled"/>
        </visibleWhen>
      </menu>
    </menuContribution>
  </extension>
</plugin>
