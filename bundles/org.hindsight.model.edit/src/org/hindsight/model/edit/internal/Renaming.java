package org.hindsight.model.edit.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.expression.TimeUnit;

/** Changes names in the text of an expression, which need not be valid, and leaves all else as it was typed. */
final class Renaming {
    static final String WORD = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+";

    private static final String PART = "(?:`(?:[^`]|``)*+`|" + WORD + ")";
    private static final Pattern PARTS = Pattern.compile(PART);

    /** A number, which may hold an e; the end of another operand; or a name or path, and a bracket if it is a function's. */
    private static final Pattern TOKEN = Pattern.compile(
            "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?|[)%]|(" + PART + "(?:\\." + PART + ")*+)(\\s*\\()?");

    private static final String NETWORK = "network";

    private Renaming() {}

    /** @param spellings what to write in place of each name */
    static String ofNames(String expression, Map<String, String> spellings) {
        return replace(expression, name -> Optional.ofNullable(spellings.get(name)));
    }

    /** As in {@code desk.throughput} and {@code classes.gold.queues.desk.waitingTime}. */
    static String ofQueueInPaths(String expression, String old, String name, List<String> classes) {
        Map<String, String> heads = new HashMap<>(Map.of("", ""));
        classes.forEach(each -> heads.put("classes." + each + ".", "classes." + Names.inExpression(each) + "."));
        Map<String, String> places = new HashMap<>();
        heads.forEach((head, spelled) -> {
            String inFull = spelled + "queues." + Names.inExpression(name);
            places.put(head + "queues." + old, inFull);
            if (!old.equals(NETWORK)) {
                places.put(head + old, name.equals(NETWORK) ? inFull : spelled + Names.inExpression(name));
            }
        });
        return replace(expression, path -> {
            int dot = path.lastIndexOf('.');
            return Optional.ofNullable(dot < 0 ? null : places.get(path.substring(0, dot)))
                    .filter(place -> QueueMeasure.ALL.stream().anyMatch(kind -> path.endsWith("." + kind.key())))
                    .map(place -> place + path.substring(dot));
        });
    }

    static String ofMeasureInPaths(String expression, String old, String name) {
        return ofNames(expression, Map.of("measures." + old, "measures." + Names.inExpression(name)));
    }

    /** @param change takes a name or path without its backticks */
    private static String replace(String expression, Function<String, Optional<String>> change) {
        if (expression == null) {
            return null;
        }
        StringBuilder changed = new StringBuilder();
        int operandEnd = -1;
        Matcher token = TOKEN.matcher(expression);
        while (token.find()) {
            String typed = token.group();
            boolean isUnit = TimeUnit.of(typed).isPresent()
                    && operandEnd >= 0
                    && expression.substring(operandEnd, token.start()).isBlank();
            boolean isName = token.group(1) != null && token.group(2) == null && !isUnit;
            operandEnd = token.group(2) != null || typed.matches("(?i)and|or|not") ? -1 : token.end();
            token.appendReplacement(
                    changed,
                    Matcher.quoteReplacement(
                            isName ? change.apply(unquoted(typed)).orElse(typed) : typed));
        }
        return token.appendTail(changed).toString();
    }

    private static String unquoted(String path) {
        return PARTS.matcher(path)
                .results()
                .map(part -> part.group().replaceFirst("(?s)^`(.*)`$", "$1").replace("``", "`"))
                .collect(Collectors.joining("."));
    }
}
