package org.hindsight.engine.internal.lanes;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.hindsight.experiment.internal.SettingException;
import org.hindsight.experiment.internal.SpareThreads;

/**
 * Decides whether some work goes to vector lanes. Vector code is hundreds of times slower than scalar code until it is
 * compiled, and for good on some processors and Javas. So the work goes on without it while a spare thread warms it up,
 * and changes over once it has beaten the scalar code on the same network. Threads may share it.
 *
 * <p>Work is counted in events of the scalar sampler.
 */
final class Autotuner {
    /** With no idle core, the work to come must be worth so many warm-ups. */
    private static final double BUSY_WARM_UPS = 2.5;

    /** Once the kernel is compiled, a trial takes about as long as so many events. */
    private static final long EVENTS_BEFORE_EACH = 1 << 19;

    private static final long LONGEST_NANOS = 10_000_000_000L;
    /** Rounds come in bursts, so that even quick ones run often enough for the compiler to take them up. */
    private static final long BURST_NANOS = 4_000_000;
    /** A burst is followed by a pause of this share of the time so far: the compiler needs the core more. */
    private static final double PAUSE = 1.0 / 40;

    private static final int SCALAR_ROUNDS = 3;
    /** Slower code is not yet compiled, and no reason to time its rival. */
    private static final double HOPEFUL_NANOS_AN_EVENT = 20;

    private final JitWarmUp warmUp = JitWarmUp.OF_THIS_PROCESS;
    private final Variants variants;
    private final AtomicLong events = new AtomicLong();
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile boolean hasForecast;
    private volatile LaneCodes winner;

    /** Makes the two variants of the work. Each does a little work at a call, and returns how many events that was. */
    interface Variants {
        LaneCodes laneCodes(LaneKernel kernel);

        LongSupplier inLanes(LaneCodes laneCodes);

        LongSupplier scalar();
    }

    /** @throws SettingException if the property demands lanes that this Java lacks, or has an unknown value */
    Autotuner(Variants variants) {
        this.variants = variants;
        String choice = System.getProperty(VectorLanes.PROPERTY, "auto");
        started.set(!choice.equals("auto"));
        if (choice.equals("always")) {
            winner = variants.laneCodes(VectorModule.kernel()
                    .orElseThrow(() -> new SettingException(
                            VectorLanes.PROPERTY + " is 'always', but the Vector API is absent",
                            "start Java with --add-modules jdk.incubator.vector")));
        } else if (!choice.equals("auto") && !choice.equals("never")) {
            throw new SettingException(VectorLanes.PROPERTY + " is '" + choice + "'", "make it auto, always or never");
        }
    }

    /** The codes to run in lanes, once they have won. */
    Optional<LaneCodes> winner() {
        return Optional.ofNullable(winner);
    }

    /**
     * Counts scalar work that was done, and starts the trial once the process has done as much as a warm-up costs. Work that
     * had a forecast was judged by it already, and counts only towards later trials, such as those of a sweep's next points.
     */
    void count(long work) {
        if (!started.get()) {
            long own = events.addAndGet(work);
            long evidence = warmUp.addScalarEvents(work) - (hasForecast ? own : 0);
            if (evidence >= JitWarmUp.COST_IN_EVENTS && own >= EVENTS_BEFORE_EACH) {
                start();
            }
        }
    }

    /** Starts the trial at once if this much work, which is yet to come on so many threads, will repay it. */
    void foresee(double work, int threads) {
        hasForecast = true;
        boolean hasIdleCore = threads < Runtime.getRuntime().availableProcessors();
        if (work >= (hasIdleCore ? 1.0 : BUSY_WARM_UPS) * JitWarmUp.COST_IN_EVENTS) {
            start();
        }
    }

    /** If another trial is running, the next count or forecast asks again. */
    private void start() {
        if (started.get() || !warmUp.tryBeginTrial()) {
            return;
        }
        if (started.getAndSet(true)) {
            warmUp.endTrial();
        } else {
            SpareThreads.start(this::run);
        }
    }

    private void run() {
        try {
            winner = VectorModule.kernel()
                    .map(variants::laneCodes)
                    .filter(laneCodes -> wins(
                            variants.inLanes(laneCodes), variants.scalar(), System::nanoTime, LockSupport::parkNanos))
                    .orElse(null);
            warmUp.noteOutcome(winner != null);
        } catch (LinkageError changedApi) {
            warmUp.giveUp();
        } finally {
            warmUp.endTrial();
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
