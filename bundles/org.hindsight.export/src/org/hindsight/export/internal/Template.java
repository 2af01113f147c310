package org.hindsight.export.internal;

import com.samskivert.mustache.BasicCollector;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;

/**
 * A Mustache template. It can look up names in {@link Fields} and nothing else: the library's reflection and its
 * loading of other templates are both left out.
 */
final class Template {
    private static final int LARGEST_FILE = 4 << 20;
    private static final int LONGEST_OUTPUT = 128 << 20;
    private static final Pattern LINE = Pattern.compile(" (?:@|on) line (\\d+)");
    private static final String MEND = "Correct the template; report --print-template gives the built-in one.";

    private final String name;
    private final com.samskivert.mustache.Template compiled;
    private BooleanSupplier cancelled = () -> false;

    Template(String name, String text) {
        this.name = name;
        try {
            compiled = Mustache.compiler()
                    .escapeHTML(false)
                    .strictSections(true)
                    .emptyStringIsFalse(true)
                    .withCollector(new OnlyFields())
                    .withFormatter(this::printed)
                    .withLoader(other -> {
                        throw refusal(0, "a template cannot include another file, such as " + Words.quote(other));
                    })
                    .compile(text);
        } catch (MustacheException | IndexOutOfBoundsException | StackOverflowError malformed) {
            throw refusal(malformed);
        }
    }

    static Template read(Path path) {
        return new Template(path.toString(), InputFiles.decode(InputFiles.read(path, LARGEST_FILE)));
    }

    String fill(Fields data, BooleanSupplier stopped) {
        cancelled = stopped;
        StringWriter filled = new StringWriter() {
            @Override
            public void write(String text) {
                Export.stopIf(cancelled);
                if (getBuffer().length() + text.length() > LONGEST_OUTPUT) {
                    throw new InputException(
                            Severity.LIMIT,
                            name,
                            0,
                            "the report is past the limit of " + (LONGEST_OUTPUT >> 20) + " MB",
                            "Report fewer results, or use --format csv with the study's own command.");
                }
                super.write(text);
            }
        };
        try {
            compiled.execute(data, filled);
            return filled.toString();
        } catch (MustacheException | StackOverflowError failure) {
            if (failure.getCause() instanceof InputException || failure.getCause() instanceof CancellationException) {
                throw (RuntimeException) failure.getCause();
            }
            throw refusal(failure);
        }
    }

    private String printed(Object value) {
        if (value instanceof String || value instanceof Boolean || value instanceof Integer) {
            return value.toString();
        }
        throw refusal(0, "the template prints a list or one of its items, where it needs a section and a field");
    }

    private InputException refusal(Throwable failure) {
        if (failure instanceof MustacheException.Context unknown && failure.getCause() == null) {
            return refusal(unknown.lineNo, "there is no field " + Words.quote(unknown.key) + " here");
        }
        String message = failure instanceof MustacheException ? failure.getMessage() : "a tag is empty or too deep";
        Matcher line = LINE.matcher(message);
        int number = line.find() ? Integer.parseInt(line.group(1)) : 0;
        return refusal(number, "the template is malformed (" + line.replaceAll("") + ")");
    }

    InputException refusal(int line, String cause) {
        return new InputException(Severity.ERROR, name, line, cause, MEND);
    }

    private final class OnlyFields extends BasicCollector {
        @Override
        public Mustache.VariableFetcher createFetcher(Object context, String field) {
            return (owner, key) -> {
                Export.stopIf(cancelled);
                return (owner instanceof Fields fields ? fields.get(key) : Optional.<Object>empty())
                        .orElse(com.samskivert.mustache.Template.NO_FETCHER_FOUND);
            };
        }

        @Override
        public <K, V> Map<K, V> createFetcherCache() {
            return new ConcurrentHashMap<>();
        }
    }
}
