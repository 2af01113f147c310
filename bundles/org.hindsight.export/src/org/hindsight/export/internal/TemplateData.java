package org.hindsight.export.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.export.Report;
import org.hindsight.export.internal.content.Lazy;
import org.hindsight.export.internal.content.Picture;
import org.hindsight.format.internal.Digits;
import org.hindsight.model.internal.validation.Words;

/** A report as templates see it. The names are promised to users, and the manual lists them. */
record TemplateData(Markup markup, int mostRows, Optional<String> charts) {
    /** About how many characters of a table fit across a page. */
    private static final int PAGE_WIDTH = 110;

    private static final int WIDEST_NUMBER = 18;
    private static final int WIDEST_TEXT = 70;
    private static final int PADDING = 3;

    private record Column(String heading, boolean numeric, boolean interval, int width) {}

    Fields of(Report report) {
        return new Fields()
                .text("title", markup.text(report.title()))
                .text("version", markup.text(report.version()))
                .list("sections", report.sections().stream().map(this::of).toList());
    }

    private Fields named(String id, String title) {
        return new Fields().identified(id).text("title", markup.text(title));
    }

    private Fields of(Report.Section section) {
        return named(section.id(), section.title())
                .list(
                        "paragraphs",
                        section.paragraphs().stream().map(markup::text).toList())
                .list("figures", section.figures().stream().map(this::of).toList())
                .list("tables", section.tables().stream().map(this::of).toList())
                .list("code", section.code().stream().map(markup::code).toList());
    }

    private Fields of(Report.Figure figure) {
        return named(figure.id(), figure.title())
                .later("svg", figure::svg)
                .later("pgf", () -> figure instanceof Picture picture ? Pgf.of(picture.drawing()) : "")
                .text("file", charts.map(folder -> folder + figure.id()).orElse(""));
    }

    private Fields of(Report.Table table) {
        List<List<Report.Cell>> all = table.rows();
        List<List<Report.Cell>> rows = List.copyOf(all.subList(0, Math.min(mostRows, all.size())));
        List<String> headings = table.headings();
        List<Column> columns = IntStream.range(0, headings.size())
                .mapToObj(i -> column(
                        headings.get(i), rows.stream().map(row -> row.get(i)).toList()))
                .toList();
        double total =
                Math.max(PAGE_WIDTH, columns.stream().mapToInt(Column::width).sum());
        return named(table.id(), table.title())
                .flag("detail", table.detail())
                .text("omitted", all.size() > mostRows ? Words.count(all.size() - mostRows) : "")
                .list(
                        "columns",
                        columns.stream()
                                .map(column -> kind(column)
                                        .text("heading", markup.text(column.heading()))
                                        .text(
                                                "width",
                                                Double.toString(Math.floor(1000 * column.width() / total) / 1000)))
                                .toList())
                .list("rows", Lazy.list(rows.size(), row -> new Fields()
                        .list(
                                "cells",
                                Lazy.list(columns.size(), i -> of(rows.get(row).get(i), columns.get(i))))));
    }

    private static Column column(String heading, List<Report.Cell> cells) {
        boolean numeric = cells.stream().anyMatch(cell -> !Double.isNaN(cell.value()));
        int longest =
                cells.stream().mapToInt(cell -> cell.text().length()).max().orElse(0);
        int word = Stream.of(heading.split(" ")).mapToInt(String::length).max().orElse(0);
        int width = Math.max(
                Math.min(WIDEST_NUMBER, word + 2), Math.min(longest + 1, numeric ? WIDEST_NUMBER : WIDEST_TEXT));
        return new Column(heading, numeric, cells.stream().anyMatch(cell -> cell.low() < cell.high()), width + PADDING);
    }

    private static Fields kind(Column column) {
        return new Fields().flag("numeric", column.numeric()).flag("interval", column.interval());
    }

    private Fields of(Report.Cell cell, Column column) {
        return kind(column)
                .text("text", markup.text(cell.text()))
                .later("value", () -> number(cell.value()))
                .later("low", () -> number(cell.low()))
                .later("high", () -> number(cell.high()));
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Digits.inFull(value) : "";
    }
}
