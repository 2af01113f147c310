package org.hindsight.experiment.internal.batch;

import java.util.function.Predicate;
import org.hindsight.experiment.internal.Monitor;

/** Computes a job's {@link Blocks} somewhere, and hands them over in the order of their indexes. */
public interface BlockRunner {
    /**
     * Runs the indexes from {@code start}, where a block begins, to {@code end}, until the merger returns false or the
     * monitor cancels. Either way the merger, which is called on this thread, has seen an unbroken run of whole blocks.
     */
    <B> void sum(SummableJob<B> job, long start, long end, Monitor monitor, Predicate<B> merger);
}
