package org.hindsight.export.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.hindsight.export.Exporter;
import org.hindsight.export.Report;
import org.hindsight.model.internal.file.AtomicFile;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.study.internal.extension.Extensions;

/**
 * One report on its way to its files. All that can be checked is checked on construction, before any run is spent on
 * it, and no file is replaced until every one is complete.
 */
public final class Export {
    private final Path file;
    private final FileType type;
    private final Exporter exporter;
    private final Optional<Template> template;
    private final Optional<Path> charts;
    private final boolean withPng;

    /**
     * @param ownTemplate to use in place of the built-in one
     * @param chartFolder gets every figure as SVG and PNG. Markdown cannot hold figures, so it has one by default
     * @throws InputException if any of the three is of no use
     */
    public Export(Path file, Optional<Path> ownTemplate, Optional<Path> chartFolder, Extensions extensions) {
        this.file = file;
        type = FileType.of(file, extensions);
        exporter = type.create(file);
        template = ownTemplate.map(Template::read);
        if (template.isPresent() && !(exporter instanceof Templated)) {
            throw FileType.refusal(file, type.owner() + " takes no template", "Leave the template out.");
        }
        withPng = chartFolder.isPresent();
        charts = chartFolder.isEmpty() && exporter instanceof Templated.Markdown
                ? Optional.of(chartsBeside(file))
                : chartFolder;
        charts.ifPresent(Export::requireWritable);
    }

    private static void requireWritable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw FileType.refusal(folder, "this is no folder that can be written to", "Name another for the charts.");
        }
    }

    /** The usual folder for a report's charts. */
    public static Path chartsBeside(Path report) {
        return report.resolveSibling(report.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "-charts");
    }

    /** The text of the built-in template for a file of this name, to start one's own from. */
    public static String builtInTemplate(Path file, Extensions extensions) {
        FileType type = FileType.of(file, extensions);
        if (type.create(file) instanceof Templated templated) {
            return templated.builtInText();
        }
        throw FileType.refusal(file, type.owner() + " has no template", "Choose a built-in form.");
    }

    /**
     * @param target the open draft of the report's file, which this commits
     * @throws InputException if the template or the plug-in is at fault
     * @throws CancellationException if it was stopped
     */
    public void write(Report report, AtomicFile target, BooleanSupplier cancelled) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        if (exporter instanceof Templated templated) {
            templated.export(report, template, charts.map(this::link), cancelled, content);
        } else {
            try {
                exporter.export(report, content);
            } catch (IOException | RuntimeException | LinkageError failure) {
                throw FileType.refusal(
                        file,
                        type.owner() + " failed to write the report (" + failure + ")",
                        "Correct or update the plug-in. The file is as it was.");
            }
        }
        content.writeTo(target.stream());
        List<AtomicFile> drafts = new ArrayList<>();
        try {
            if (charts.isPresent()) {
                draftCharts(report, cancelled, drafts);
            }
            stopIf(cancelled);
            for (AtomicFile draft : drafts) {
                draft.commit();
            }
            target.commit();
        } finally {
            for (AtomicFile draft : drafts) {
                draft.close();
            }
        }
    }

    private void draftCharts(Report report, BooleanSupplier cancelled, List<AtomicFile> drafts) throws IOException {
        for (Report.Section section : report.sections()) {
            for (Report.Figure figure : section.figures()) {
                stopIf(cancelled);
                draft(figure.id() + ".svg", figure.svg().getBytes(StandardCharsets.UTF_8), drafts);
                if (withPng) {
                    draft(figure.id() + ".png", figure.png(), drafts);
                }
            }
        }
    }

    private void draft(String name, byte[] content, List<AtomicFile> drafts) throws IOException {
        AtomicFile draft =
                new AtomicFile(Files.createDirectories(charts.orElseThrow()).resolve(name));
        drafts.add(draft);
        draft.stream().write(content);
    }

    static void stopIf(BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** The folder as a URL from the report, ending in a slash unless it is the report's own. */
    private String link(Path folder) {
        Path from = file.toAbsolutePath().normalize().getParent();
        Path to = folder.toAbsolutePath().normalize();
        if (!from.getRoot().equals(to.getRoot())) {
            return to.toUri().toASCIIString().replaceFirst("/?$", "/");
        }
        StringBuilder url = new StringBuilder();
        for (Path step : from.relativize(to)) {
            url.append(URLEncoder.encode(step.toString(), StandardCharsets.UTF_8)
                            .replace("+", "%20"))
                    .append(step.toString().isEmpty() ? "" : "/");
        }
        return url.toString();
    }
}
