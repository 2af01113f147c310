<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.hindsight.export.exporters" name="Report Exporters" schema="schema/exporters.exsd"/>

  <extension point="org.hindsight.export.exporters">
    <exporter extension="html" label="Web page" class="org.hindsight.export.internal.Templated$Html"/>
    <exporter extension="md" label="Markdown" class="org.hindsight.export.internal.Templated$Markdown"/>
    <exporter extension="tex" label="LaTeX" class="org.hindsight.export.internal.Templated$Latex"/>
    <exporter extension="xlsx" label="Spreadsheet" class="org.hindsight.export.internal.Templated$Excel"/>
  </extension>
</plugin>
