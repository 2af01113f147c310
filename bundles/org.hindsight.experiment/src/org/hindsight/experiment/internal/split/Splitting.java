package org.hindsight.experiment.internal.split;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Plan;

/** Decides which of a run's measures are split, runs their pilots, and shares out the work. */
public final class Splitting {
    /** As options and results name the estimator. */
    public static final String NAME = "splitting";

    /** A measure is too rare if so many of the engine's events, and observations, do not show it often. */
    private static final double EVENTS_OF_A_LOOK = 1 << 21;

    private static final int SAMPLES_OF_A_LOOK = 16;

    /** Far beyond the indexes of any run. */
    private static final long FIRST_OF_A_LOOK = 1L << 60;

    /** Parts that together are below this share of the largest are left out, and widen the interval. */
    private static final double NEGLIGIBLE = 1e-4;

    /** An observation spends on each mean from once to so many times its own events, to get the next number of sightings. */
    private static final double TIMES_THE_PLAN = 6;

    private static final double SIGHTINGS = 4;

    /** A place of loss with less than this share of the work has no interval of its own that would say much. */
    private static final double WORTH_SHOWING = 0.15;

    private final Plan<?> base;
    private final RareParts parts;
    private final long seed;
    private final int threads;
    private final Monitor monitor;
    private final Map<Terrain<?>, List<SplittingPilot.Finding<?>>> findings = new LinkedHashMap<>();

    /** For each cell that is walked, its events in an observation. */
    private final Map<SplittingPilot.Finding<?>, Double> events = new LinkedHashMap<>();

    /** For each mean that is split, its events in an observation. */
    private final Map<Measure, Double> reached = new LinkedHashMap<>();

    private final Map<Measure, String> obstacles = new LinkedHashMap<>();

    /** @param obstacles for each measure that is not split after all, why: to follow "since" */
    public record Outcome(Plan<?> plan, Map<Measure, String> obstacles) {}

    public Splitting(Plan<?> base, RareParts parts, long seed, int threads, Monitor monitor) {
        this.base = base;
        this.parts = parts;
        this.seed = seed;
        this.threads = threads;
        this.monitor = monitor;
    }

    /** Those of these measures that the plan sees too seldom, by a short run of it on streams of its own. */
    public List<Measure> tooRare(List<Measure> measures) {
        Estimates look = look(base);
        double often = 2 / Math.sqrt(Seen.OFTEN);
        return measures.stream()
                .filter(measure -> look.plain(measure).estimate() == 0
                        ? look.relativeError(measure) > 0
                        : look.plainError(measure) > often)
                .toList();
    }

    private <B> Estimates look(Plan<B> plan) {
        Plan.Growing<B> estimates = plan.newEstimates(0.95);
        int samples = (int) Math.max(
                SAMPLES_OF_A_LOOK,
                EVENTS_OF_A_LOOK / parts.eventCost() / plan.job().eventsPerSample());
        new ThreadRunner(threads).sum(plan.job(), FIRST_OF_A_LOOK, FIRST_OF_A_LOOK + samples, monitor, sum -> {
            estimates.merge(sum);
            return true;
        });
        monitor.checkCancelled();
        return estimates;
    }

    /** @param measures each of a {@linkplain RareParts#isOfRareKind rare kind} */
    public Outcome of(List<Measure> measures) {
        for (Measure measure : measures) {
            parts.objectionTo(measure)
                    .or(() -> learn(RareMean.topOf(measure)))
                    .ifPresent(obstacle -> obstacles.put(measure, obstacle));
        }
        if (reached.isEmpty()) {
            return new Outcome(base, obstacles);
        }
        List<SplittingPilot.Finding<?>> walked = List.copyOf(events.keySet());
        List<Effort<?>> efforts = walked.stream()
                .<Effort<?>>map(finding -> Effort.of(finding, events.get(finding)))
                .toList();
        List<RareMean> means = Stream.concat(reached.keySet().stream(), placesOfLoss())
                .distinct()
                .map(measure -> mean(measure, walked))
                .toList();
        return new Outcome(new SplittingPlan<>(base, efforts, means, parts.eventCost(), seed), obstacles);
    }

    /** The queues whose losses are walked anyway, as parts of the network's. */
    private Stream<Measure> placesOfLoss() {
        return reached.keySet().stream()
                .filter(Measure.OfNetwork.class::isInstance)
                .flatMap(whole -> IntStream.range(0, base.queues())
                        .<Measure>mapToObj(queue -> new Measure.OfQueue(
                                queue, ((Measure.OfNetwork) whole).customerClass(), QueueMeasure.LOSS_RATE))
                        .filter(loss -> findings.keySet().containsAll(parts.of(loss))
                                && findingsOf(loss)
                                                .mapToDouble(finding -> events.getOrDefault(finding, 0.0))
                                                .sum()
                                        >= WORTH_SHOWING * reached.get(whole)));
    }

    private Stream<SplittingPilot.Finding<?>> findingsOf(Measure measure) {
        return parts.of(measure).stream().flatMap(terrain -> findings.get(terrain).stream());
    }

    private RareMean mean(Measure measure, List<SplittingPilot.Finding<?>> walked) {
        return new RareMean(
                measure,
                findingsOf(measure)
                        .mapToInt(walked::indexOf)
                        .filter(position -> position >= 0)
                        .toArray(),
                findingsOf(measure)
                        .filter(finding -> !events.containsKey(finding))
                        .mapToDouble(SplittingPilot.Finding::atMost)
                        .sum());
    }

    /** Returns why it cannot be split, if it cannot. */
    private Optional<String> learn(Measure measure) {
        List<Terrain<?>> own = parts.of(measure).stream()
                .sorted(Comparator.comparingDouble(terrain -> -terrain.atMost()))
                .toList();
        double total = 0;
        for (int first = 0; first < own.size(); ) {
            // Each wave knows what the earlier ones found, and their sizes do not depend on the threads.
            List<Terrain<?>> wave = own.subList(first, Math.min(own.size(), 2 * first + 1));
            runPilots(wave, NEGLIGIBLE * total / own.size());
            total += wave.stream()
                    .flatMap(terrain -> findings.get(terrain).stream())
                    .mapToDouble(SplittingPilot.Finding::estimate)
                    .sum();
            first += wave.size();
        }
        if (total == 0) {
            return Optional.of(
                    own.isEmpty() ? "it is always 0" : "its pilot found no way to the states in which it is above 0");
        }
        List<SplittingPilot.Finding<?>> seen = findingsOf(measure)
                .filter(finding -> finding.ladder().isPresent())
                .toList();
        double plain = base.job().eventsPerSample();
        double budget = Math.max(plain, Math.min(TIMES_THE_PLAN * plain, SIGHTINGS * Effort.eventsASighting(seen)));
        double[] shares = Effort.shares(seen);
        for (int part = 0; part < shares.length; part++) {
            events.merge(seen.get(part), shares[part] * budget, Math::max);
        }
        reached.put(measure, budget);
        return Optional.empty();
    }

    private void runPilots(List<Terrain<?>> wave, double negligible) {
        List<Terrain<?>> open = wave.stream()
                .filter(terrain ->
                        findings.getOrDefault(terrain, List.of()).stream().noneMatch(events::containsKey))
                .toList();
        BatchJob<List<SplittingPilot.Finding<?>>> job = new BatchJob<>() {
            @Override
            public int batchSize() {
                return 1;
            }

            @Override
            public Worker<List<SplittingPilot.Finding<?>>> newWorker(Monitor own) {
                return (index, count) -> SplittingPilot.run(open.get((int) index), parts.eventCost(), negligible, own);
            }
        };
        new ThreadRunner(threads).run(job, open.size(), monitor, found -> {
            findings.put(found.get(0).cell().terrain(), found);
            return true;
        });
        monitor.checkCancelled();
    }
}
