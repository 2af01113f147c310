package org.hindsight.study.internal.chain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hindsight.model.internal.file.FileKind;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.file.Problem;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;

/** A square matrix as read from a Matrix Market file, by rows. Entries that repeat add up. */
record MatrixMarket(String file, int[][] columns, double[][] values, int[] firstLines) {
    static final int MOST_STATES = 1_000_000;

    private static final int MOST_BYTES = 128 << 20;
    private static final String BANNER = "%%MatrixMarket matrix coordinate real general";
    private static final Pattern HEADER =
            Pattern.compile("%%?matrixmarket\\s+matrix\\s+(coordinate|array)\\s+(\\S+)\\s+(\\S+)");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final int MOST_ERRORS = 50;

    int size() {
        return columns.length;
    }

    /** @throws InputException with the malformed lines */
    static MatrixMarket read(Path path) {
        byte[] content = InputFiles.readUnpacked(path, MOST_BYTES);
        FileKind.MATRIX.require(path.toString(), content);
        return new Reader(path.toString(), InputFiles.decode(content).lines().iterator()).read();
    }

    private static final class Reader {
        private final String file;
        private final Iterator<String> lines;
        private final List<Problem> problems = new ArrayList<>();
        private int line;
        private boolean symmetric;
        private MatrixRows rows;

        Reader(String file, Iterator<String> lines) {
            this.file = file;
            this.lines = lines;
        }

        MatrixMarket read() {
            boolean dense = readHeader();
            long announced = readSize(dense);
            int sizeLine = line;
            long read = 0;
            int[] cell = {0, 0};
            for (String[] words = nextWords();
                    words != null && problems.size() < MOST_ERRORS;
                    words = nextWords(), read++) {
                if (!dense) {
                    readEntry(words);
                } else if (read < announced) {
                    readCell(words, cell);
                }
            }
            if (read != announced && problems.size() < MOST_ERRORS) {
                problems.add(new Problem(
                        Severity.ERROR,
                        file,
                        sizeLine,
                        Words.count(announced) + " entries are announced, but " + Words.count(read) + " follow",
                        "Correct the count, or check that the file is whole."));
            }
            rows.finish(this::refuseNegative);
            if (!problems.isEmpty()) {
                throw new InputException(problems);
            }
            Arrays.setAll(rows.firstLines, row -> rows.firstLines[row] == 0 ? sizeLine : rows.firstLines[row]);
            return new MatrixMarket(file, rows.columns, rows.values, rows.firstLines);
        }

        /** Returns whether the matrix is dense. */
        private boolean readHeader() {
            line = 1;
            if (!lines.hasNext()) {
                throw fatal(Severity.ERROR, "the file is empty", "Copy it again, or start it with " + BANNER + ".");
            }
            Matcher header = HEADER.matcher(lines.next().strip().toLowerCase(Locale.ROOT));
            if (!header.matches()) {
                throw fatal(
                        Severity.ERROR,
                        "this is not the header of a real Matrix Market matrix",
                        "Start the file with " + BANNER + "; array, integer and symmetric will do too.");
            }
            String field = header.group(2);
            if (!field.matches("real|double|(unsigned-)?integer")) {
                throw fatal(
                        Severity.ERROR,
                        field.equals("pattern")
                                ? "a 'pattern' matrix says where its entries are, but has no probabilities or rates"
                                : "the entries are " + Words.quote(field) + ", and a chain's are real numbers",
                        "Save it as real, with a probability or rate for each entry.");
            }
            symmetric = header.group(3).equals("symmetric");
            if (!symmetric && !header.group(3).equals("general")) {
                throw fatal(
                        Severity.ERROR,
                        "a chain cannot be read from a matrix that is stored as " + Words.quote(header.group(3)),
                        "Save it as general or symmetric.");
            }
            return header.group(1).equals("array");
        }

        /** Returns the number of entries that should follow. */
        private long readSize(boolean dense) {
            String[] words = nextWords();
            if (words == null
                    || words.length != (dense ? 2 : 3)
                    || !Stream.of(words).allMatch(word -> word.matches("\\d{1,18}"))) {
                throw fatal(
                        Severity.ERROR,
                        "the size of the matrix should come here",
                        dense
                                ? "Write the numbers of rows and columns."
                                : "Write the numbers of rows, columns and entries.");
            }
            long size = Long.parseLong(words[0]);
            if (size != Long.parseLong(words[1]) || size == 0) {
                throw fatal(
                        Severity.ERROR,
                        "the matrix is " + words[0] + " by " + words[1],
                        "A chain needs a square one, with a row and a column for each state.");
            }
            if (size > MOST_STATES) {
                throw fatal(
                        Severity.LIMIT,
                        "the chain has " + Words.count(size) + " states, which is past the limit",
                        "Keep it within " + Words.count(MOST_STATES) + ".");
            }
            rows = new MatrixRows((int) size);
            return !dense ? Long.parseLong(words[2]) : symmetric ? size * (size + 1) / 2 : size * size;
        }

        private String[] nextWords() {
            while (lines.hasNext()) {
                line++;
                String text = lines.next().strip();
                if (!text.isEmpty() && !text.startsWith("%")) {
                    return SPACE.split(text);
                }
            }
            return null;
        }

        private void readEntry(String[] words) {
            if (words.length != 3) {
                error(
                        "an entry has " + words.length + " fields",
                        "Write its row, column and value, with spaces between.");
            } else if (state(words[0]) < 0 || state(words[1]) < 0) {
                error(
                        "there is no row " + Words.quote(words[0]) + " and column " + Words.quote(words[1]),
                        "Count both from 1 to " + rows.size() + ".");
            } else {
                put(state(words[0]), state(words[1]), words[2]);
            }
        }

        /** A dense matrix is listed down its columns; a symmetric one from the diagonal down. */
        private void readCell(String[] words, int[] cell) {
            if (words.length != 1) {
                error(
                        "a line of an array has " + words.length + " values",
                        "Write one value on each line, column after column.");
            } else {
                put(cell[0], cell[1], words[0]);
            }
            if (++cell[0] == rows.size()) {
                cell[1]++;
                cell[0] = symmetric ? cell[1] : 0;
            }
        }

        private int state(String word) {
            boolean digits =
                    word.length() < 10 && word.chars().allMatch(character -> character >= '0' && character <= '9');
            return digits && Integer.parseInt(word) <= rows.size() ? Integer.parseInt(word) - 1 : -1;
        }

        private void put(int row, int column, String word) {
            double value = NUMBER.matcher(word).matches()
                    ? Double.parseDouble(word.replace('d', 'e').replace('D', 'e'))
                    : Double.NaN;
            if (!(Math.abs(value) <= Limits.LARGEST_RATE)) {
                error(
                        "the value " + Words.quote(word) + " is not a number up to 1e100",
                        "Write it like 0.25 or 1e-3, with a decimal point and no comma.");
            } else if (value != 0) {
                rows.add(row, column, value, line);
                if (symmetric && row != column) {
                    rows.add(column, row, value, line);
                }
            }
        }

        private void refuseNegative(int entryLine, int row, double value) {
            if (problems.size() < MOST_ERRORS) {
                problems.add(new Problem(
                        Severity.ERROR,
                        file,
                        entryLine,
                        "row " + (row + 1) + " has the negative entry " + Words.number(value) + " off its diagonal",
                        "Probabilities and rates are 0 or more."));
            }
        }

        private void error(String cause, String mend) {
            problems.add(new Problem(Severity.ERROR, file, line, cause, mend));
        }

        private InputException fatal(Severity severity, String cause, String mend) {
            return new InputException(severity, file, line, cause, mend);
        }
    }
}
