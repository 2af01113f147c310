package org.hindsight.model.internal.file;

import java.util.List;
import java.util.regex.Pattern;
import org.hindsight.model.internal.validation.Words;

/** In brackets, YAML reads 1,5 as two numbers. The spacing of the other commas tells whether one was meant. */
final class DecimalCommas {
    private static final Pattern ENDS_WHOLE = Pattern.compile("(?s)(.*[^\\p{L}\\d._])?\\d+");
    private static final Pattern STARTS_WHOLE = Pattern.compile("(?s)\\d++(?!\\.).*");
    private static final String MEND =
            "Write a decimal point, as in 1.5, and a space after each comma between numbers.";

    private DecimalCommas() {}

    /** Refuses [1,5, 2,5] and [1,5; 2,5], warns of [1,5], and lets [1,2,3] pass, which cannot be read in pairs. */
    static boolean refuses(YamlNode.Sequence list, SourceMap source) {
        List<String> texts = list.items().stream()
                .map(item -> item instanceof YamlNode.Scalar scalar && scalar.plain() ? scalar.text() : "")
                .toList();
        int[] splits = list.glued().stream()
                .filter(position -> ENDS_WHOLE.matcher(texts.get(position - 1)).matches()
                        && STARTS_WHOLE.matcher(texts.get(position)).matches())
                .toArray();
        if (splits.length == 0) {
            return false;
        }
        int line = list.items().get(splits[0]).line();
        String number = Words.quote(texts.get(splits[0] - 1) + "," + texts.get(splits[0]));
        if (list.glued().cardinality() < texts.size() - 1 || texts.stream().anyMatch(text -> text.contains(";"))) {
            source.error(line, number + " in this list seems to have a decimal comma or thousands separator", MEND);
            return true;
        }
        if (texts.size() % 2 == 0 && splits.length == texts.size() - 1) {
            source.warn(line, number + " in this list is read as two numbers, not as one with a decimal comma", MEND);
        }
        return false;
    }
}
