package org.hindsight.study.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Gives a sweep's points in their order, and starts some before their turn so that they can share a cluster. */
final class PointsAhead<T> implements AutoCloseable {
    private final int points;
    private final int atOnce;
    private final IntPredicate mayRunEarly;
    private final Environment environment;
    private final BiFunction<Integer, Environment, T> work;
    private final Map<Integer, CompletableFuture<T>> started = new HashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile int turn;
    private volatile boolean closed;

    /** @param work is given a point's position and its part of the environment */
    PointsAhead(
            int points,
            int atOnce,
            IntPredicate mayRunEarly,
            Environment environment,
            BiFunction<Integer, Environment, T> work) {
        this.points = points;
        this.atOnce = atOnce;
        this.mayRunEarly = mayRunEarly;
        this.environment = environment;
        this.work = work;
    }

    /** Waits for the point, and throws what its work threw. */
    T take(int point) {
        turn = point;
        environment.listener().subject("point " + (point + 1) + " of " + points);
        IntStream.range(point + 1, Math.min(points, point + atOnce))
                .filter(mayRunEarly)
                .forEach(later -> started.computeIfAbsent(
                        later, key -> CompletableFuture.supplyAsync(() -> compute(later), threads)));
        CompletableFuture<T> early = started.remove(point);
        try {
            return early == null ? compute(point) : early.join();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failed.getCause();
        }
    }

    private T compute(int point) {
        StudyListener whole = environment.listener();
        StudyListener listener = new StudyListener() {
            @Override
            public boolean isCancelled() {
                return closed || whole.isCancelled();
            }

            @Override
            public void progress(double share) {
                shown().progress((point + share) / points);
            }

            @Override
            public void stage(Stage stage) {
                shown().stage(stage);
            }

            @Override
            public void advise(String advice) {
                shown().advise(advice);
            }

            private StudyListener shown() {
                return turn == point ? whole : StudyListener.SILENT;
            }
        };
        listener.progress(0);
        return work.apply(point, environment.with(listener));
    }

    /** Stops the points whose turn never came, and waits for them, since they use the cluster and the checkpoint. */
    @Override
    public void close() {
        closed = true;
        threads.shutdown();
        started.values().forEach(early -> early.exceptionally(unwanted -> null).join());
    }
}
