package org.hindsight.model.internal.file;

import java.util.Optional;
import java.util.regex.Pattern;
import org.hindsight.model.internal.validation.Severity;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Turns the YAML parser's complaints into the likely slip and its mend. */
final class YamlSyntax {
    private static final Pattern ESCAPED_QUOTE = Pattern.compile("\\\\\"[^\"]*+$");

    private YamlSyntax() {}

    static InputException indentingTab(int line, SourceMap source) {
        return source.fatal(
                Severity.ERROR, line, "a tab is used for indentation, which YAML forbids", "Indent with spaces.");
    }

    private static InputException backslash(String cause, int line, SourceMap source) {
        return source.fatal(
                Severity.ERROR, line, cause, "Put the text in single quotes, or write each backslash twice.");
    }

    static InputException explain(MarkedYamlEngineException broken, String text, SourceMap source) {
        int line = broken.getProblemMark().map(Mark::getLine).orElse(0) + 1;
        String written = text.lines().skip(line - 1).findFirst().orElse("");
        String problem = String.valueOf(broken.getProblem());
        String context = String.valueOf(broken.getContext());
        int opened = broken.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
        if (problem.contains("TAB")) {
            return indentingTab(line, source);
        }
        if (problem.contains("escape")) {
            return backslash("a backslash in double quotes starts an escape, and this one is not valid", line, source);
        }
        String opening = text.lines().skip(opened - 1).findFirst().orElse("");
        if (context.contains("quoted") && ESCAPED_QUOTE.matcher(opening).find()) {
            return backslash("a backslash keeps the last quote of this line from closing the text", opened, source);
        }
        if (written.startsWith("```")) {
            return source.fatal(
                    Severity.ERROR,
                    line,
                    "this is a Markdown code fence, not YAML",
                    "Remove it, and the one at the end.");
        }
        Optional<InputException> hardSpace =
                InputFiles.hardSpace(text, line, source).or(() -> InputFiles.hardSpace(text, line - 1, source));
        if (hardSpace.isPresent()) {
            return hardSpace.get();
        }
        if (problem.contains("'`'")) {
            return source.fatal(
                    Severity.ERROR,
                    line,
                    "YAML does not let a value start with a backtick",
                    "Put the whole expression in quotes: \"`front desk` > 3\".");
        }
        if (context.contains("flow") || context.contains("quoted")) {
            return source.fatal(
                    Severity.ERROR,
                    opened,
                    "a bracket or quote that opens on this line is not closed properly (" + problem + ", on line "
                            + line + ")",
                    "Close it, and put a comma between the items.");
        }
        return source.fatal(
                Severity.ERROR,
                line,
                "this is not valid YAML (" + problem + ")",
                "Check the indentation, put a space after each colon, and quote text that holds a colon or #.");
    }
}
