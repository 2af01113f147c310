package org.hindsight.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.hindsight.export.Exporter;
import org.hindsight.export.Report;

/** A third party's exporter, which uses the public API alone. */
public final class WordsExporter implements Exporter {
    @Override
    public void export(Report report, OutputStream out) throws IOException {
        out.write((report.title() + "\n").getBytes(StandardCharsets.UTF_8));
        if (report.title().equals("faulty")) {
            throw new IllegalStateException("out of ink");
        }
        for (Report.Section section : report.sections()) {
            for (Report.Table table : section.tables()) {
                Report.Cell cell = table.rows().get(0).get(1);
                out.write((table.id() + " " + cell.value() + "\n").getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
