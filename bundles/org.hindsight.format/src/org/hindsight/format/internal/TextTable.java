package org.hindsight.format.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.model.internal.validation.Words;

/** Columns of text, lined up for a terminal. */
final class TextTable {
    private static final Set<Character.UnicodeScript> WIDE = EnumSet.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HANGUL,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA);

    private static final int GAP = 2;

    private final List<List<String>> rows = new ArrayList<>();

    TextTable row(String... cells) {
        return row(Stream.of(cells));
    }

    TextTable row(Stream<String> cells) {
        rows.add(cells.map(Words::printable).toList());
        return this;
    }

    /** As tables that each have the first column and so many of the others. */
    List<String> inGroupsOf(int columns) {
        int all = widths().length;
        return IntStream.iterate(1, from -> from < all, from -> from + columns)
                .mapToObj(from -> part(from, Math.min(all, from + columns)))
                .toList();
    }

    /** As tables that each have the first column and as many of the others as fit a line, but at least one. */
    List<String> within(int line) {
        int[] widths = widths();
        List<String> parts = new ArrayList<>();
        int from = 1;
        while (from < widths.length) {
            int to = from + 1;
            int used = widths[0] + GAP + widths[from];
            while (to < widths.length && used + GAP + widths[to] <= line) {
                used += GAP + widths[to++];
            }
            parts.add(part(from, to));
            from = to;
        }
        return parts;
    }

    private String part(int from, int to) {
        TextTable part = new TextTable();
        rows.forEach(row -> part.rows.add(Stream.concat(Stream.of(row.get(0)), row.subList(from, to).stream())
                .toList()));
        return part.toString();
    }

    private int[] widths() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], width(row.get(column)));
            }
        }
        return widths;
    }

    @Override
    public String toString() {
        int[] widths = widths();
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                line.append(row.get(column)).append(" ".repeat(widths[column] - width(row.get(column)) + GAP));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** In terminal cells: accents that combine take none, and East Asian scripts and emoji two. */
    private static int width(String text) {
        return text.codePoints()
                .map(character -> character < 0x300 ? 1 : cells(character))
                .sum();
    }

    private static int cells(int character) {
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return character >= 0x1f300 || WIDE.contains(Character.UnicodeScript.of(character)) ? 2 : 1;
    }
}
