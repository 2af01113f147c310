package org.hindsight.experiment.internal.run;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.hindsight.experiment.internal.batch.SummableJob;

/** A method's job with something more observed at each index. Its work is cut as the method's is, unless it says otherwise. */
public abstract class ExtendedJob<B, E> implements SummableJob<Extended<B, E>> {
    protected final SummableJob<B> base;

    protected ExtendedJob(SummableJob<B> base) {
        this.base = base;
    }

    protected abstract E nothingMore();

    protected abstract void addMore(E sum, E later);

    protected abstract void writeMore(E sum, DataOutput out) throws IOException;

    protected abstract void readMore(E empty, DataInput in) throws IOException;

    @Override
    public double eventsPerSample() {
        return base.eventsPerSample();
    }

    @Override
    public int batchSize() {
        return base.batchSize();
    }

    @Override
    public long bytesPerWorker() {
        return base.bytesPerWorker();
    }

    @Override
    public final Extended<B, E> emptySum() {
        return new Extended<>(base.emptySum(), nothingMore());
    }

    @Override
    public final void add(Extended<B, E> sum, Extended<B, E> later) {
        base.add(sum.base(), later.base());
        addMore(sum.more(), later.more());
    }

    @Override
    public final void write(Extended<B, E> sum, DataOutput out) throws IOException {
        base.write(sum.base(), out);
        writeMore(sum.more(), out);
    }

    @Override
    public final void writeFindings(Extended<B, E> sum, DataOutput out) throws IOException {
        base.writeFindings(sum.base(), out);
        writeMore(sum.more(), out);
    }

    @Override
    public final Extended<B, E> read(DataInput in) throws IOException {
        Extended<B, E> sum = new Extended<>(base.read(in), nothingMore());
        readMore(sum.more(), in);
        return sum;
    }

    /** A sum from a release that observed nothing more ends after the method's part. */
    @Override
    public final Extended<B, E> decode(byte[] bytes) {
        ByteArrayInputStream rest = new ByteArrayInputStream(bytes);
        DataInput in = new DataInputStream(rest);
        try {
            Extended<B, E> sum = new Extended<>(base.read(in), nothingMore());
            if (rest.available() > 0) {
                readMore(sum.more(), in);
            }
            return sum;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
