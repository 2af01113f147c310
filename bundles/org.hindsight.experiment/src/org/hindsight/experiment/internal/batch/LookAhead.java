package org.hindsight.experiment.internal.batch;

/** Tells a worker which indexes it will be asked for, so that it can work on many at once. It never changes a result. */
public interface LookAhead {
    LookAhead NONE = new LookAhead() {
        @Override
        public int wanted() {
            return 0;
        }

        @Override
        public void expect(long first, long end) {}
    };

    /** How many indexes the worker would like to know beforehand, as things stand. */
    int wanted();

    /** These indexes will be asked for in their order, after those expected so far, unless the work is given up. */
    void expect(long first, long end);
}
