package org.example.client;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hindsight.export.Exporter;
import org.hindsight.export.Report;

/** Writes a line for each part of a report. */
public final class Outline implements Exporter {
    @Override
    public void export(Report report, OutputStream stream) throws IOException {
        PrintStream out = new PrintStream(stream, true, StandardCharsets.UTF_8);
        out.println(report.title() + ", by " + report.version());
        for (Report.Section section : report.sections()) {
            out.println("section " + section.id() + ": " + section.title());
            section.paragraphs().forEach(out::println);
            for (Report.Figure figure : section.figures()) {
                out.println("figure " + figure.id() + ": " + figure.title() + " svg="
                        + figure.svg().contains("<svg") + " png=" + (figure.png()[1] == 'P'));
            }
            for (Report.Table table : section.tables()) {
                out.println("table " + table.id() + ": " + table.title() + table.headings() + table.detail());
                for (List<Report.Cell> row : table.rows()) {
                    for (Report.Cell cell : row) {
                        boolean within = cell.low() < cell.value() && cell.value() < cell.high();
                        out.println("cell " + cell.text() + (within ? " within its interval" : ""));
                    }
                }
            }
            section.code().forEach(out::println);
        }
    }
}
