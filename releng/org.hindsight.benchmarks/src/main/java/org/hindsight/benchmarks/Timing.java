package org.hindsight.benchmarks;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hindsight.model.internal.validation.Words;

/** Times rivals in turns, so that a change in the machine's pace meets them all, and takes each one's median. */
final class Timing {
    static final int ROUNDS = 5;
    static final int MANY_ROUNDS = 9;

    private static final double ROUND_SECONDS = 0.4;

    private Timing() {}

    /** Each rival gives one figure a call. The first round warms up and is dropped. */
    static double[] inTurns(int rounds, DoubleSupplier... rivals) {
        double[][] figures = new double[rivals.length][rounds + 1];
        for (int round = 0; round <= rounds; round++) {
            for (int rival = 0; rival < rivals.length; rival++) {
                figures[rival][round] = rivals[rival].getAsDouble();
            }
        }
        return Stream.of(figures)
                .mapToDouble(own -> Arrays.stream(own).skip(1).sorted().toArray()[rounds / 2])
                .toArray();
    }

    /** Long enough for the compiler, and for vector lanes to win their race. */
    static void warmUp(DoubleSupplier rival) {
        for (int round = 0; round < 4; round++) {
            rival.getAsDouble();
        }
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** A rival that gives the seconds for one call of the work, which gets a new index each time. */
    static DoubleSupplier each(LongConsumer work) {
        AtomicLong next = new AtomicLong();
        return () -> {
            long first = next.get();
            double spent = 0;
            for (long calls = 1; spent < ROUND_SECONDS; calls += calls / 2 + 1) {
                long from = next.getAndAdd(calls);
                long to = next.get();
                spent += seconds(() -> {
                    for (long index = from; index < to; index++) {
                        work.accept(index);
                    }
                });
            }
            return spent / (next.get() - first);
        };
    }

    static void heading(String title, String... columns) {
        System.out.println("\n## " + title + "\n");
        row(Stream.of(columns));
        System.out.println("|" + "---|".repeat(columns.length));
    }

    /** A row with a label, and figures to three digits. */
    static void row(String label, double... figures) {
        row(Stream.concat(
                Stream.of(label),
                Arrays.stream(figures).mapToObj(figure -> Double.isNaN(figure) ? "" : Words.number(figure, 3))));
    }

    private static void row(Stream<String> cells) {
        System.out.println(cells.collect(Collectors.joining(" | ", "| ", " |")));
    }

    /** The count at which the work takes about so many seconds, from tries that grow until their start no longer tells. */
    static long countFor(double seconds, long least, LongToDoubleFunction work) {
        long count = least;
        double spent = work.applyAsDouble(count);
        while (spent < seconds / 3) {
            count *= 3;
            spent = work.applyAsDouble(count);
        }
        return Math.max(least, (long) (count * seconds / spent));
    }

    static double geometricMean(DoubleStream ratios) {
        return Math.exp(ratios.map(Math::log).average().orElseThrow());
    }
}
