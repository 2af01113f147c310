package org.hindsight.model.internal.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.experiment.internal.law.Series;
import org.hindsight.model.internal.expression.ExpressionParser;
import org.hindsight.model.network.DataFile;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Queue;

/** Turns a text such as {@code lognormal(5min, 4min)} into its law, and reports one that gives none. */
public final class LawReader {
    private static final Pattern FROM_FILE = Pattern.compile(
            "(?is)\\s*+(?:" + LawKind.EMPIRICAL.key() + "|" + LawKind.REPLAY.key() + ")\\s*+\\((.*)\\)\\s*+");
    private static final List<String> KEYS = LawKind.named().map(LawKind::key).toList();

    /** What other tools call the laws. */
    private static final Map<String, LawKind> OTHER_NAMES = Map.of(
            "exp", LawKind.EXPONENTIAL,
            "poisson", LawKind.EXPONENTIAL,
            "constant", LawKind.FIXED,
            "deterministic", LawKind.FIXED,
            "gaussian", LawKind.NORMAL);

    private final Network network;
    private final Numbers numbers;
    private final Findings findings;

    /** A law is asked for once for each class, and an empirical one is costly to build. */
    private final Map<String, Law> built = new HashMap<>();

    LawReader(Network network, Numbers numbers, Findings findings) {
        this.network = network;
        this.numbers = numbers;
        this.findings = findings;
    }

    /** The file that an empirical or replayed law names, without any quotes around it. */
    public static Optional<String> dataFile(String law) {
        Matcher call = FROM_FILE.matcher(law);
        return call.matches()
                ? Optional.of(call.group(1).strip().replaceFirst("(?s)^([\"'`])(.*)\\1$", "$2"))
                : Optional.empty();
    }

    Optional<Law> read(Field field) {
        return build(field).filter(law -> fits(field, law));
    }

    private static Optional<Queue> servedQueue(Field field) {
        return field.feature() == Literals.QUEUE__TIME
                ? Optional.of((Queue) field.element())
                : Optional.ofNullable(
                        field.element().eContainingFeature() == Literals.QUEUE__TIME_BY_CLASS
                                ? (Queue) field.element().eContainer()
                                : null);
    }

    /** Only a source and a queue's services keep a place in a series. */
    private boolean fits(Field field, Law law) {
        boolean fits = !(law instanceof Series)
                || field.feature() == Literals.SOURCE__INTERVAL
                || law.kind() != LawKind.BURSTS && servedQueue(field).isPresent();
        if (!fits) {
            numbers.error(
                    field,
                    "is " + Words.quote(field.text()) + ", but " + law.kind().key() + " is only for a source's interval"
                            + (law.kind() == LawKind.BURSTS ? "" : " and a queue's time"),
                    "Give it a law whose times are independent, such as empirical(FILE).");
        }
        return fits;
    }

    private Optional<Law> build(Field field) {
        if (built.containsKey(field.text())) {
            return Optional.of(built.get(field.text()));
        }
        try {
            Optional<Law> law = Optional.ofNullable(field.text())
                    .flatMap(LawReader::dataFile)
                    .map(file -> empirical(field, file))
                    .orElseGet(() -> byFormula(field));
            law.filter(found -> found.kind() != LawKind.BY_LENGTH).ifPresent(found -> built.put(field.text(), found));
            return law;
        } catch (UnsuitableModelException refused) {
            String mend = refused.explanation().mend();
            numbers.error(
                    field,
                    "is " + Words.quote(field.text()) + ", but "
                            + refused.explanation().cause(),
                    Character.toUpperCase(mend.charAt(0)) + mend.substring(1) + ".");
            return Optional.empty();
        }
    }

    private Optional<Law> byFormula(Field field) {
        Optional<String> length = servedQueue(field).map(Queue::getName).filter(name -> !numbers.parameters()
                .containsKey(name));
        return new LawFormula(numbers, length, this::reportNoLaw).read(field);
    }

    private void reportNoLaw(Field field) {
        String text = Objects.toString(field.text(), "").strip();
        Optional<String> function = ExpressionParser.leadingFunction(text);
        String word = function.orElse(text.toLowerCase(Locale.ROOT));
        boolean isParameter = numbers.parameters().containsKey(text);
        Optional<LawKind> meant = Optional.ofNullable(OTHER_NAMES.get(word))
                .or(() -> findings.suggestions().nearest(word, KEYS).flatMap(LawKind::withKey))
                .or(() -> Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}_]"))
                        .filter(each -> !numbers.parameters().containsKey(each))
                        .flatMap(each -> LawKind.withKey(each).stream())
                        .findFirst())
                .filter(kind -> !isParameter);
        String shown = "is " + Words.quote(text);
        if (meant.isPresent()) {
            numbers.error(
                    field,
                    shown + ", which is not a law",
                    "Did you mean " + meant.get().signature() + "? Any arithmetic goes inside its brackets.");
        } else if (word.equals(Numbers.UNLIMITED) && !isParameter) {
            numbers.error(field, shown + ", which is not a law", "For something that never happens, leave it out.");
        } else if (function.isPresent() && !ExpressionParser.isFunction(word) || text.isEmpty()) {
            numbers.error(field, shown + ", which is not a law", "The laws are " + String.join(", ", KEYS) + ".");
        } else {
            String time = text.length() > 40 ? "x" : text;
            numbers.error(
                    field,
                    shown + ", which does not say how the time varies",
                    "Write exponential(" + time + ") for random times with that mean, or fixed(" + time
                            + ") if it is always the same.");
        }
    }

    private Optional<Law> empirical(Field field, String name) {
        Optional<DataFile> file = network.getDataFiles().stream()
                .filter(each -> name.equals(each.getName()))
                .findFirst();
        if (file.isEmpty() || file.get().getTimes() == null) {
            numbers.error(
                    field,
                    "has no times to draw from: "
                            + file.map(DataFile::getFault)
                                    .orElse("the file " + Words.quote(name) + " has not been read"),
                    file.map(DataFile::getMend).orElse("Save the model beside that file, and open it again."));
            return Optional.empty();
        }
        try {
            return Optional.of((field.text().strip().toLowerCase(Locale.ROOT).startsWith(LawKind.REPLAY.key())
                            ? LawKind.REPLAY
                            : LawKind.EMPIRICAL)
                    .of(Stream.of(file.get().getTimes().split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray()));
        } catch (NumberFormatException damaged) {
            numbers.error(
                    field,
                    "draws from a copy of " + Words.quote(name) + " that is damaged",
                    "Remove its dataFiles element.");
            return Optional.empty();
        }
    }
}
