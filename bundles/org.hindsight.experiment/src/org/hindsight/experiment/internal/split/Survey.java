package org.hindsight.experiment.internal.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The usual states of a terrain, from one plain walk, and the first guesses at a score that they suggest. */
final class Survey<S> {
    private static final int STATES = 1024;
    private static final double LEAST_EVENTS = 1 << 16;
    private static final double MEMORIES = 32;

    /** A rate of decay is read off the lengths beyond this share of the time. */
    private static final double TAIL = 0.25;

    /** For a queue that was never seen to move that way. */
    private static final double STEEPEST = 3;

    private static final double FLATTEST_KEY = 0.03;

    /** With a little less than their due, other queues still grow where that pays, and do not wander where it does not. */
    private static final double CAUTION = 0.85;

    private static final int MOST_HELPERS = 12;
    private static final double LEAST_REACH = 0.01;

    private final Cell<S> cell;
    private final Terrain<S> terrain;
    private final int[] capacities;
    private final List<S> states = new ArrayList<>();
    private final int[] directions;

    /** The keys, and then the queues that help them most. */
    private final int[] features;

    /** For each feature, its lengths in rising order. */
    private final int[][] seen;

    Survey(Cell<S> cell, Walker<S> walker) {
        this.cell = cell;
        terrain = cell.terrain();
        capacities = terrain.landscape().capacities();
        features = features(cell);
        seen = new int[features.length][STATES];
        walker.weigh(new long[capacities.length]);
        walker.restore(walker.begin(0, true).get(0).state());
        for (int state = 0; state < STATES; state++) {
            walker.advance(Long.MIN_VALUE, Long.MAX_VALUE, span() / STATES, false);
            states.add(walker.save(null));
            for (int feature = 0; feature < features.length; feature++) {
                seen[feature][state] = walker.lengths()[features[feature]];
            }
        }
        walker.takeYield();
        Arrays.stream(seen).forEach(Arrays::sort);
        directions = IntStream.range(0, cell.keys().length).map(this::direction).toArray();
    }

    private static int[] features(Cell<?> cell) {
        Terrain<?> terrain = cell.terrain();
        double[] reach = new double[terrain.landscape().capacities().length];
        for (int key : cell.keys()) {
            double[] own = terrain.landscape().reach(key);
            Arrays.setAll(reach, queue -> Math.max(reach[queue], own[queue]));
        }
        Arrays.stream(cell.keys()).forEach(key -> reach[key] = 0);
        return IntStream.concat(
                        Arrays.stream(cell.keys()),
                        IntStream.range(0, reach.length)
                                .filter(queue -> reach[queue] >= LEAST_REACH)
                                .boxed()
                                .sorted(Comparator.comparingDouble(queue -> -reach[queue]))
                                .limit(MOST_HELPERS)
                                .mapToInt(Integer::intValue))
                .toArray();
    }

    /** A time in which the network shows all its usual states. */
    double span() {
        return Math.max(LEAST_EVENTS * terrain.timeAnEvent(), MEMORIES * terrain.memory());
    }

    List<S> states() {
        return states;
    }

    int[] features() {
        return features.clone();
    }

    /** 1 if the part needs this key to be long, and -1 if short. */
    private int direction(int key) {
        int usual = seen[key][STATES / 2];
        for (boolean othersFree : new boolean[] {true, false}) {
            boolean up = mayYield(key, usual, capacities[features[key]], othersFree);
            if (up != mayYield(key, 0, usual, othersFree)) {
                return up ? 1 : -1;
            }
        }
        return 2L * usual <= capacities[features[key]] ? 1 : -1;
    }

    private boolean mayYield(int key, int shortest, int longest, boolean othersFree) {
        int[] low = new int[capacities.length];
        int[] high = capacities.clone();
        for (int other = 0; !othersFree && other < cell.keys().length; other++) {
            low[features[other]] = seen[other][STATES / 2];
            high[features[other]] = seen[other][STATES / 2];
        }
        low[features[key]] = shortest;
        high[features[key]] = longest;
        return cell.mayYield(low, high);
    }

    /** By how many factors of e the chance of a length falls with each further customer in this direction. */
    private double decay(int feature, int direction) {
        int[] lengths = seen[feature];
        int end = direction > 0 ? capacities[features[feature]] : 0;
        int from = lengths[(int) (STATES * (direction > 0 ? 1 - TAIL : TAIL))];
        int edge = from == end ? end - direction : from;
        long beyond = Arrays.stream(lengths)
                .filter(length -> direction * (length - edge) > 0)
                .count();
        long before = Arrays.stream(lengths)
                .filter(length -> direction * (length - edge) >= 0 && length != end)
                .count();
        return beyond == 0 ? STEEPEST : Math.max(0, Math.min(STEEPEST, StrictMath.log((double) before / beyond)));
    }

    /**
     * Weights by feature, in factors of e for each customer. The first lets the helpers count as far as their customers
     * reach a key, and no more than it costs to pile them up. The second does so for short rivals too, and the last has
     * the keys alone, and alike.
     */
    List<double[]> guesses() {
        double[] wide = new double[features.length];
        double least = STEEPEST;
        for (int key = 0; key < directions.length; key++) {
            double own = Math.max(FLATTEST_KEY, decay(key, directions[key]));
            wide[key] = directions[key] * own;
            least = Math.min(least, own);
            double[] reach = terrain.landscape().reach(features[key]);
            for (int helper = directions.length; directions[key] > 0 && helper < features.length; helper++) {
                double due = StrictMath.log1p(reach[features[helper]] * StrictMath.expm1(own));
                wide[helper] = Math.max(wide[helper], CAUTION * Math.min(due, decay(helper, 1)));
            }
        }
        double[] flat = wide.clone();
        for (int rival : cell.shortRivals()) {
            IntStream.range(cell.hasLongRival() ? 1 : directions.length, features.length)
                    .filter(feature -> features[feature] == rival)
                    .forEach(feature -> wide[feature] = 0);
        }
        double[] narrow = new double[features.length];
        for (int key = 0; key < directions.length; key++) {
            narrow[key] = directions[key] * least;
        }
        List<double[]> guesses = new ArrayList<>();
        Stream.of(wide, flat, narrow)
                .filter(guess -> guesses.stream().noneMatch(earlier -> Arrays.equals(earlier, guess)))
                .forEach(guesses::add);
        return guesses;
    }
}
