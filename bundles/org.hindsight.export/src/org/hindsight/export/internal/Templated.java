package org.hindsight.export.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.hindsight.export.Exporter;
import org.hindsight.export.Report;

/** The built-in exporters: each fills a template with text that is already escaped for its form. */
public abstract class Templated implements Exporter {
    private static final int PAGE_ROWS = 1000;
    private static final int SHEET_ROWS = 100_000;

    private final String extension;
    private final Markup markup;
    private final int mostRows;

    private Templated(String extension, Markup markup, int mostRows) {
        this.extension = extension;
        this.markup = markup;
        this.mostRows = mostRows;
    }

    @Override
    public void export(Report report, OutputStream out) throws IOException {
        export(report, Optional.empty(), Optional.empty(), () -> false, out);
    }

    /** @param charts the URL of the folder with the figures' files */
    void export(
            Report report, Optional<Template> own, Optional<String> charts, BooleanSupplier cancelled, OutputStream out)
            throws IOException {
        Template template = own.orElseGet(() -> new Template("report." + extension + ".mustache", builtInText()));
        write(template.fill(new TemplateData(markup, mostRows, charts).of(report), cancelled), template, out);
    }

    void write(String filled, Template template, OutputStream out) throws IOException {
        out.write(filled.getBytes(StandardCharsets.UTF_8));
    }

    String builtInText() {
        try (InputStream text = Templated.class.getResourceAsStream("report." + extension + ".mustache")) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** One page that needs no other file. */
    public static final class Html extends Templated {
        public Html() {
            super("html", Markup.XML, PAGE_ROWS);
        }
    }

    /** CommonMark with GitHub's tables. */
    public static final class Markdown extends Templated {
        public Markdown() {
            super("md", Markup.MARKDOWN, PAGE_ROWS);
        }
    }

    /** One source file, figures included. */
    public static final class Latex extends Templated {
        public Latex() {
            super("tex", Markup.LATEX, PAGE_ROWS);
        }
    }

    /** A workbook, whose template lays out sheets, rows and cells. */
    public static final class Excel extends Templated {
        public Excel() {
            super("xlsx", Markup.XML, SHEET_ROWS);
        }

        @Override
        void write(String filled, Template template, OutputStream out) throws IOException {
            Sheets.write(filled, template, out);
        }
    }
}
