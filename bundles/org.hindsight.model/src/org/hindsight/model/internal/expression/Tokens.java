package org.hindsight.model.internal.expression;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over the text of an expression. */
final class Tokens {
    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+");

    private final String text;
    private int position;

    Tokens(String text) {
        this.text = text;
    }

    boolean atEnd() {
        while (position < text.length()
                && (Character.isWhitespace(text.charAt(position)) || Character.isSpaceChar(text.charAt(position)))) {
            position++;
        }
        return position == text.length();
    }

    /** Moves past the symbol if it comes next. */
    boolean take(String symbol) {
        boolean next = !atEnd() && text.startsWith(symbol, position);
        position += next ? symbol.length() : 0;
        return next;
    }

    /** Moves past the whole word, in any letter case, if it comes next. */
    boolean takeKeyword(String keyword) {
        if (atEnd() || !text.regionMatches(true, position, keyword, 0, keyword.length())) {
            return false;
        }
        int start = position;
        boolean whole = takeWord().filter(keyword::equalsIgnoreCase).isPresent();
        position = whole ? position : start;
        return whole;
    }

    /** The word that comes next, unless a bracket makes it a function or a dot makes it a path. */
    Optional<String> peekPlainWord() {
        int start = position;
        Optional<String> word = takeWord().filter(any -> !takeDot() && !take("("));
        position = start;
        return word;
    }

    /** Moves past a dot that leads straight on to another name. */
    boolean takeDot() {
        boolean next = text.startsWith(".", position)
                && (text.startsWith("`", position + 1)
                        || WORD.matcher(text)
                                .region(position + 1, text.length())
                                .lookingAt());
        position += next ? 1 : 0;
        return next;
    }

    boolean isAtSpace() {
        return text.startsWith(" ", position);
    }

    /** Whether the comma just taken has a digit on each side. */
    boolean isAfterCommaInDigits() {
        return position < text.length()
                && Character.isDigit(text.charAt(position))
                && Character.isDigit(text.charAt(position - 2));
    }

    Optional<String> takeWord() {
        return take(WORD);
    }

    Optional<String> takeNumber() {
        return take(NUMBER);
    }

    private Optional<String> take(Pattern pattern) {
        if (atEnd()) {
            return Optional.empty();
        }
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        position = matcher.end();
        return Optional.of(matcher.group());
    }

    /** Reads up to the closing backtick; two backticks in a row stand for one. */
    String restOfQuotedName() throws ExpressionException {
        StringBuilder name = new StringBuilder();
        while (true) {
            int end = text.indexOf('`', position);
            if (end < 0) {
                throw new ExpressionException("a backtick is never closed", "Put a backtick at each end of the name.");
            }
            name.append(text, position, end);
            position = end + 1;
            if (!text.startsWith("`", position)) {
                return name.toString();
            }
            name.append('`');
            position++;
        }
    }

    /** An error about whatever comes next. */
    ExpressionException unexpected(String wanted) {
        if (atEnd()) {
            return new ExpressionException("it ends where " + wanted + " should come", "Complete the expression.");
        }
        String found = Character.toString(text.codePointAt(position));
        if (found.equals(",") && position > 0 && Character.isDigit(text.charAt(position - 1))) {
            return new ExpressionException(
                    "it has a comma in a number", "Write a decimal point, as in 0.9, and no thousands separator.");
        }
        Optional<TimeUnit> unit = peekPlainWord().flatMap(TimeUnit::meantBy);
        if (unit.isPresent()) {
            return new ExpressionException(
                    "it has " + peekPlainWord().orElseThrow() + " where " + wanted + " should come",
                    "Write a time like 3" + unit.get().symbol() + "; the units are " + TimeUnit.LISTED + ".");
        }
        return new ExpressionException(
                "it has '" + found + "' at character " + (position + 1) + ", where " + wanted + " should come",
                "Write it like 2 * load or 1e-3; a name with spaces or signs goes in `backticks`.");
    }
}
