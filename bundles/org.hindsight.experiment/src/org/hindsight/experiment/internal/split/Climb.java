package org.hindsight.experiment.internal.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * Finds how rare each score is, one rung at a time. Excursions start from states in which the last rung was reached,
 * and the share of their time above the next one is that of the steady state. It gives a first ladder, and no estimate.
 */
final class Climb<S> {
    /** A rung is measured by so many excursions that reach the next. */
    private static final int CROSSINGS = 128;

    private static final int MOST_ENTRANCES = 512;
    private static final long EVENTS_A_TRY = 1 << 19;

    /** For a step that no smaller one can replace. */
    private static final long EVENTS_OF_A_LAST_TRY = 1 << 23;

    private static final long MOST_EVENTS = 1 << 27;

    /** The squares of rarer values would leave the range of a double. */
    private static final double LEAST_LOG_SHARE = StrictMath.log(1e-100);

    /** Walks are split up to the rung below which this share of the mean lies. */
    private static final double SPLIT_UP_TO = 0.75;

    private final Terrain<S> terrain;
    private final Walker<S> walker;
    private final long[] weights;
    private final double span;
    private final List<Ladder.Rung> rungs = new ArrayList<>();

    /** What each stretch between two rungs adds to the mean. The first lies below all rungs. */
    private final List<Double> parts = new ArrayList<>();

    private double total;
    private double richest;
    private double logShare;
    private double unseenShare = 1;
    private List<S> pool;
    private long floor = Long.MIN_VALUE;

    /** @param negligible it gives up once the mean must be below this */
    Climb(Terrain<S> terrain, Walker<S> walker, Survey<S> survey, long[] weights, double eventCost, double negligible) {
        this.terrain = terrain;
        this.walker = walker;
        this.weights = weights;
        span = survey.span();
        pool = survey.states();
        walker.weigh(weights);
        int[] capacities = terrain.landscape().capacities();
        long highest = IntStream.range(0, weights.length)
                .mapToLong(queue -> Math.max(0, weights[queue]) * capacities[queue])
                .sum();
        long finest = Arrays.stream(weights)
                .map(Math::abs)
                .filter(weight -> weight > 0)
                .min()
                .orElse(1);
        long base = usualScore();
        double step = Ladder.UNIT;
        for (long end = walker.events() + (long) (MOST_EVENTS / eventCost);
                walker.events() < end && !isHighEnough(negligible); ) {
            boolean isLastTry = step <= finest || base >= highest;
            long next = base >= highest ? Long.MAX_VALUE : Math.min(highest, base + (long) Math.ceil(step));
            Stage stage = new Stage(
                    next, (long) ((isLastTry && base < highest ? EVENTS_OF_A_LAST_TRY : EVENTS_A_TRY) / eventCost));
            if (stage.entrances.isEmpty() && !isLastTry) {
                step /= 4;
                continue;
            }
            keep(stage);
            if (stage.entrances.isEmpty()) {
                break;
            }
            base = floor;
            step = Math.max(
                    1,
                    step * Math.max(0.5, Math.min(2, StrictMath.log(Ladder.COPIES) / -StrictMath.log(stage.share()))));
        }
    }

    private long usualScore() {
        long[] scores = new long[pool.size()];
        for (int state = 0; state < scores.length; state++) {
            walker.restore(pool.get(state));
            scores[state] = walker.score();
        }
        Arrays.sort(scores);
        return scores[scores.length / 2];
    }

    private boolean isHighEnough(double negligible) {
        double share = StrictMath.exp(logShare);
        return logShare < LEAST_LOG_SHARE
                || (total > 0
                        ? share * Math.min(terrain.peak(), 10 * richest) < 0.1 * total
                        : share * terrain.peak() < negligible);
    }

    private void keep(Stage stage) {
        parts.add(StrictMath.exp(logShare) * stage.yield / (stage.below + stage.above));
        total += parts.get(parts.size() - 1);
        richest = Math.max(richest, stage.below > 0 ? stage.yield / stage.below : 0);
        if (stage.entrances.isEmpty()) {
            unseenShare = Math.min(1, Seen.OFTEN * terrain.memory() / stage.below);
            return;
        }
        logShare += StrictMath.log(stage.share());
        floor = stage.lowest;
        pool = stage.entrances;
        rungs.add(new Ladder.Rung(floor, logShare));
    }

    /** Empty if the part was never seen above 0. */
    Optional<Ladder> ladder() {
        if (total == 0) {
            return Optional.empty();
        }
        int first = 0;
        while (parts.get(first) == 0) {
            first++;
        }
        int last = first;
        for (double sum = parts.get(last); sum < SPLIT_UP_TO * total; sum += parts.get(last)) {
            last++;
        }
        return Optional.of(Ladder.through(
                rungs.subList(0, last),
                weights,
                first < 2 ? Long.MIN_VALUE : rungs.get(first - 2).score()));
    }

    /** About the most that the mean can be, if the part was never seen. */
    double atMost() {
        return Math.min(terrain.atMost(), Ladder.COPIES * StrictMath.exp(logShare) * unseenShare * terrain.peak());
    }

    /** Excursions from the pool, each until it falls below the floor. */
    private final class Stage {
        private final List<S> entrances = new ArrayList<>();
        private final long next;
        private long entered;
        private long lowest = Long.MAX_VALUE;
        private double below;
        private double above;
        private double yield;

        Stage(long next, long events) {
            this.next = next;
            long end = walker.events() + Math.max(events, (long) (span / terrain.timeAnEvent()));
            int crossings = 0;
            for (int start = 0; crossings < CROSSINGS && walker.events() < end; start++) {
                long before = entered;
                // The pool's neighbours are alike, so it is taken in a scattered order.
                walker.restore(pool.get((int) Long.remainderUnsigned(RandomStream.mix(start + 1L), pool.size())));
                follow();
                crossings += entered > before ? 1 : 0;
            }
        }

        private void follow() {
            double left = floor == Long.MIN_VALUE ? span / CROSSINGS : span;
            while (left > 0 && walker.score() >= floor) {
                boolean isAbove = walker.score() >= next;
                if (isAbove) {
                    enter();
                }
                double time = isAbove
                        ? walker.advance(next, Long.MAX_VALUE, left, false)
                        : walker.advance(floor, next, left, true);
                double gained = walker.takeYield();
                left -= time;
                above += isAbove ? time : 0;
                below += isAbove ? 0 : time;
                yield += isAbove ? 0 : gained;
            }
        }

        /** Keeps each entrance with the same chance. */
        private void enter() {
            lowest = Math.min(lowest, walker.score());
            long place = Long.remainderUnsigned(RandomStream.mix(++entered), entered);
            if (entrances.size() < MOST_ENTRANCES) {
                entrances.add(walker.save(null));
            } else if (place < MOST_ENTRANCES) {
                entrances.set((int) place, walker.save(entrances.get((int) place)));
            }
        }

        double share() {
            return above / (below + above);
        }
    }
}
