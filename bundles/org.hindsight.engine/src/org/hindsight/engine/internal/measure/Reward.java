package org.hindsight.engine.internal.measure;

import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.measure.Range;

/** A user's function of the state, whose steady-state mean is a measure. It is called from several threads at once. */
public interface Reward {
    /** The value in a state; not finite where the function is undefined. */
    double valueAt(int[] lengths);

    /** A range that holds the value of every state from low to high. */
    Range rangeOver(int[] low, int[] high);

    /** About how many operations {@link #valueAt} takes. */
    int cost();

    /** The parts that vary, which add up to this function but for a constant, in a network of so many queues. */
    default List<Term> terms(int queues) {
        return List.of(new Term(1, this, IntStream.range(0, queues).toArray(), false));
    }

    /** Those whose lengths it reads, in a network of so many queues. */
    default int[] queuesRead(int queues) {
        return terms(queues).stream()
                .flatMapToInt(term -> IntStream.of(term.queues()))
                .distinct()
                .toArray();
    }
}
