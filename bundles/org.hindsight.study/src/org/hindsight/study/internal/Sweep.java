package org.hindsight.study.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.Problem;
import org.hindsight.model.internal.jmt.JmtImport;
import org.hindsight.model.internal.results.FirstRelease;
import org.hindsight.model.internal.results.Rows;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.Command;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.Row;
import org.hindsight.model.results.RowScope;
import org.hindsight.model.results.Status;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.model.results.SweepResult;
import org.hindsight.study.internal.compile.MeasureNames;

/**
 * Asks the same questions at every combination of some parameters' values. Each point has the same seed, so its rows
 * are those of the single command with these settings, and neighbouring points share their random numbers.
 */
public final class Sweep {
    private static final int MOST_POINTS_AT_ONCE = 32;
    private static final int MOST_QUEUES_AT_ONCE = 2048;
    private static final List<Command> COMMANDS = List.of(Command.RUN, Command.SOLVE, Command.COUPLING, Command.BOUNDS);

    private final ModelFile file;
    private final Options options;
    private final Environment environment;
    private final List<Variation> variations;
    private final List<Command> commands;
    private final SweepResult result;
    private final SweepCautions cautions;
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private InputException firstFailure;

    /** @param failure null unless the point was refused */
    private record Outcome(SweepPoint point, List<Problem> warnings, InputException failure) {}

    private Sweep(ModelFile file, Options options, Environment environment) {
        this.file = file;
        this.options = options;
        this.environment = environment;
        OptionRules rules = new OptionRules(options);
        commands = rules.commands(
                COMMANDS, List.of(rules.requirement().forbids(Guarantee.EXACT_START) ? Command.SOLVE : Command.RUN));
        variations = options.getVary().stream()
                .map(text -> Variation.parse(text, file.network()))
                .toList();
        result = NetworkStudy.stamped(ResultsFactory.eINSTANCE.createSweepResult(), file, options);
        variations.forEach(variation -> result.getParameters().add(variation.parameter()));
        cautions = new SweepCautions(result.getParameters());
        if (variations.isEmpty() || Set.copyOf(result.getParameters()).size() < variations.size()) {
            throw InputException.usage(
                    variations.isEmpty()
                            ? "a sweep needs --vary, since the model has no vary or what-if of its own"
                            : "a sweep needs one --vary for each parameter",
                    "Write --vary NAME=FROM:TO:STEP, and name no parameter twice.");
        }
    }

    /**
     * A point that fails gets a message in place of rows, and the others go on.
     *
     * @throws InputException if the options are bad, or every point fails
     */
    public static SweepResult run(ModelFile file, Options options, Environment environment) {
        return new Sweep(file, options, environment).run();
    }

    /** @throws InputException if a word names no command that a sweep can ask */
    public static List<Command> commands(List<String> words) {
        return OptionRules.commandsNamed(words, COMMANDS);
    }

    private SweepResult run() {
        double count = variations.stream()
                .mapToDouble(variation -> variation.values().size())
                .reduce(1, (product, size) -> product * size);
        if (count > Variation.MOST_VALUES) {
            throw Variation.pastLimit("the sweep");
        }
        int tasks = (int) count * commands.size();
        try (PointsAhead<Outcome> points =
                new PointsAhead<>(tasks, pointsAtOnce(), this::drawsSamples, environment, this::outcome)) {
            for (int task = 0; task < tasks; task++) {
                environment.listener().checkCancelled();
                Outcome outcome = points.take(task);
                warnings.addAll(outcome.warnings());
                firstFailure = firstFailure == null ? outcome.failure() : firstFailure;
                cautions.takeFrom(outcome.point());
                result.getPoints().add(outcome.point());
                environment.listener().interim(this::soFar);
            }
        } catch (CancellationException stopped) {
            if (result.getPoints().isEmpty()) {
                throw stopped;
            }
        }
        conclude(tasks);
        return result;
    }

    /** One point keeps a machine busy, but a small one does not fill a cluster. Each takes memory by its size. */
    private int pointsAtOnce() {
        int affordable =
                MOST_QUEUES_AT_ONCE / Math.max(1, file.network().getQueues().size());
        return environment.cluster().isEmpty() ? 1 : Math.max(1, Math.min(MOST_POINTS_AT_ONCE, affordable));
    }

    private boolean drawsSamples(int task) {
        return List.of(Command.RUN, Command.COUPLING).contains(commands.get(task % commands.size()));
    }

    private Result soFar() {
        SweepResult copy = EcoreUtil.copy(result);
        copy.setStatus(Status.PARTIAL);
        return copy;
    }

    private List<Double> valuesAt(int point) {
        Deque<Double> values = new ArrayDeque<>();
        int rest = point;
        for (int position = variations.size() - 1; position >= 0; position--) {
            List<Double> own = variations.get(position).values();
            values.addFirst(own.get(rest % own.size()));
            rest /= own.size();
        }
        return List.copyOf(values);
    }

    private Outcome outcome(int task, Environment part) {
        List<Double> values = valuesAt(task / commands.size());
        Command command = commands.get(task % commands.size());
        SweepPoint point = ResultsFactory.eINSTANCE.createSweepPoint();
        point.getValues().addAll(values);
        point.setCommand(command);
        Options here = EcoreUtil.copy(options);
        for (int position = 0; position < values.size(); position++) {
            variations.get(position).set(here, values.get(position));
        }
        List<Problem> found = List.of();
        try {
            NetworkStudy study = new NetworkStudy(file, here, part);
            found = study.model().warnings();
            Optional<SweepPoint> finished = part.checkpoint().flatMap(progress -> progress.point(task));
            if (finished.isPresent()) {
                FirstRelease.addGuarantee(finished.get());
                return new Outcome(finished.get(), found, null);
            }
            Predicate<Row> wanted = wanted(study);
            Result answer = answer(study, command, point);
            point.getRows().removeIf(wanted.negate());
            point.setStatus(answer.getStatus());
            point.setMessage(
                    answer.getStatus() == Status.COMPLETE
                            ? null
                            : answer.getNotes().get(0));
            if (!part.listener().isCancelled()) {
                part.checkpoint().ifPresent(progress -> progress.keep(task, point));
            }
            return new Outcome(point, found, null);
        } catch (InputException refused) {
            point.setStatus(refused.isPastLimit() ? Status.LIMIT : Status.FAILED);
            point.setMessage(refused.summary());
            return new Outcome(point, found, refused);
        }
    }

    private static Result answer(NetworkStudy study, Command command, SweepPoint point) {
        if (command == Command.BOUNDS) {
            BoundsResult bounds = study.bounds();
            point.getRows().addAll(Rows.of(bounds));
            return bounds;
        }
        if (command == Command.COUPLING) {
            CouplingResult coupling = study.coupling();
            point.setSamples(coupling.getSamples());
            point.getRows().addAll(Rows.of(coupling));
            return coupling;
        }
        SteadyStateResult steady = command == Command.SOLVE
                ? study.explained(() -> ExactRun.solveChosen(study))
                : study.run(point.getCautions()::add);
        new ReadingNotes(study.model()).overload(steady).ifPresent(point.getCautions()::add);
        point.setSamples(steady.getSamples());
        point.setGuarantee(steady.getGuarantee());

        if (steady instanceof ExactResult exact) {
            point.setMethod(exact.isOfCustomers() ? exact.getMethod() : null);
            point.getCuts().addAll(exact.getCuts());
            ExactRun.leftOut(exact.getMissing()).ifPresent(point.getCautions()::add);
        }
        point.getRows().addAll(Rows.of(steady));
        new ReadingNotes(study.model()).redrawnRoutes().ifPresent(point.getCautions()::add);
        return steady;
    }

    /** The rows of the chosen measures, or all. Only a run's measures can also be held to a precision. */
    private Predicate<Row> wanted(NetworkStudy study) {
        if (options.getMeasures().isEmpty()) {
            return row -> true;
        }
        MeasureNames names = new MeasureNames(study.model());
        Set<String> chosen = new HashSet<>(Set.of(JmtImport.LIMIT_MEASURE));
        for (String name : options.getMeasures()) {
            if (name.matches("(.*\\.)?(couplingTime(Share)?|mixingTime|activeEvents|quantile[\\d.]+)")) {
                chosen.add(name);
                study.options().getMeasures().remove(name);
            } else {
                names.resolve(name).forEach(measure -> chosen.add(names.name(measure)));
            }
        }
        return row -> chosen.contains(Rows.name(row))
                || row.getScope() != RowScope.MEASURE && chosen.contains(row.getMeasure());
    }

    private void conclude(int tasks) {
        List<SweepPoint> points = result.getPoints();
        if (firstFailure != null
                && points.size() == tasks
                && points.stream()
                        .allMatch(point -> point.getRows().isEmpty() && point.getStatus() != Status.COMPLETE)) {
            throw firstFailure;
        }
        Map<Status, Long> counts =
                points.stream().collect(Collectors.groupingBy(SweepPoint::getStatus, Collectors.counting()));
        if (points.size() < tasks || counts.containsKey(Status.PARTIAL)) {
            result.setStatus(Status.PARTIAL);
            result.getNotes()
                    .add("PARTIAL: the sweep was stopped after " + points.size() + " of " + tasks + " points.");
        }
        for (Status bad : List.of(Status.FAILED, Status.LIMIT)) {
            if (counts.containsKey(bad)) {
                result.setStatus(result.getStatus() == Status.COMPLETE ? bad : result.getStatus());
                result.getNotes()
                        .add(counts.get(bad) + " of " + tasks + " points "
                                + (bad == Status.FAILED ? "failed" : "reached a limit")
                                + "; the message of each says why.");
            }
        }
        environment.checkpoint().flatMap(progress -> progress.caveat(points)).ifPresent(result.getNotes()::add);
        result.getNotes().addAll(cautions.notes());
        CutNotes.of(points.stream().flatMap(point -> point.getCuts().stream()).toList())
                .ifPresent(result.getNotes()::add);
        warnings.forEach(warning -> result.getNotes().add(warning.toString()));
    }
}
