package org.hindsight.model.internal.jmt;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.SourceMap;
import org.hindsight.model.internal.validation.Words;

/** Collects all that keeps a JMT file from being imported, so that one refusal lists it. */
final class Objections {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final String SAVE_AGAIN = "Mend the file, or save the model again from JMT.";

    private final SourceMap source;
    /** Classes often share an obstacle. */
    private final Set<String> said = new HashSet<>();

    Objections(SourceMap source) {
        this.source = source;
    }

    void refuse(Element place, String cause, String mend) {
        if (said.add(cause)) {
            source.error(place.line(), cause, mend);
        }
    }

    void warn(Element place, String cause, String mend) {
        if (said.add(cause)) {
            source.warn(place.line(), cause, mend);
        }
    }

    /** Something that JMT can do and Hindsight cannot. */
    void unknown(Element place, String cause) {
        refuse(place, cause + ", which cannot be imported", "Do without it, or keep to JMT for this model.");
    }

    /** A parameter's number of 0 or more; NaN if it is reported. */
    double amount(Element parameter, String subject) {
        return number(parameter, parameter.value(), 0, subject);
    }

    /** A file that JMT would not have written. */
    void damaged(Element place, String cause) {
        refuse(place, cause, SAVE_AGAIN);
    }

    /** Reports what is missing. */
    <T> Optional<T> require(Optional<T> found, Element parent, String cause) {
        if (found.isEmpty()) {
            damaged(parent, cause);
        }
        return found;
    }

    /** NaN, and reported, unless the text is a finite number of at least the least. */
    double number(Element place, String text, double least, String subject) {
        double value = DECIMAL.matcher(text.strip()).matches() ? Double.parseDouble(text) : Double.NaN;
        if (value >= least && Double.isFinite(value)) {
            return value;
        }
        refuse(
                place,
                subject + " cannot be " + Words.quote(text),
                text.contains(",")
                        ? "Write a decimal point in place of a decimal comma, and no thousands separator."
                        : "Give a number, "
                                + (least == Double.MIN_VALUE ? "more than 0." : Words.number(least) + " or more."));
        return Double.NaN;
    }

    /** A parameter's whole number. One that is reported counts as 1, so that reading can go on. */
    int whole(Element parameter, int least, String subject) {
        return whole(parameter, parameter.value(), least, subject);
    }

    int whole(Element place, String text, int least, String subject) {
        double value = number(place, text, least, subject);
        if (value != Math.rint(value) && !Double.isNaN(value)) {
            refuse(place, subject + " cannot be " + Words.quote(text), "Give a whole number.");
        }
        return value == Math.rint(value) ? (int) value : 1;
    }

    boolean isEmpty() {
        return source.problems().isEmpty();
    }

    /** @throws InputException if anything has been objected to */
    void throwIfAny() {
        if (!isEmpty()) {
            throw new InputException(source.problemsWith(List.of()));
        }
    }
}
