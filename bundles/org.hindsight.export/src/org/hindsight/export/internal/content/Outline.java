package org.hindsight.export.internal.content;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.chart.Chart;
import org.hindsight.export.Report;
import org.hindsight.format.internal.Grid;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.study.Study;

/** A report under way: whatever is added goes to the latest section. */
final class Outline {
    static final int MOST_CHARTS = 24;

    private static final double CHART_WIDTH = 400;
    private static final double CHART_HEIGHT = 250;
    private static final int LONGEST_ID = 60;

    private final List<Part> parts = new ArrayList<>();
    private final Set<String> figureIds = new HashSet<>();
    private final Painter painter;

    private record Whole(String title, String version, List<Report.Section> sections) implements Report {}

    private record Part(
            String id,
            String title,
            List<String> paragraphs,
            List<Report.Figure> figures,
            List<Report.Table> tables,
            List<String> code)
            implements Report.Section {
        Report.Section frozen() {
            return new Part(
                    id, title, List.copyOf(paragraphs), List.copyOf(figures), List.copyOf(tables), List.copyOf(code));
        }
    }

    Outline(Painter painter) {
        this.painter = painter;
    }

    Outline section(String id, String title) {
        parts.add(new Part(id, title, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
        return this;
    }

    private Part latest() {
        return parts.get(parts.size() - 1);
    }

    /** A blank line starts a new paragraph. Nothing is added for null. */
    Outline say(String text) {
        Stream.of(Objects.toString(text, "").split("\\R\\s*\\R"))
                .map(Outline::line)
                .filter(paragraph -> !paragraph.isEmpty())
                .forEach(latest().paragraphs()::add);
        return this;
    }

    static String line(String text) {
        return Words.printable(
                Objects.toString(text, "").replaceAll("[\\s\\v]+", " ").strip());
    }

    /** Nothing is added for a grid without rows. */
    Outline table(String id, String title, Grid grid) {
        return add(new Listing(id, title, false, grid));
    }

    Outline add(Listing table) {
        if (!table.grid().rows().isEmpty()) {
            latest().tables().add(table);
        }
        return this;
    }

    Outline chart(String name, Chart chart) {
        return figure(name, chart.title(), chart.draw(CHART_WIDTH, CHART_HEIGHT));
    }

    Outline figure(String name, String title, Drawing drawing) {
        String stem = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        stem = stem.substring(0, Math.min(LONGEST_ID, stem.length())).replaceAll("-$", "");
        String id = stem;
        for (int number = 2; !figureIds.add(id); number++) {
            id = stem + "-" + number;
        }
        latest().figures().add(new Picture(id, line(title), drawing, painter));
        return this;
    }

    Outline code(String text) {
        text.lines().map(Words::printable).forEach(latest().code()::add);
        return this;
    }

    Report finish(String title) {
        return new Whole(
                line(title), Study.version(), parts.stream().map(Part::frozen).toList());
    }
}
