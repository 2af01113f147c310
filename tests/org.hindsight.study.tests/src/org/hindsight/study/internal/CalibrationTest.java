package org.hindsight.study.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.SteadyState;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Experiment;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.model.results.Command;
import org.hindsight.model.results.SizeResult;
import org.hindsight.study.internal.RareModels.Family;
import org.hindsight.study.internal.compile.MeasureNames;
import org.hindsight.testing.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds intervals and sizings on rare and lopsided models to the exact solver. The build runs a slice, and ./calibrate
 * the whole trial. The rule of release 0.1.0, which trusts any variance above 0, goes through the same runs and must fail.
 *
 * <p>Each kind of measure must be covered 93% of the time. Intervals that cover exactly 95% would fail that by chance in
 * under 2% of slices, and under 1e-9 of whole trials. Lest easy models make up for hard ones, each kind is also held to
 * 93% within each family and each model, by binomial limits with a false alarm below 0.001 for each of the two.
 */
class CalibrationTest {
    private static final boolean IS_WHOLE = Boolean.getBoolean("hindsight.calibration.whole");
    private static final int MODELS_PER_FAMILY = IS_WHOLE ? 25 : 4;
    private static final int SEEDS = IS_WHOLE ? 30 : 25;
    private static final double LEAST_COVERAGE = 0.93;
    private static final double FALSE_ALARM = 1e-3;

    /** A run under a precision may draw so many times the samples of its case. */
    private static final int PATIENCE = IS_WHOLE ? 8 : 3;

    private static final String OFTEN_SEEN =
            """
            sources: {s: {rate: 1, to: a}, t: {rate: 0.5, to: [c, b]}}
            queues: {a: {capacity: 4, servers: 2, rate: 0.7, %s}, b: {capacity: 3, rate: 1}, c: {capacity: 2, rates: [0.5, 2]}}
            events: [%s]
            measures: {cost: a + 1000 * (b == 3), hump: a * (4 - a), ratio: "if(b > 0, a / b, 0)", gap: a - b, both: a + c > 3}
            """;

    private static final List<String> OFTEN_SEEN_EVENTS = List.of(
            "",
            "{kind: batch-arrival, rate: 0.2, queues: [a], size: 3}",
            "{kind: batch-service, rate: 0.4, queues: [a, b], size: 2}",
            "{kind: negative-arrival, rate: 0.3, queues: [b]}",
            "{kind: fork, rate: 0.3, queues: [a, b, c]}");

    /** The coverage of one rule. */
    private record Coverage(Scores byKind, Scores byFamily, Scores byModel) {
        Coverage() {
            this(new Scores(), new Scores(), new Scores());
        }

        void add(int number, String mode, RareCase rare, SteadyState truth, Function<Measure, Interval> intervals) {
            Map<String, List<Boolean>> held = new TreeMap<>();
            new MeasureNames(rare.study().model()).all().forEach(measure -> {
                Interval interval = intervals.apply(measure);
                List<String> kinds = measure.equals(rare.focus())
                        ? List.of(kind(measure), "the measure at stake")
                        : List.of(kind(measure));
                kinds.stream().filter(kind -> interval.isDefined()).forEach(kind -> held.computeIfAbsent(
                                mode + " " + kind, first -> new ArrayList<>())
                        .add(covers(interval, truth.value(measure).estimate())));
            });
            held.forEach((kind, all) -> {
                double share = all.stream().filter(Boolean::booleanValue).count() / (double) all.size();
                byKind.add(kind, share);
                byFamily.add(family(number) + " " + kind, share);
                byModel.add(family(number) + " model " + number + " " + kind, share);
            });
        }

        List<String> kindsThatFail() {
            return byKind.failing(score -> score.share() >= LEAST_COVERAGE);
        }
    }

    private static List<String> clearlyBelow(Scores scores) {
        return scores.clearlyBelow(LEAST_COVERAGE, FALSE_ALARM);
    }

    private static String kind(Measure measure) {
        if (measure instanceof Measure.OfQueue of) {
            return of.kind().key();
        }
        return measure instanceof Measure.OfNetwork of ? "network." + of.kind().key() : "users' measures";
    }

    /** Allows for the solver's rounding alone. */
    private static boolean covers(Interval interval, double truth) {
        double rounding = 1e-10 * Math.abs(truth);
        return interval.low() <= truth + rounding && truth - rounding <= interval.high();
    }

    /** It gave a measure that never varied room for other values, and here gets today's for that. */
    private static Interval released(Estimates estimates, Measure measure) {
        Interval plain = estimates.plain(measure);
        return plain.low() < plain.high() ? plain : estimates.value(measure);
    }

    private static IntStream cases() {
        return IntStream.range(0, Family.values().length * MODELS_PER_FAMILY).parallel();
    }

    private static Family family(int number) {
        return Family.values()[number % Family.values().length];
    }

    @ParameterizedTest
    @ValueSource(strings = {"trajectories", "samples"})
    void intervalsCoverAndThoseOfTheFirstReleaseDoNot(String estimator) {
        Coverage now = new Coverage();
        Coverage before = new Coverage();
        cases().forEach(number -> score(number, new RareCase(family(number), estimator, number), now, before));
        show("Coverage, estimator " + estimator, now.byKind());
        show(
                "The same by family, where below 93%",
                String.join("\n", now.byFamily().failing(score -> score.share() >= LEAST_COVERAGE)));
        show(
                "The same by model, where below 80%",
                String.join("\n", now.byModel().failing(score -> score.share() >= 0.8)));
        show("Coverage by the rule of 0.1.0, estimator " + estimator, before.byKind());
        assertEquals(List.of(), now.kindsThatFail());
        assertEquals(List.of(), clearlyBelow(now.byFamily()));
        assertEquals(List.of(), clearlyBelow(now.byModel()));
        assertFalse(
                before.kindsThatFail().isEmpty()
                        || clearlyBelow(before.byFamily()).isEmpty()
                        || clearlyBelow(before.byModel()).isEmpty(),
                before.byKind()::toString);
    }

    private static void score(int number, RareCase rare, Coverage now, Coverage before) {
        SteadyState truth = RareCase.exact(rare.study());
        double precision = new double[] {0.02, 0.05, 0.1, 0.3, 0.6}[number / Family.values().length % 5];
        for (long seed = (long) number * SEEDS; seed < (number + 1L) * SEEDS; seed++) {
            Plan<?> plan = rare.plan(seed);
            Estimates fixed = new Experiment(plan, List.of(rare.focus()), StopRule.atSamples(rare.samples()))
                    .run(0.95, new ThreadRunner(1), Monitor.NONE, soFar -> {})
                    .estimates();
            now.add(number, "--samples", rare, truth, fixed::value);
            before.add(number, "--samples", rare, truth, measure -> released(fixed, measure));
            StopRule stop = new StopRule(PATIENCE * rare.samples(), precision);
            AtomicBoolean hadStopped = new AtomicBoolean();
            Estimates precise = new Experiment(plan, List.of(rare.focus()), stop)
                    .run(0.95, new ThreadRunner(1), Monitor.NONE, soFar -> {
                        boolean stops = soFar.samples() == stop.samples()
                                || soFar.samples() >= StopRule.LEAST_SAMPLES
                                        && released(soFar, rare.focus()).relativeError() <= precision;
                        if (stops && !hadStopped.getAndSet(true)) {
                            before.add(number, "--precision", rare, truth, measure -> released(soFar, measure));
                        }
                    })
                    .estimates();
            now.add(number, "--precision", rare, truth, precise::value);
        }
    }

    /**
     * Each search is for a target between the true values at two neighbouring values, and may not use the solver. One that
     * errs in 1% of searches would fail this by chance in under 2% of slices.
     */
    @Test
    void sizingSeldomSaysMeetsFalsely() {
        AtomicInteger searches = new AtomicInteger();
        AtomicInteger answers = new AtomicInteger();
        AtomicInteger wrong = new AtomicInteger();
        cases().forEach(number -> {
            RareCase rare = new RareCase(family(number), "trajectories", number);
            SplittableRandom random = new SplittableRandom(number);
            for (int search = 0; search < (IS_WHOLE ? 4 : 1); search++) {
                Function<Integer, Double> truth =
                        k -> RareCase.exact(rare.study(k)).value(rare.focus()).estimate();
                int lastFailing = 4 * random.nextInt(3);
                double share = random.nextDouble();
                double target = share * truth.apply(lastFailing + 4) + (1 - share) * truth.apply(lastFailing);
                SizeResult result = size(rare, target, random);
                searches.incrementAndGet();
                if (result.getAnswer() != null) {
                    answers.incrementAndGet();
                    wrong.addAndGet(truth.apply((int) result.getAnswer().getValue()) > target ? 1 : 0);
                }
            }
        });
        String summary = searches + " searches, " + answers + " with an answer, " + wrong + " of them false";
        show("Sizing", summary);
        assertTrue(wrong.get() <= 0.05 * searches.get() && answers.get() >= searches.get() / 4, summary);
    }

    private static SizeResult size(RareCase rare, double target, SplittableRandom random) {
        return Sizing.run(
                rare.file(),
                rare.options(options -> {
                    options.getVary().add("k=0:20:4");
                    options.getUntil().add(rare.focusName() + " <= " + target);
                    options.getCommands()
                            .addAll(random.nextBoolean() ? List.of(Command.RUN) : List.of(Command.RUN, Command.BOUNDS));
                    options.setSamples(PATIENCE * rare.samples());
                    options.setSeed(random.nextInt(1 << 20));
                }),
                rare.study().environment());
    }

    /** Here every state, and so all that can happen, is expected in hundreds of observations. */
    @ParameterizedTest
    @ValueSource(strings = {"trajectories", "samples"})
    void whereAllIsSeenOftenIntervalsAreHardlyWider(String estimator) {
        double widest = 0;
        for (String event : OFTEN_SEEN_EVENTS) {
            for (String way : List.of(
                    "to: b", "to: b, probability: 0.6, if-full: block", "to: [b, c], choose: shortest", "to: [c, b]")) {
                NetworkStudy study = new NetworkStudy(
                        Fixtures.model(OFTEN_SEEN.formatted(way, event)),
                        Fixtures.options(options -> options.setEstimator(estimator)),
                        Fixtures.QUIET);
                Estimates estimates = new Experiment(
                                SteadyStateMethod.of(study).plan(List.of()).plan(),
                                List.of(),
                                StopRule.atSamples(estimator.equals("samples") ? 50_000 : 300))
                        .run(0.95, new ThreadRunner(2), Monitor.NONE, soFar -> {})
                        .estimates();
                for (Measure measure : new MeasureNames(study.model()).all().toList()) {
                    Interval now = estimates.value(measure);
                    boolean isTimeInNetwork = measure instanceof Measure.OfNetwork overall
                            && overall.kind() == NetworkMeasure.RESPONSE_TIME;
                    if (isTimeInNetwork && event.contains("fork")) {
                        // Where customers split, their time in the network has no value and so no interval.
                        assertTrue(Double.isNaN(now.estimate()), now::toString);
                        continue;
                    }
                    Interval before = released(estimates, measure);
                    double growth =
                            now.high() == now.low() ? 1 : (now.high() - now.low()) / (before.high() - before.low());
                    assertTrue(
                            growth <= 1.05,
                            () -> way + " " + event + " " + measure + ": " + now + " against " + before);
                    widest = Math.max(widest, growth);
                }
            }
        }
        show("The widest interval over that of 0.1.0 where all is seen often, estimator " + estimator, widest);
    }

    private static void show(String heading, Object figures) {
        if (IS_WHOLE) {
            System.out.println("\n" + heading + "\n" + figures);
        }
    }
}
