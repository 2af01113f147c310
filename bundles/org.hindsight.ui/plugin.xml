<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.hindsight.ui.yaml" name="Hindsight Model (YAML)" base-type="org.eclipse.core.runtime.text" file-extensions="yaml,yml"
        priority="low" describer="org.hindsight.ui.internal.editor.ModelDescriber"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.hindsight.ui.editor" name="Hindsight Model Editor" icon="icons/model.png" extensions="qnet"
        class="org.hindsight.ui.internal.editor.ModelEditor" contributorClass="org.hindsight.ui.internal.editor.EditContributor">
      <contentTypeBinding contentTypeId="org.hindsight.ui.yaml"/>
    </editor>
    <editor id="org.hindsight.ui.savedResults" name="Hindsight Results" icon="icons/results.png" extensions="qresults" default="true"
        launcher="org.hindsight.ui.internal.results.ResultsLauncher"/>
    <editor id="org.hindsight.ui.welcome" name="Welcome" icon="icons/logo16.png" class="org.hindsight.ui.internal.start.Welcome"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.hindsight.ui.views" name="Hindsight"/>
    <view id="org.hindsight.ui.results" category="org.hindsight.ui.views" name="Results" icon="icons/results.png" class="org.hindsight.ui.internal.results.ResultsView"/>
    <view id="org.hindsight.ui.properties" category="org.hindsight.ui.views" name="Properties" icon="icons/options.png"
        class="org.hindsight.ui.internal.properties.PropertiesView"/>
    <view id="org.hindsight.ui.problems" category="org.hindsight.ui.views" name="Problems" icon="icons/warning.png"
        class="org.hindsight.ui.internal.editor.ProblemsView"/>
    <view id="org.hindsight.ui.parameters" category="org.hindsight.ui.views" name="Parameters" icon="icons/parameters.png"
        class="org.hindsight.ui.internal.properties.ParametersView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.hindsight.ui.perspective" name="Hindsight" icon="icons/logo16.png" class="org.hindsight.ui.internal.start.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.hindsight.ui.wizards" name="Hindsight"/>
    <wizard id="org.hindsight.ui.newModel" category="org.hindsight.ui.wizards" name="Model" icon="icons/model.png"
        class="org.hindsight.ui.internal.start.ModelWizard" finalPerspective="org.hindsight.ui.perspective">
      <description>A network of queues.</description>
    </wizard>
    <wizard id="org.hindsight.ui.newExample" category="org.hindsight.ui.wizards" name="Model from Example" icon="icons/example.png"
        class="org.hindsight.ui.internal.start.ExampleWizard" finalPerspective="org.hindsight.ui.perspective">
      <description>A copy of one of the example networks.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.hindsight.ui.imports" name="Hindsight"/>
    <wizard id="org.hindsight.ui.importJmt" category="org.hindsight.ui.imports" name="JMT Model" icon="icons/model.png"
        class="org.hindsight.ui.internal.start.JmtWizard">
      <description>A model from a file of JMT's simulators.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.hindsight.ui.exports" name="Hindsight"/>
    <wizard id="org.hindsight.ui.exportReport" category="org.hindsight.ui.exports" name="Report" icon="icons/results.png"
        class="org.hindsight.ui.internal.start.ReportWizard">
      <description>Results as a web page, Markdown, LaTeX or a spreadsheet.</description>
    </wizard>
  </extension>

  <extension id="problem" name="Model problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <attribute name="element"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.hindsight.ui.problems.description" name="Problem" class="org.hindsight.ui.internal.editor.ProblemsView$Description"/>
    <markerContentGenerator id="org.hindsight.ui.problems.generator" name="Problems">
      <markerTypeReference id="org.hindsight.ui.problem"/>
      <markerFieldReference id="org.hindsight.ui.problems.description"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
    </markerContentGenerator>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.hindsight.ui.editing">
      <with variable="activeEditorId"><equals value="org.hindsight.ui.editor"/></with>
    </definition>
    <definition id="org.hindsight.ui.inUse">
      <or>
        <reference definitionId="org.hindsight.ui.editing"/>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.hindsight.ui.perspective"/></with>
      </or>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.hindsight.ui.commands" name="Hindsight"/>
    <command id="org.hindsight.ui.newModel" categoryId="org.hindsight.ui.commands" name="New Model…" defaultHandler="org.hindsight.ui.internal.start.StartCommand"/>
    <command id="org.hindsight.ui.newExample" categoryId="org.hindsight.ui.commands" name="New from Example…" defaultHandler="org.hindsight.ui.internal.start.StartCommand"/>
    <command id="org.hindsight.ui.open" categoryId="org.hindsight.ui.commands" name="Open…" defaultHandler="org.hindsight.ui.internal.start.StartCommand"/>
    <command id="org.hindsight.ui.importJmt" categoryId="org.hindsight.ui.commands" name="Import from JMT…" defaultHandler="org.hindsight.ui.internal.start.StartCommand"/>
    <command id="org.hindsight.ui.exportReport" categoryId="org.hindsight.ui.commands" name="Export a Report…" defaultHandler="org.hindsight.ui.internal.start.StartCommand"/>
    <command id="org.hindsight.ui.welcome" categoryId="org.hindsight.ui.commands" name="Welcome" defaultHandler="org.hindsight.ui.internal.start.StartCommand"/>
    <command id="org.hindsight.ui.run" categoryId="org.hindsight.ui.commands" name="Run" description="Estimate the steady state from exact samples"/>
    <command id="org.hindsight.ui.options" categoryId="org.hindsight.ui.commands" name="Run with Options…" description="Choose the precision, the seed and more, then run"/>
    <command id="org.hindsight.ui.solve" categoryId="org.hindsight.ui.commands" name="Solve" description="Exact values, by a formula or from the balance equations"/>
    <command id="org.hindsight.ui.bounds" categoryId="org.hindsight.ui.commands" name="Bounds" description="Every analytic bound, or why it does not apply"/>
    <command id="org.hindsight.ui.sweep" categoryId="org.hindsight.ui.commands" name="Sweep…" description="Curves over the values of a parameter"/>
    <command id="org.hindsight.ui.size" categoryId="org.hindsight.ui.commands" name="Size…" description="The least value of a parameter that meets a target"/>
    <command id="org.hindsight.ui.coupling" categoryId="org.hindsight.ui.commands" name="Coupling Time" description="How many events an exact sample takes"/>
    <command id="org.hindsight.ui.check" categoryId="org.hindsight.ui.commands" name="Check" description="What the model is, and what a sample will cost"/>
    <command id="org.hindsight.ui.stop" categoryId="org.hindsight.ui.commands" name="Stop" description="Stop, and keep the results so far"/>
    <command id="org.hindsight.ui.arrange" categoryId="org.hindsight.ui.commands" name="Arrange" description="Lay out the diagram from left to right"/>
    <command id="org.hindsight.ui.duplicate" categoryId="org.hindsight.ui.commands" name="Duplicate" description="Copy the selected symbols"/>
    <command id="org.hindsight.ui.zoomIn" categoryId="org.hindsight.ui.commands" name="Zoom In"/>
    <command id="org.hindsight.ui.zoomOut" categoryId="org.hindsight.ui.commands" name="Zoom Out"/>
    <command id="org.hindsight.ui.fit" categoryId="org.hindsight.ui.commands" name="Fit to Window"/>
    <command id="org.hindsight.ui.exportSvg" categoryId="org.hindsight.ui.commands" name="Export as SVG…"/>
    <command id="org.hindsight.ui.exportPng" categoryId="org.hindsight.ui.commands" name="Export as PNG…"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.hindsight.ui.newModel" icon="icons/model.png"/>
    <image commandId="org.hindsight.ui.newExample" icon="icons/example.png"/>
    <image commandId="org.hindsight.ui.open" icon="icons/open.png"/>
    <image commandId="org.hindsight.ui.welcome" icon="icons/logo16.png"/>
    <image commandId="org.hindsight.ui.run" icon="icons/run.png"/>
    <image commandId="org.hindsight.ui.options" icon="icons/options.png"/>
    <image commandId="org.hindsight.ui.solve" icon="icons/solve.png"/>
    <image commandId="org.hindsight.ui.bounds" icon="icons/bounds.png"/>
    <image commandId="org.hindsight.ui.sweep" icon="icons/sweep.png"/>
    <image commandId="org.hindsight.ui.size" icon="icons/size.png"/>
    <image commandId="org.hindsight.ui.stop" icon="icons/stop.png"/>
    <image commandId="org.hindsight.ui.arrange" icon="icons/arrange.png"/>
    <image commandId="org.hindsight.ui.zoomIn" icon="icons/zoom-in.png"/>
    <image commandId="org.hindsight.ui.zoomOut" icon="icons/zoom-out.png"/>
    <image commandId="org.hindsight.ui.fit" icon="icons/fit.png"/>
    <image commandId="org.hindsight.ui.exportSvg" icon="icons/picture.png"/>
    <image commandId="org.hindsight.ui.exportPng" icon="icons/picture.png"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.hindsight.ui.run" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.options" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.solve" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.bounds" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.sweep" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.size" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.coupling" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.check" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.stop" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.arrange" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.duplicate" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.zoomIn" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.zoomOut" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.fit" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.exportSvg" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
    <handler commandId="org.hindsight.ui.exportPng" class="org.hindsight.ui.internal.editor.EditorCommand"><enabledWhen><reference definitionId="org.hindsight.ui.editing"/></enabledWhen></handler>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.hindsight.ui.editing" name="Editing a Hindsight Model" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.hindsight.ui.run" sequence="M1+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.hindsight.ui.arrange" sequence="M1+L" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.hindsight.ui.editing"/>
    <key commandId="org.hindsight.ui.duplicate" sequence="M1+D" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.hindsight.ui.editing"/>
    <key commandId="org.hindsight.ui.zoomIn" sequence="M1+=" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.hindsight.ui.editing"/>
    <key commandId="org.hindsight.ui.zoomOut" sequence="M1+-" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.hindsight.ui.editing"/>
    <key commandId="org.hindsight.ui.fit" sequence="M1+0" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.hindsight.ui.editing"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.hindsight.menu.diagram" label="Diagram" mnemonic="D">
        <command commandId="org.hindsight.ui.arrange"/>
        <command commandId="org.hindsight.ui.duplicate"/>
        <separator name="zoomIn.group" visible="true"/>
        <command commandId="org.hindsight.ui.zoomIn"/>
        <command commandId="org.hindsight.ui.zoomOut"/>
        <command commandId="org.hindsight.ui.fit"/>
        <separator name="exportSvg.group" visible="true"/>
        <command commandId="org.hindsight.ui.exportSvg"/>
        <command commandId="org.hindsight.ui.exportPng"/>
        <visibleWhen checkEnabled="false"><reference definitionId="org.hindsight.ui.inUse"/></visibleWhen>
      </menu>
      <menu id="org.hindsight.menu.study" label="Study" mnemonic="S">
        <command commandId="org.hindsight.ui.run"/>
        <command commandId="org.hindsight.ui.options"/>
        <separator name="solve.group" visible="true"/>
        <command commandId="org.hindsight.ui.solve"/>
        <command commandId="org.hindsight.ui.bounds"/>
        <command commandId="org.hindsight.ui.sweep"/>
        <command commandId="org.hindsight.ui.size"/>
        <separator name="coupling.group" visible="true"/>
        <command commandId="org.hindsight.ui.coupling"/>
        <command commandId="org.hindsight.ui.check"/>
        <separator name="stop.group" visible="true"/>
        <command commandId="org.hindsight.ui.stop"/>
        <visibleWhen checkEnabled="false"><reference definitionId="org.hindsight.ui.inUse"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.hindsight.toolbar.study" label="Hindsight">
        <command commandId="org.hindsight.ui.run" label="Run" tooltip="Estimate the steady state from exact samples" mode="FORCE_TEXT"><visibleWhen checkEnabled="false"><reference definitionId="org.hindsight.ui.inUse"/></visibleWhen></command>
        <command commandId="org.hindsight.ui.options" label="Options…" tooltip="Choose the precision, the seed and more, then run" mode="FORCE_TEXT"><visibleWhen checkEnabled="false"><reference definitionId="org.hindsight.ui.inUse"/></visibleWhen></command>
        <separator name="solve.group" visible="true"/>
        <command commandId="org.hindsight.ui.solve" label="Solve" tooltip="Exact values, by a formula or from the balance equations" mode="FORCE_TEXT"><visibleWhen checkEnabled="false"><reference definitionId="org.hindsight.ui.inUse"/></visibleWhen></command>
        <command commandId="org.hindsight.ui.bounds" label="Bounds" tooltip="Every analytic bound, or why it does not apply" mode="FORCE_TEXT"><visibleWhen checkEnabled="false"><reference definitionId="org.hindsight.ui.inUse"/></visibleWhen></command>
        <separator name="sweep.group" visible="true"/>
        <command commandId="org.hindsight.ui.sweep" label="Sweep…" tooltip="Curves over the values of a parameter" mode="FORCE_TEXT"><visibleWhen checkEnabled="false"><reference definitionId="org.hindsight.ui.inUse"/></visibleWhen></command>
        <command commandId="org.hindsight.ui.size" label="Size…" tooltip="The least value of a parameter that meets a target" mode="FORCE_TEXT"><visibleWhen checkEnabled="false"><reference definitionId="org.hindsight.ui.inUse"/></visibleWhen></command>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
