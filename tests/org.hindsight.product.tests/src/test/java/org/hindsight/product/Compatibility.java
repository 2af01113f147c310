package org.hindsight.product;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules that a list of {@link Signatures} must keep. Each gives the lines that break it. */
final class Compatibility {
    /** Types whose Javadoc tells callers not to implement them, so that they may gain abstract methods. */
    private static final Set<String> ONLY_HINDSIGHT_IMPLEMENTS =
            Set.of("org.hindsight.engine.Measures", "org.hindsight.engine.event.Tally", "org.hindsight.export.Report");

    private static final Pattern QUALIFIED_NAME = Pattern.compile("[a-z]\\w*(\\.[\\w$]+)+");

    private Compatibility() {}

    /** What would stop a program or plug-in that was written against the earlier list. */
    static List<String> breaches(Collection<String> earlier, Collection<String> present) {
        Set<String> implementable = earlier.stream()
                .filter(line -> fact(line).matches("(public|protected)( static| abstract)* (interface|class)\\b.*"))
                .map(Compatibility::type)
                .filter(type -> !ONLY_HINDSIGHT_IMPLEMENTS.contains(type.split("\\$")[0]))
                .collect(Collectors.toSet());
        return Stream.concat(
                        lacking(earlier, present).stream().map(line -> "gone or changed: " + line),
                        lacking(present, earlier).stream()
                                .filter(line -> implementable.contains(type(line)))
                                .filter(line -> fact(line).matches("(public|protected) abstract .*\\(.*"))
                                .map(line -> "new for those who implement it: " + line))
                .toList();
    }

    /** The signatures that name a type which is neither released nor the JDK's, such as an internal one or EMF's. */
    static List<String> leaks(Collection<String> lines) {
        Set<String> released = lines.stream().map(Compatibility::type).collect(Collectors.toSet());
        return lines.stream()
                .filter(line -> QUALIFIED_NAME
                        .matcher(fact(line).split(" = ")[0])
                        .results()
                        .map(MatchResult::group)
                        .anyMatch(name -> !name.startsWith("java.") && !released.contains(name)))
                .toList();
    }

    /** The lines of the first list that the second lacks. */
    static List<String> lacking(Collection<String> first, Collection<String> second) {
        return first.stream().filter(line -> !second.contains(line)).toList();
    }

    static String type(String line) {
        return line.split(": ", 2)[0];
    }

    private static String fact(String line) {
        return line.split(": ", 2)[1];
    }
}
