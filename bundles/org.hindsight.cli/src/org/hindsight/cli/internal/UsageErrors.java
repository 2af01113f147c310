package org.hindsight.cli.internal;

import java.util.Set;
import org.hindsight.model.internal.file.Problem;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Suggestions;
import org.hindsight.model.internal.validation.Words;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Words a mistake in the arguments like any other error. */
final class UsageErrors {
    private UsageErrors() {}

    static Problem explain(ParameterException misuse) {
        CommandLine command = misuse.getCommandLine();
        String cause = misuse.getMessage();
        String mend = "See " + command.getCommandSpec().qualifiedName() + " --help.";
        if (misuse instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            boolean isOption = word.startsWith("-");
            Set<String> known = isOption
                    ? command.getCommandSpec().optionsMap().keySet()
                    : command.getSubcommands().keySet();
            cause = (isOption
                            ? command.getCommandName() + " has no option "
                            : known.isEmpty() ? "one argument too many: " : "there is no command ")
                    + Words.quote(word);
            mend = new Suggestions()
                    .nearest(word, known)
                    .map(name -> "Did you mean " + Words.quote(name) + "?")
                    .orElse(mend);
        }
        return new Problem(Severity.ERROR, "", 0, Character.toLowerCase(cause.charAt(0)) + cause.substring(1), mend);
    }
}
