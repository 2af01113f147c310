package org.hindsight.study.internal.exact;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.analysis.internal.solver.BalanceSolver;
import org.hindsight.analysis.internal.solver.ExactSolution;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;

/** The balance equations of a model whose state is its lengths alone. */
final class LengthsSolver implements Solver {
    private static final BigInteger BRIEF_STATES = BigInteger.valueOf(300_000);

    private final LengthsChain chain;
    private final boolean isForeseen;

    /** @param isForeseen whether to say only what a solution would hold, which takes no solving and gives no value */
    LengthsSolver(LengthsChain chain, boolean isForeseen) {
        this.chain = chain;
        this.isForeseen = isForeseen;
    }

    static boolean isBrief(QueueingNetwork network) {
        return BalanceSolver.states(network).compareTo(BRIEF_STATES) <= 0;
    }

    @Override
    public Approach approach() {
        return Approach.LENGTHS;
    }

    @Override
    public Optional<String> objection() {
        return Optional.empty();
    }

    @Override
    public Optional<String> objection(Measure measure) {
        return chain.timeMeasures().contains(measure)
                ? Optional.of("the balance equations do not give the times of single customers")
                : Optional.empty();
    }

    @Override
    public void requireWithinLimit() {
        BalanceSolver.requireWithinLimit(chain.network());
    }

    @Override
    public ExactValues solve(ExactMethod.Patience patience, Monitor monitor) {
        if (isForeseen) {
            return new Values(Optional.empty());
        }
        if (patience != ExactMethod.Patience.FULL && !isBrief(chain.network())) {
            throw new LimitException("the model has too many states for a quick solution", "solve it on its own");
        }
        return new Values(Optional.of(BalanceSolver.solve(chain.network(), chain.rewards(), monitor)));
    }

    private final class Values implements ExactValues {
        private final Optional<ExactSolution> solution;

        Values(Optional<ExactSolution> solution) {
            this.solution = solution;
        }

        @Override
        public Interval value(Measure measure) {
            return whyMissing(measure).isPresent()
                    ? Interval.UNDEFINED
                    : solution.orElseThrow().value(measure);
        }

        @Override
        public double[] distribution(int queue) {
            return solution.orElseThrow().distribution(queue);
        }

        @Override
        public String method() {
            return solution.orElseThrow().method();
        }

        @Override
        public String reason() {
            return "The balance equations were solved.";
        }

        @Override
        public Optional<String> whyMissing(Measure measure) {
            return objection(measure);
        }

        @Override
        public Optional<ChainFacts> chain() {
            long states = BalanceSolver.states(chain.network()).longValue();
            return Optional.of(new ChainFacts(
                    states, 0, solution.map(ExactSolution::residual).orElse(Double.NaN), List.of()));
        }
    }
}
