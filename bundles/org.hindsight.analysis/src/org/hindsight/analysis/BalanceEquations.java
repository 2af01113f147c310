package org.hindsight.analysis;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.hindsight.analysis.internal.solver.BalanceSolver;
import org.hindsight.engine.Measures;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.SteadyState;

/** Solves a small network's Markov chain outright. */
public final class BalanceEquations {
    private BalanceEquations() {}

    /**
     * The exact value of every measure. Interrupting the thread ends the call with a {@link CancellationException}.
     *
     * @throws IllegalArgumentException if the network has more than 1,100,000 states or no single steady state, or its
     *     equations do not converge
     */
    public static Measures solve(QueueingNetwork network) {
        try {
            return new Solution(
                    BalanceSolver.solve(network, List.of(), Thread.currentThread()::isInterrupted), network.size());
        } catch (LimitException | UnsuitableModelException refusal) {
            throw new IllegalArgumentException(refusal.getMessage(), refusal);
        }
    }

    private record Solution(SteadyState values, int queues) implements Measures {
        @Override
        public Value ofQueue(int queue, String name) {
            return value(
                    new Measure.OfQueue(Objects.checkIndex(queue, queues), Definition.named(name, QueueMeasure.ALL)));
        }

        @Override
        public Value ofNetwork(String name) {
            return value(new Measure.OfNetwork(Definition.named(name, NetworkMeasure.ALL)));
        }

        @Override
        public double[] distribution(int queue) {
            return values.distribution(Objects.checkIndex(queue, queues));
        }

        private Value value(Measure measure) {
            double exact = values.value(measure).estimate();
            return new Value(exact, exact, exact);
        }
    }
}
