package org.hindsight.experiment.internal.batch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.hindsight.experiment.internal.Monitor;

/**
 * A job whose batches add up to a sum of the same type, which can be sent to another machine or kept in a file. A sum
 * that is written and read again, or added to an empty one, must behave as it did to the last digit.
 *
 * @param <B> the sum of one or more batches
 */
public interface SummableJob<B> extends BatchJob<B> {
    /** The planned work for a sample. It is the same on every machine. */
    double eventsPerSample();

    B emptySum();

    /** Adds to a sum the one that follows it, which stays as it is. */
    void add(B sum, B later);

    void write(B sum, DataOutput out) throws IOException;

    B read(DataInput in) throws IOException;

    /** Writes what the samples showed, without what they cost, which a faster release changes. */
    default void writeFindings(B sum, DataOutput out) throws IOException {
        write(sum, out);
    }

    default byte[] encode(B sum) {
        return Bytes.written(out -> write(sum, out));
    }

    default B decode(byte[] bytes) {
        return Bytes.read(bytes, this::read);
    }

    /**
     * A digest of how the work is cut and of what the first samples give. Two jobs with the same fingerprint draw from
     * the same random streams, so that their sums may be added.
     */
    default String fingerprint(Monitor monitor) {
        return Bytes.digest(Bytes.written(out -> {
            Blocks blocks = new Blocks(this, Long.MAX_VALUE);
            for (int power = 0; power < 50; power++) {
                out.writeLong(blocks.endOf((long) batchSize() << power));
            }
            writeFindings(newWorker(monitor).compute(0, Math.min(batchSize(), 64)), out);
        }));
    }
}
