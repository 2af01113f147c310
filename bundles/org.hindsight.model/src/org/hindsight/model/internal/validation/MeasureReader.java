package org.hindsight.model.internal.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.expression.Call;
import org.hindsight.model.internal.expression.Expression;
import org.hindsight.model.internal.expression.ExpressionParser;
import org.hindsight.model.internal.expression.Operator;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.UserMeasure;

/** Tells which kind of measure a text defines, and reports one that defines none. */
final class MeasureReader {
    private static final MeasureDefinition FAULTY =
            new MeasureDefinition.OfLengths(new Expression.Constant(Double.NaN));
    private static final Pattern ENDS_IN_PERCENT = Pattern.compile(",\\s*+[\\d.]++\\s*+%\\s*+\\)\\s*+$");

    private final Network network;
    private final Numbers numbers;
    private final Findings findings;
    private final ResultPaths paths;
    private final Set<String> known = new LinkedHashSet<>();

    MeasureReader(Network network, Numbers numbers, Findings findings) {
        this.network = network;
        this.numbers = numbers;
        this.findings = findings;
        paths = new ResultPaths(network);
        known.addAll(paths.queues());
        known.addAll(numbers.parameters().keySet());
        known.addAll(paths.measures());
    }

    MeasureDefinition read(UserMeasure measure) {
        Field field = Field.of(measure, Literals.USER_MEASURE__EXPRESSION);
        boolean isOfTimes = Optional.ofNullable(field.text())
                .flatMap(ExpressionParser::leadingFunction)
                .filter(Call.OF_TIMES::contains)
                .isPresent();
        Optional<MeasureDefinition> definition = isOfTimes
                ? numbers.read(field, known, ExpressionParser::parseCall).flatMap(call -> switch (call.function()) {
                    case Call.SHARE -> share(field, call);
                    case Call.MEAN -> mean(field, call);
                    default -> percentile(field, call);
                })
                : numbers.read(field, known, ExpressionParser::parse).flatMap(parsed -> arithmetic(field, parsed));
        return definition.orElse(FAULTY);
    }

    private Optional<MeasureDefinition> arithmetic(Field field, Expression parsed) {
        Set<String> lengths = new LinkedHashSet<>();
        Map<String, Measure> inputs = new LinkedHashMap<>();
        Set<String> unknown = new LinkedHashSet<>();
        Expression expression = parsed.replace(leaf -> {
            String name = leaf.names().iterator().next();
            Optional<Measure> result = paths.measure(name);
            boolean isPlain = leaf instanceof Expression.Name || result.isEmpty();
            if (isPlain && numbers.parameters().containsKey(name)) {
                requireNoQueue(field, name);
                return new Expression.Constant(numbers.parameters().get(name));
            }
            if (isPlain && paths.queues().contains(name)) {
                lengths.add(name);
            } else {
                result.ifPresentOrElse(input -> inputs.put(name, input), () -> unknown.add(name));
            }
            return new Expression.Name(name);
        });
        unknown.forEach(name -> reportUnknown(field, name));
        if (!lengths.isEmpty() && !inputs.isEmpty()) {
            String queue = lengths.iterator().next();
            numbers.error(
                    field,
                    "mixes the length of " + Words.quote(queue) + ", which changes all the time, with the result "
                            + Words.quote(inputs.keySet().iterator().next()),
                    "Write " + queue
                            + ".meanLength for its mean, or give the function of lengths a measure of its own and use that measure's name.");
            return Optional.empty();
        }
        return unknown.isEmpty()
                ? Optional.of(
                        inputs.isEmpty()
                                ? new MeasureDefinition.OfLengths(expression)
                                : new MeasureDefinition.Derived(expression, Collections.unmodifiableMap(inputs)))
                : Optional.empty();
    }

    private void requireNoQueue(Field field, String parameter) {
        if (paths.queues().contains(parameter)) {
            findings.error(
                    field.element(),
                    field.feature(),
                    Words.name(field.element()) + " uses " + Words.quote(parameter)
                            + ", which is both a queue and a parameter",
                    "Rename one of them.");
        }
    }

    private void reportUnknown(Field field, String name) {
        if (name.contains(".")) {
            numbers.error(
                    field, "uses the unknown result " + Words.quote(name), paths.mend(name, findings.suggestions()));
        } else if (Stream.<Definition>concat(QueueMeasure.ALL.stream(), NetworkMeasure.ALL.stream())
                .anyMatch(kind -> kind.key().equals(name))) {
            numbers.error(
                    field,
                    "does not say whose " + name + " it means",
                    "Put the name of a queue, or network, and a dot in front of it.");
        } else {
            List<String> others = new ArrayList<>(known);
            String own = ((UserMeasure) field.element()).getName();
            others.removeIf(other -> other.equals(own) && !paths.queues().contains(own));
            numbers.unknownName(
                    field,
                    name,
                    others,
                    paths.measures().size() > 1 ? "queues, parameters and measures" : "queues and parameters");
        }
    }

    private Optional<MeasureDefinition> share(Field field, Call call) {
        if (call.arguments().size() != 1
                || !(call.arguments().get(0) instanceof Expression.Chain condition)
                || !condition.operators().equals(List.of(Operator.AT_MOST))) {
            numbers.error(
                    field,
                    "is " + Words.quote(field.text()) + ", which is not of the form share(TIME <= t)",
                    "Write it like share(desk.waitingTime <= 2). For those who take longer, add a measure that is 1 minus this one; "
                            + "for a share of time, write the condition on lengths with no share around it.");
            return Optional.empty();
        }
        Field part = field.part("time limit");
        double limit = numbers.real(part, condition.parts().get(1));
        double checked = limit < 0 ? numbers.reject(part, limit, "A time is 0 or more.") : limit;
        return time(field, condition.parts().get(0)).map(time -> new MeasureDefinition.Share(time, checked));
    }

    private Optional<MeasureDefinition> mean(Field field, Call call) {
        if (call.arguments().size() != 1) {
            numbers.error(
                    field,
                    "is " + Words.quote(field.text()) + ", which is not of the form mean(TIME)",
                    "Write it like mean(network.responseTime).");
            return Optional.empty();
        }
        return time(field, call.arguments().get(0)).map(MeasureDefinition.Mean::new);
    }

    private Optional<MeasureDefinition> percentile(Field field, Call call) {
        if (call.arguments().size() != 2) {
            numbers.error(
                    field,
                    "is " + Words.quote(field.text()) + ", which is not of the form percentile(TIME, p)",
                    "Write it like percentile(network.responseTime, 99.5).");
            return Optional.empty();
        }
        Field part = field.part("percentage");
        double given = numbers.real(part, call.arguments().get(1));
        boolean hasSign = ENDS_IN_PERCENT.matcher(field.text()).find();
        double share = hasSign ? given : given / 100;
        if (share <= 0 || share >= 1) {
            numbers.reject(part, 100 * share, "Give a number above 0 and below 100, such as 95.");
        } else if (!hasSign && given < 1) {
            findings.warning(
                    field.element(),
                    field.feature(),
                    Words.name(field.element()) + " is the time that only " + Words.number(given)
                            + "% of customers stay within",
                    "For " + Words.number(100 * given) + "% write " + Words.number(100 * given) + ".");
        }
        return time(field, call.arguments().get(0)).map(time -> new MeasureDefinition.Percentile(time, share));
    }

    private Optional<MeasureDefinition.Time> time(Field field, Expression named) {
        String path = named.parts().isEmpty() ? String.join("", named.names()) : "";
        Optional<ResultPaths.Place> place = paths.place(path);
        String waiting = QueueMeasure.WAITING_TIME.key();
        if (place.isEmpty() && path.contains(".")) {
            reportUnknown(field, path);
            return Optional.empty();
        }
        if (place.isEmpty()
                || !List.of(waiting, QueueMeasure.RESPONSE_TIME.key())
                        .contains(place.get().key())) {
            numbers.error(
                    field,
                    "is " + Words.quote(field.text()) + ", which does not begin with a time that each customer has",
                    "Name a waitingTime or a responseTime, as in QUEUE.waitingTime, network.responseTime or classes.CLASS.network.responseTime.");
            return Optional.empty();
        }
        boolean waitingOnly = place.get().key().equals(waiting);
        if (waitingOnly
                && place.get().isNetwork()
                && Parts.routes(network).anyMatch(route -> route.getChoose() == Choice.ALL)) {
            numbers.error(
                    field,
                    "asks for the wait in the whole network, which has no meaning where a fork's tasks wait side by side",
                    "Ask for network.responseTime, or for the waitingTime of a queue.");
        }
        return Optional.of(
                new MeasureDefinition.Time(place.get().queue(), place.get().customerClass(), waitingOnly));
    }
}
