package org.hindsight.model.internal.file;

import java.util.Optional;
import org.hindsight.model.internal.validation.Severity;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Turns the YAML parser's complaints into the likely slip and its mend. */
final class YamlSyntax {
    private YamlSyntax() {}

    static InputException explain(MarkedYamlEngineException broken, String text, SourceMap source) {
        int line = broken.getProblemMark().map(Mark::getLine).orElse(0) + 1;
        String written = text.lines().skip(line - 1).findFirst().orElse("");
        String problem = String.valueOf(broken.getProblem());
        String context = String.valueOf(broken.getContext());
        if (written.matches(" *\\t.*") || problem.contains("TAB")) {
            return source.fatal(
                    Severity.ERROR,
                    line,
                    "a tab is used for indentation or spacing, which YAML forbids",
                    "Use spaces.");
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
            int opened = broken.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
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
