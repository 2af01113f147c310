package org.hindsight.format.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hindsight.model.internal.validation.Words;

/** Columns of text, lined up for a terminal. */
final class TextTable {
    private static final Set<Character.UnicodeScript> WIDE = EnumSet.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HANGUL,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA);

    private final List<List<String>> rows = new ArrayList<>();

    TextTable row(String... cells) {
        return row(Stream.of(cells));
    }

    TextTable row(Stream<String> cells) {
        rows.add(cells.map(Words::printable).toList());
        return this;
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], width(row.get(column)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                line.append(row.get(column)).append(" ".repeat(widths[column] - width(row.get(column)) + 2));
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
