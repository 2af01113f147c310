package org.hindsight.engine.internal.lanes;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.hindsight.experiment.internal.SpareThreads;
import org.hindsight.experiment.internal.UnsuitableModelException;

/**
 * Decides whether some work goes to vector lanes. Vector code is hundreds of times slower than scalar code until it is
 * compiled, and for good on some processors and Javas. So the work goes on without it while a spare thread warms it up,
 * and changes over once it has beaten the scalar code on the same network. Threads may share a race.
 *
 * <p>Work is counted in events of the scalar sampler.
 */
public final class Race {
    /** The system property that can skip the race: {@code always} or {@code never}. */
    public static final String PROPERTY = "hindsight.lanes";

    /** Warming up takes a core about as long as this. */
    private static final long WARM_UP_EVENTS = 1 << 29;

    /** Where it takes its core from the work, the work must be so many times as long. */
    private static final double BUSY_WARM_UPS = 2.5;

    /** A race with compiled code takes about as long as this. */
    private static final long EVENTS_BEFORE_EACH = 1 << 19;

    private static final long LONGEST_NANOS = 10_000_000_000L;
    /** Rounds come in bursts, so that even quick ones run often enough for the compiler to take them up. */
    private static final long BURST_NANOS = 4_000_000;
    /** A burst is followed by a pause of this share of the time so far: the compiler needs the core more. */
    private static final double PAUSE = 1.0 / 40;
    /** After so many lost races, this processor and Java are taken to be unfit. */
    private static final int MOST_LOST = 3;

    private static final int SCALAR_ROUNDS = 3;
    /** Slower code is not yet compiled, and no reason to time its rival. */
    private static final double HOPEFUL_NANOS_AN_EVENT = 20;

    private static final AtomicLong EVENTS_OF_ALL = new AtomicLong();
    private static final AtomicInteger LOST = new AtomicInteger();
    private static final AtomicBoolean RUNNING = new AtomicBoolean();

    private final Entrants entrants;
    private final AtomicLong events = new AtomicLong();
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile boolean hasForecast;
    private volatile LaneProgram winner;

    /** Makes the rivals. Each does a little work at a call, and returns how many events that was. */
    public interface Entrants {
        LaneProgram program(LaneKernel kernel);

        LongSupplier inLanes(LaneProgram program);

        LongSupplier scalar();
    }

    /** @throws UnsuitableModelException if the property demands lanes that this Java lacks, or has an unknown value */
    public Race(Entrants entrants) {
        this.entrants = entrants;
        String choice = System.getProperty(PROPERTY, "auto");
        started.set(!choice.equals("auto"));
        if (choice.equals("always")) {
            winner = entrants.program(VectorModule.kernel()
                    .orElseThrow(() -> new UnsuitableModelException(
                            PROPERTY + " is 'always', but the Vector API is absent",
                            "start Java with --add-modules jdk.incubator.vector")));
        } else if (!choice.equals("auto") && !choice.equals("never")) {
            throw new UnsuitableModelException(PROPERTY + " is '" + choice + "'", "make it auto, always or never");
        }
    }

    /** The program to run in lanes, once they have won. */
    public Optional<LaneProgram> winner() {
        return Optional.ofNullable(winner);
    }

    /**
     * Counts scalar work that was done, and starts the race once the process has done as much as a warm-up costs. Work with
     * a forecast counts for later races alone, as those of a sweep's further points.
     */
    public void count(long work) {
        if (!started.get()) {
            long own = events.addAndGet(work);
            long evidence = EVENTS_OF_ALL.addAndGet(work) - (hasForecast ? own : 0);
            if (evidence >= WARM_UP_EVENTS && own >= EVENTS_BEFORE_EACH) {
                start();
            }
        }
    }

    /** Starts the race at once if this much work, which is yet to come on so many threads, will repay it. */
    public void foresee(double work, int threads) {
        hasForecast = true;
        boolean hasIdleCore = threads < Runtime.getRuntime().availableProcessors();
        if (work >= (hasIdleCore ? 1.0 : BUSY_WARM_UPS) * WARM_UP_EVENTS) {

            start();
        }
    }

    /** One race at a time: several would only keep the compiler from its core. Whoever finds one running asks again later. */
    private void start() {
        if (started.get() || LOST.get() >= MOST_LOST || RUNNING.getAndSet(true)) {
            return;
        }
        if (started.getAndSet(true)) {
            RUNNING.set(false);
        } else {
            SpareThreads.start(this::run);
        }
    }

    private void run() {
        try {
            winner = VectorModule.kernel()
                    .map(entrants::program)
                    .filter(program -> wins(
                            entrants.inLanes(program), entrants.scalar(), System::nanoTime, LockSupport::parkNanos))
                    .orElse(null);
            LOST.addAndGet(winner == null ? 1 : 0);
            // Later races start with most of the warm-up behind them.
            EVENTS_OF_ALL.addAndGet(WARM_UP_EVENTS);
        } catch (LinkageError changedApi) {
            LOST.set(MOST_LOST);
        } finally {
            RUNNING.set(false);
        }
    }

    /** The scalar code's best round counts, since a slow one only shows that the machine was busy. */
    static boolean wins(LongSupplier inLanes, LongSupplier scalar, LongSupplier clock, LongConsumer pause) {
        long start = clock.getAsLong();
        long burstStart = start;
        double toBeat = HOPEFUL_NANOS_AN_EVENT;
        int scalarRounds = 0;
        while (clock.getAsLong() - start < LONGEST_NANOS) {
            if (nanosAnEvent(inLanes, clock) < toBeat) {
                if (scalarRounds++ == SCALAR_ROUNDS) {
                    return true;
                }
                toBeat = Math.min(toBeat, nanosAnEvent(scalar, clock));
            } else if (clock.getAsLong() - burstStart >= BURST_NANOS) {
                pause.accept((long) (PAUSE * (clock.getAsLong() - start)));
                burstStart = clock.getAsLong();
            }
        }
        return false;
    }

    private static double nanosAnEvent(LongSupplier work, LongSupplier clock) {
        long start = clock.getAsLong();
        long done = work.getAsLong();
        return (double) (clock.getAsLong() - start) / done;
    }
}
