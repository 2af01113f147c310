package org.hindsight.experiment.internal.batch;

import java.util.function.Predicate;
import org.hindsight.experiment.internal.Monitor;

/** Computes a job's batches somewhere, and hands them over in the order of their indexes. */
public interface BatchRunner extends BlockRunner {
    /**
     * Runs the indexes below {@code end}, until the merger returns false or the monitor cancels. Either way the merger,
     * which is called on this thread, has seen an unbroken prefix of them.
     */
    <B> void run(BatchJob<B> job, long end, Monitor monitor, Predicate<B> merger);

    /** How many of this machine's threads other work may use in the meantime. */
    default int threads() {
        return 1;
    }

    @Override
    default <B> void sum(SummableJob<B> job, long start, long end, Monitor monitor, Predicate<B> merger) {
        BlockAdder<B> adder = new BlockAdder<>(job, start, end, merger);
        run(adder, end - start, monitor, adder);
    }
}
