package org.hindsight.study;

import java.util.Arrays;
import java.util.List;

/** Numbers as models and options hold them, which is as text. */
final class Numbers {
    private Numbers() {}

    /** It reads back as the same double. One that is not finite reads as no number, which validation reports. */
    static String text(double value) {
        return value == (int) value
                ? Integer.toString((int) value)
                : Double.toString(value).replace('E', 'e');
    }

    static List<String> texts(double... values) {
        return Arrays.stream(values).mapToObj(Numbers::text).toList();
    }
}
