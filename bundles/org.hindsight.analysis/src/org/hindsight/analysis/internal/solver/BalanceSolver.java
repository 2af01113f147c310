package org.hindsight.analysis.internal.solver;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;

/** Finds a network's stationary law from its balance equations: by elimination where affordable, else by aggregation. */
public final class BalanceSolver {
    /** The most states, that is the product of all capacities plus one, that are solved. */
    public static final int MAX_STATES = 1_100_000;

    private static final double EVENTS_PER_STATE = 3000;

    /** No answer is given whose residual is larger. */
    private static final double MAX_RESIDUAL = 1e-10;
    /** Elimination is tried first on a smaller chain if it would be on one of this size. */
    private static final int FEW_STATES = 40_000;
    /** The part of the progress that writing out the chain stands for, and the part up to the finished law. */
    private static final double BUILT = 0.1;

    private static final double SOLVED = 0.95;

    /**
     * What a solution may cost.
     *
     * @param transitions the most transitions of the chain
     * @param workPerState the most multiplications for each state at which elimination is tried first
     * @param work the most multiplications of an elimination
     * @param multipliers the most numbers that an elimination keeps
     * @param cycles the most cycles of an aggregation
     */
    record Budget(int transitions, int workPerState, double work, long multipliers, int cycles) {
        /** Fits a heap of 2 GB. It is fixed, so that the machine never changes a result. */
        static final Budget STANDARD = new Budget(40_000_000, 25_000, 4e10, 90_000_000, 400);

        /** About a second. */
        static final Budget BRIEF = new Budget(2_000_000, 25_000, 2e9, 20_000_000, 100);
    }

    private BalanceSolver() {}

    /** Whether the network has at most {@link #MAX_STATES} states. It takes no time to speak of. */
    public static boolean isWithinLimit(QueueingNetwork network) {
        return states(network).compareTo(BigInteger.valueOf(MAX_STATES)) <= 0;
    }

    /** @throws LimitException unless it {@link #isWithinLimit} */
    public static void requireWithinLimit(QueueingNetwork network) {
        if (!isWithinLimit(network)) {
            throw pastLimit(
                    "the model has %s states, past the limit of %,d for an exact solution",
                    describe(states(network)), MAX_STATES);
        }
    }

    /** Roughly how long solving takes, as so many events of a sampler. */
    public static double costInEvents(QueueingNetwork network) {
        return costInEvents(states(network).doubleValue());
    }

    /** The same for any chain of so many states. */
    public static double costInEvents(double states) {
        return EVENTS_PER_STATE * (states + 100);
    }

    /** The number of states, transient ones included. */
    public static BigInteger states(QueueingNetwork network) {
        return network.stations().stream()
                .map(station -> BigInteger.valueOf(station.capacity() + 1L))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    /**
     * @param rewards what {@code Measure.OfReward} refers to; they are never asked about a transient state
     * @throws LimitException if the network is too large, or the equations do not converge
     * @throws UnsuitableModelException if the network has several steady states, or a custom event misbehaves
     * @throws java.util.concurrent.CancellationException if the monitor says so
     */
    public static ExactSolution solve(QueueingNetwork network, List<Reward> rewards, Monitor monitor) {
        return solve(network, rewards, monitor, Budget.STANDARD);
    }

    static ExactSolution solve(QueueingNetwork network, List<Reward> rewards, Monitor monitor, Budget budget) {
        requireWithinLimit(network);
        monitor.stage(Monitor.Stage.SOLVING);
        Transitions transitions = new Transitions(network, monitor);
        ClosedClass closed = transitions.closedClass(budget.transitions());
        monitor.progress(BUILT);
        ExactSolution.Law law = law(closed, budget, new Stage(monitor));
        ExactSolution solution = new ExactSolution(network, transitions, law, rewards, monitor);
        monitor.progress(1);
        return solution;
    }

    static LimitException pastLimit(String cause, Object... figures) {
        return new LimitException(new Explanation(
                Explanation.format(cause, figures),
                "sample the network, which is exact at any size, or use smaller capacities",
                Explanation.Remedy.SAMPLING));
    }

    private static String describe(BigInteger states) {
        return states.bitLength() < 50
                ? String.format(Locale.ROOT, "%,d", states)
                : String.format(Locale.ROOT, "about %.1e", new BigDecimal(states));
    }

    static ExactSolution.Law law(ClosedClass closed, Budget budget, Monitor monitor) {
        Chain chain = closed.chain();
        double quickWork = Math.min(budget.work(), budget.workPerState() * (double) Math.max(chain.size(), FEW_STATES));
        return eliminate(closed, quickWork, budget, monitor).orElseGet(() -> {
            try {
                return checked("aggregation", closed, Aggregation.solve(chain, budget.cycles(), monitor));
            } catch (LimitException unconverged) {
                return eliminate(closed, budget.work(), budget, monitor).orElseThrow(() -> unconverged);
            }
        });
    }

    private static ExactSolution.Law checked(String method, ClosedClass closed, WideVector weights) {
        double residual = closed.chain().residual(weights);
        if (!(residual <= MAX_RESIDUAL)) {
            throw pastLimit(
                    "the balance equations did not converge: their residual is %.1e, above %.0e",
                    residual, MAX_RESIDUAL);
        }
        return new ExactSolution.Law(method, closed, weights.shares(), residual);
    }

    private static Optional<ExactSolution.Law> eliminate(
            ClosedClass closed, double maxWork, Budget budget, Monitor monitor) {
        Dissection plan = new Dissection(closed, maxWork, budget.multipliers(), monitor);
        return plan.isAffordable()
                ? Optional.of(checked("elimination", closed, Elimination.solve(closed.chain(), plan, monitor)))
                : Optional.empty();
    }

    /** Reports a method's progress as part of the whole, in whole percents and never backwards. */
    private static final class Stage implements Monitor {
        private final Monitor whole;
        private double reported;

        Stage(Monitor whole) {
            this.whole = whole;
        }

        @Override
        public boolean isCancelled() {
            return whole.isCancelled();
        }

        @Override
        public void progress(double share) {
            if (share >= reported + 0.01) {
                reported = share;
                whole.progress(BUILT + (SOLVED - BUILT) * Math.min(1, share));
            }
        }
    }
}
