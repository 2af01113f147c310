package org.hindsight.experiment.internal;

import java.io.Serializable;
import java.util.Locale;

/**
 * Why work was refused or is slow, and what to do about it. Each part starts in lower case and has no full stop.
 *
 * @param mend in terms of the model alone, since a method knows no front end
 */
public record Explanation(String cause, String mend, Remedy remedy) implements Serializable {
    /** An option of a study that would help too. The study words it. */
    public enum Remedy {
        NONE,
        LONGER_HORIZON,
        ENVELOPE_METHOD,
        MONOTONE_METHOD,
        SAMPLING
    }

    public Explanation(String cause, String mend) {
        this(cause, mend, Remedy.NONE);
    }

    /** A cause with figures in it, which are written alike in every locale. */
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    @Override
    public String toString() {
        return cause + "; " + mend;
    }
}
