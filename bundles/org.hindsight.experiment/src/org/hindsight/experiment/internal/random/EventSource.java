package org.hindsight.experiment.internal.random;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Turns a random stream into events, four from each 64 bits. Threads may share it.
 *
 * <p>Sixteen bits pick one of a table's equal cells. Each event owns as many whole cells as its probability covers. The
 * few cells that are left over stand for what remains of all probabilities, and take a second draw (Marsaglia 1963).
 * The events own their cells in order, so antithetic copies can shift the cell: where one gets an arrival, another
 * tends to get a service (Vincent 2008, section V).
 *
 * <p>A kernel gives each event a code of its own making, and gets codes back, so that it needs no second look-up.
 */
public final class EventSource {
    /** How many events are drawn at a time: enough to spread each loop's set-up, few enough to stay in the first cache. */
    public static final int BLOCK = 1024;

    /** The events that one word of random bits gives. The first has its lowest bits. */
    public static final int PER_WORD = 4;

    public static final int PIECE_BITS = Long.SIZE / PER_WORD;

    /** In place of an event, for a cell that is left over. */
    public static final int LEFT_OVER = -1;

    private static final int RESOLUTION = 62;

    /** The events of as many words as a long has bits. */
    private static final int STRETCH = Long.SIZE * PER_WORD;

    /** With more cells than this, a code for each would outgrow the second cache. */
    private static final int MOST_DIRECT = 1 << 14;

    private static final long CODE_OF_LEFT_OVER = Long.MIN_VALUE;

    private final int events;

    /** For each cell 0 if it is left over, or else its owner's place in the next array. */
    private final char[] cells;

    private final int[] owners;

    /** Null if no cell is left over. */
    private final AliasTable remainders;

    /** The source of one of so many antithetic copies, counted from 0. */
    public EventSource(double[] rates, int copy, int copies) {
        events = rates.length;
        int eventBits = Integer.SIZE - Integer.numberOfLeadingZeros(events);
        int cellBits = Math.min(PIECE_BITS, Math.max(Math.min(12, eventBits + 7), eventBits + 5));
        long[] shares = AliasTable.wholeShares(rates);
        cells = new char[1 << cellBits];
        int[] found = new int[Math.min(events, Character.MAX_VALUE) + 1];
        found[0] = LEFT_OVER;
        int count = 1;
        int owned = 0;
        int shift = (int) ((long) cells.length * copy / copies);
        for (int event = 0; event < events && count < found.length; event++) {
            int whole = (int) (shares[event] >> RESOLUTION - cellBits);
            shares[event] -= (long) whole << RESOLUTION - cellBits;
            for (int end = owned + whole; owned < end; owned++) {
                cells[owned - shift & cells.length - 1] = (char) count;
            }
            found[count] = event;
            count += whole > 0 ? 1 : 0;
        }
        owners = Arrays.copyOf(found, count);
        remainders = owned == cells.length
                ? null
                : new AliasTable(Arrays.stream(shares).asDoubleStream().toArray());
    }

    public static EventSource of(double[] rates) {
        return new EventSource(rates, 0, 1);
    }

    /** A power of two. A piece picks a cell by its lowest bits. */
    public int cells() {
        return cells.length;
    }

    /** The event, or {@link #LEFT_OVER}. */
    public int ownerOf(int cell) {
        return owners[cells[cell]];
    }

    /** The event for one piece of a word. */
    public int pick(long word, int piece) {
        int owner = ownerOf((int) (word >>> PIECE_BITS * piece) & cells.length - 1);
        return owner == LEFT_OVER ? remainders.pick(RandomStream.offshoot(word, piece)) : owner;
    }

    /** The event at a time of the stream, as blocks have it. */
    public int eventAt(RandomStream stream, long time) {
        return pick(stream.bitsAt(Math.floorDiv(time, PER_WORD)), Math.floorMod(time, PER_WORD));
    }

    /** @param codeOfEvent gives any code but {@link Long#MIN_VALUE}; negative ones are drawn more slowly */
    public Codes encode(IntToLongFunction codeOfEvent) {
        return new Codes(IntStream.range(0, events).mapToLong(codeOfEvent).toArray());
    }

    /** The source as it gives one kernel's codes. */
    public final class Codes {
        private final long[] byEvent;

        /** By cell, or where cells are many by owner. Its length is a power of two, so a mask spares the range checks. */
        private final long[] table;

        private Codes(long[] byEvent) {
            this.byEvent = byEvent;
            boolean direct = cells.length <= MOST_DIRECT;
            table = new long[direct ? cells.length : Integer.highestOneBit(2 * owners.length - 1)];
            for (int entry = 0; entry < (direct ? cells.length : owners.length); entry++) {
                int event = direct ? ownerOf(entry) : owners[entry];
                table[entry] = event == LEFT_OVER ? CODE_OF_LEFT_OVER : byEvent[event];
            }
        }

        /** Writes the codes of the events at so many times in a row, to the start of the block. */
        public void draw(RandomStream stream, long from, int count, long[] block) {
            draw(stream, from, count, block, 0);
        }

        /** The same from a position of the block on. */
        public void draw(RandomStream stream, long from, int count, long[] block, int start) {
            int head = Math.min(count, Math.floorMod(-from, PER_WORD));
            int end = start + count - (count - head) % PER_WORD;
            for (int at = start; at < start + head; at++) {
                block[at] = byEvent[eventAt(stream, from + at - start)];
            }
            for (int at = start + head; at < end; at += STRETCH) {
                drawWords(
                        stream.counterAt(Math.floorDiv(from + at - start, PER_WORD)),
                        stream.stride(),
                        block,
                        at,
                        Math.min(end, at + STRETCH));
            }
            for (int at = end; at < start + count; at++) {
                block[at] = byEvent[eventAt(stream, from + at - start)];
            }
        }

        private void drawWords(long counter, long stride, long[] block, int from, int to) {
            long open = cells.length <= MOST_DIRECT
                    ? lookUpDirectly(counter, stride, block, from, to)
                    : lookUpByOwner(counter, stride, block, from, to);
            for (int last = (to - from) / PER_WORD - 1; open != 0; open &= open - 1) {
                int word = last - Long.numberOfTrailingZeros(open);
                settle(RandomStream.mix(counter + word * stride), block, from + word * PER_WORD);
            }
        }

        private void settle(long word, long[] block, int at) {
            int open = 0;
            for (int piece = 0; piece < PER_WORD; piece++) {
                // Only the code of a cell that is left over loses its sign when 1 is taken off.
                open |= (int) ((block[at + piece] & ~(block[at + piece] - 1)) >>> 63) << piece;
            }
            for (; open != 0; open &= open - 1) {
                int piece = Integer.numberOfTrailingZeros(open);
                block[at + piece] = byEvent[remainders.pick(RandomStream.offshoot(word, piece))];
            }
        }

        /** Returns a bit for each word that may have a cell which is left over. The last word has the lowest. */
        private long lookUpDirectly(long firstCounter, long stride, long[] block, int from, int to) {
            long[] codes = table;
            int mask = codes.length - 1;
            long counter = firstCounter;
            long open = 0;
            for (int at = from; at < to; at += PER_WORD) {
                long word = RandomStream.mix(counter);
                counter += stride;
                long first = codes[(int) word & mask];
                long second = codes[(int) word >>> 16 & mask];
                long third = codes[(int) (word >>> 32) & mask];
                long fourth = codes[(int) (word >>> 48) & mask];
                block[at] = first;
                block[at + 1] = second;
                block[at + 2] = third;
                block[at + 3] = fourth;
                open = open << 1 | (first | second | third | fourth) >>> 63;
            }
            return open;
        }

        private long lookUpByOwner(long firstCounter, long stride, long[] block, int from, int to) {
            long[] codes = table;
            char[] owner = cells;
            int mask = codes.length - 1;
            int cellMask = owner.length - 1;
            long counter = firstCounter;
            long open = 0;
            for (int at = from; at < to; at += PER_WORD) {
                long word = RandomStream.mix(counter);
                counter += stride;
                long first = codes[owner[(int) word & cellMask] & mask];
                long second = codes[owner[(int) word >>> 16 & cellMask] & mask];
                long third = codes[owner[(int) (word >>> 32) & cellMask] & mask];
                long fourth = codes[owner[(int) (word >>> 48) & cellMask] & mask];
                block[at] = first;
                block[at + 1] = second;
                block[at + 2] = third;
                block[at + 3] = fourth;
                open = open << 1 | (first | second | third | fourth) >>> 63;
            }
            return open;
        }
    }
}
