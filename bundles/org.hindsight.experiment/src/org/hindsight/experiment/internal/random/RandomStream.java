package org.hindsight.experiment.internal.random;

/**
 * Random bits as a function of (seed, purpose, index, time), so that nothing need be stored to replay the past. It is
 * SplitMix64 (Steele, Lea and Flood 2014) read by position, with a start and a stride of its own for each group of streams.
 */
public record RandomStream(long start, long stride) {
    /** Keeps apart streams that must be independent under one seed. */
    public enum Purpose {
        SAMPLE,
        PILOT,
        COUPLING_TIME,
        SKIPPING,
        TURNS,
        WALK,
        PILOT_WALK
    }

    /** How many neighbouring indexes share a start and a stride. */
    public static final int GROUP = 4;

    private static final long FIRST_MULTIPLIER = 0xbf58476d1ce4e5b9L;
    private static final long SECOND_MULTIPLIER = 0x94d049bb133111ebL;

    private static final long GOLDEN = 0x9e3779b97f4a7c15L;
    /** A stride with long runs of equal bits mixes poorly. */
    private static final int LEAST_BIT_CHANGES = 24;

    public static RandomStream of(long seed, Purpose purpose, long index) {
        return ofGroup(seed, purpose, index / GROUP).member((int) (index % GROUP));
    }

    /** Every {@value #GROUP}th draw of a group's stream, from this position on: the stream of one of its indexes. */
    public RandomStream member(int position) {
        return new RandomStream(start + stride * position, stride * GROUP);
    }

    /** The streams of so many neighbouring indexes, taken in turn. */
    public static RandomStream ofGroup(long seed, Purpose purpose, long group) {
        long family = mix(mix(seed + GOLDEN) + GOLDEN * (purpose.ordinal() + 1));
        long start = mix(family + GOLDEN * group);
        long stride = mix(start ^ family) | 1;
        boolean poor = Long.bitCount(stride ^ stride >>> 1) < LEAST_BIT_CHANGES;
        return new RandomStream(start, poor ? stride ^ 0xaaaaaaaaaaaaaaaaL : stride);
    }

    /** The bits at a time, which is negative in the past. */
    public long bitsAt(long time) {
        return mix(counterAt(time));
    }

    public long counterAt(long time) {
        return start + stride * time;
    }

    /** Further bits for one of the few choices that some bits have left open. */
    static long offshoot(long bits, int choice) {
        return mix(bits + GOLDEN * (choice + 1));
    }

    /** A number from 0 up to, but not including, 1. */
    public static double uniform(long bits) {
        return (bits >>> 11) * 0x1p-53;
    }

    /** The bits for a counter. */
    public static long mix(long counter) {
        long bits = (counter ^ counter >>> 30) * FIRST_MULTIPLIER;
        bits = (bits ^ bits >>> 27) * SECOND_MULTIPLIER;
        return bits ^ bits >>> 31;
    }
}
