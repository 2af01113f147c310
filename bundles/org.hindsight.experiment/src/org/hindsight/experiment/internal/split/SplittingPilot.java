package org.hindsight.experiment.internal.split;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.interval.Seen;

/** Learns a ladder for one cell. It bears on the cost of an estimate, and never on its mean. */
final class SplittingPilot<S> {
    private static final int MOST_ROUNDS = 4;

    /** Weights that would change the yields by less than this are left as they are. */
    private static final double SETTLED = 0.15;

    /** A later trial has learnt from an earlier one, and gives way to it only if that was so many times cheaper. */
    private static final double CLEARLY = 1.5;

    /** A cell below this share of the largest needs no walks of its own. */
    private static final double NEGLIGIBLE_CELL = 1e-4;

    private final Cell<S> cell;
    private final Terrain<S> terrain;
    private final Walker<S> walker;
    private final Survey<S> survey;
    private final double eventCost;
    private final double negligible;
    private final List<Trial<S>> trials = new ArrayList<>();
    private double atMost;

    /**
     * What is known of a cell after its pilot.
     *
     * @param ladder empty if the part was never seen. Then only the upper limit means anything
     * @param variance that of the integral over a unit of the walker's time
     * @param events those for a unit of that time
     * @param eventsOfAStart those for one start
     */
    record Finding<S>(
            Cell<S> cell,
            Optional<Ladder> ladder,
            double atMost,
            double estimate,
            double variance,
            double events,
            double eventsOfAStart) {
        static <S> Finding<S> unseen(Cell<S> cell, double atMost) {
            return new Finding<>(cell, Optional.empty(), atMost, 0, 0, 0, 0);
        }

        Finding<S> with(Cell<?> other) {
            return new Finding<>(cell.with(other), ladder, atMost, estimate, variance, events, eventsOfAStart);
        }
    }

    private SplittingPilot(Cell<S> cell, double eventCost, double negligible, Monitor monitor) {
        this.cell = cell;
        terrain = cell.terrain();
        this.eventCost = eventCost;
        this.negligible = negligible;
        walker = cell.newWalker(monitor);
        survey = new Survey<>(cell, walker);
        atMost = terrain.atMost();
    }

    /**
     * The cells of a terrain that were seen, of which the largest takes on the states of the others; or else one finding
     * without a ladder.
     *
     * @param eventCost how many of the engine's events take as long as one of the walker's
     * @param negligible a mean below this need not be found
     */
    static <S> List<Finding<?>> run(Terrain<S> terrain, double eventCost, double negligible, Monitor monitor) {
        List<Finding<S>> findings = new ArrayList<>();
        double largest = 0;
        for (Cell<S> cell : Cell.of(terrain)) {
            findings.add(run(cell, eventCost, Math.max(negligible, NEGLIGIBLE_CELL * largest), monitor));
            largest = Math.max(largest, findings.get(findings.size() - 1).estimate());
        }
        findings.sort(Comparator.comparingDouble(finding -> -finding.estimate()));
        if (largest == 0) {
            return List.of(Finding.unseen(
                    findings.get(0).cell(),
                    Math.min(
                            terrain.atMost(),
                            findings.stream().mapToDouble(Finding::atMost).sum())));
        }
        List<Finding<?>> seen = new ArrayList<>();
        for (Finding<S> finding : findings) {
            if (finding.estimate() > NEGLIGIBLE_CELL * largest) {
                seen.add(finding);
            } else {
                seen.set(0, seen.get(0).with(finding.cell()));
            }
        }
        return seen;
    }

    private static <S> Finding<S> run(Cell<S> cell, double eventCost, double negligible, Monitor monitor) {
        int[] capacities = cell.terrain().landscape().capacities();
        if (!cell.mayYield(new int[capacities.length], capacities)) {
            return Finding.unseen(cell, 0);
        }
        if (cell.terrain().atMost() <= negligible) {
            return Finding.unseen(cell, cell.terrain().atMost());
        }
        SplittingPilot<S> pilot = new SplittingPilot<>(cell, eventCost, negligible, monitor);
        for (double[] guess : pilot.survey.guesses()) {
            if (pilot.atMost > negligible && pilot.trials.stream().noneMatch(Trial::sawEnough)) {
                pilot.improve(guess);
            }
        }
        return pilot.finding();
    }

    private void improve(double[] guess) {
        double[] weights = guess;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Optional<Trial<S>> trial = tryOut(weights);
            if (trial.isEmpty()) {
                return;
            }
            trials.add(trial.get());
            Gradient.Step step = trial.get().gradient().step();
            if (step.spread() < SETTLED
                    || trial.get().sawEnough() && trial.get().estimate() < Seen.OFTEN * negligible) {
                return;
            }
            weights = step.weights();
        }
    }

    private Optional<Trial<S>> tryOut(double[] byFeature) {
        long[] weights = new long[terrain.landscape().capacities().length];
        int[] features = survey.features();
        for (int feature = 0; feature < features.length; feature++) {
            weights[features[feature]] = Math.round(byFeature[feature] * Ladder.UNIT);
        }
        Climb<S> climb = new Climb<>(terrain, walker, survey, weights, eventCost, negligible);
        atMost = climb.ladder().isEmpty() ? Math.min(atMost, climb.atMost()) : atMost;
        try {
            return climb.ladder()
                    .map(ladder -> new Trial<>(walker, ladder, survey, eventCost))
                    .filter(trial -> trial.estimate() > 0);
        } catch (Restart.Runaway tooMany) {
            return Optional.empty();
        }
    }

    private Finding<S> finding() {
        if (trials.isEmpty()) {
            return Finding.unseen(cell, atMost);
        }
        // A poor score misses the rare heavy excursions, and then looks both low and cheap.
        double atLeast = trials.stream()
                .mapToDouble(trial -> trial.estimate() * (1 - 2 / Math.sqrt(trial.sightings())))
                .max()
                .orElseThrow();
        ToDoubleFunction<Trial<S>> cost =
                trial -> trial.cost() * StrictMath.pow(Math.max(1, atLeast / trial.estimate()), 4);
        Trial<S> best = trials.get(0);
        for (Trial<S> later : trials) {
            best = cost.applyAsDouble(later)
                            <= CLEARLY * trials.stream().mapToDouble(cost).min().orElseThrow()
                    ? later
                    : best;
        }
        long before = walker.events();
        walker.begin(1, true);
        return new Finding<>(
                cell,
                Optional.of(best.polished()),
                atMost,
                best.estimate(),
                best.variance(),
                best.eventsAUnitOfTime(),
                walker.events() - before);
    }
}
