package org.hindsight.experiment.internal;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Threads that stay for a moment after their work, since a new one can take milliseconds to get a core. */
public final class SpareThreads {
    private static final Executor POOL = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 2, TimeUnit.SECONDS, new SynchronousQueue<>(), SpareThreads::daemon);

    private SpareThreads() {}

    /** Starts the work at once. It does not keep the process alive. */
    public static void start(Runnable work) {
        POOL.execute(work);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "Hindsight sampler");
        thread.setDaemon(true);
        return thread;
    }
}
