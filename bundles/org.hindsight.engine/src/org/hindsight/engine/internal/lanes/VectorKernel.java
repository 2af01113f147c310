package org.hindsight.engine.internal.lanes;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * The only class that needs the Vector API.
 *
 * <p>Java 17's compiler shapes it. A vector that is passed to a method of ours, or that meets another after an if, is
 * put on the heap, at ten times the cost; hence the repetition. And where the compiler has no profile yet, as on a busy
 * machine, it gives up on a vector whose exact class it does not know; hence the casts. Try any change under
 * {@code -XX:-UseTypeProfile}.
 *
 * <p>Masks are slow, so {@code min(a ^ b, 1)} stands for a ≠ b, and {@code max(x | -(a ^ b))} over all b picks the x at
 * a, or else 0. Truth values are 0 or 1.
 */
final class VectorKernel implements LaneKernel {
    private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final Class<? extends ByteVector> ROW_TYPE =
            ByteVector.zero(BYTES).getClass();
    private static final Class<? extends IntVector> INT_TYPE =
            IntVector.zero(INTS).getClass();
    private static final int ROW = BYTES.length();
    private static final int STEP = ROWS * ROW;
    private static final int EACH_BYTE = 0x01010101;
    private static final byte NO_QUEUE = LaneCodes.MOST_QUEUES;

    @Override
    public int lanes() {
        return ROW;
    }

    @Override
    public int cellOfLane(int lane) {
        return lane % Integer.BYTES * INTS.length() + lane / Integer.BYTES;
    }

    /** It is scalar, since most processors have no quick vector form of it. It stands here for the constant width. */
    @Override
    public long drawWords(long[] counters, int[] guide, int[] codes, int at) {
        int mask = guide.length - 1;
        long open = 0;
        for (int cell = 0; cell < ROW; cell++) {
            long word = RandomStream.mix(counters[cell]);
            counters[cell] += counters[ROW + cell];
            int any = codes[at + cell] = guide[(int) word & mask];
            any |= codes[at + ROW + cell] = guide[(int) word >>> 16 & mask];
            any |= codes[at + 2 * ROW + cell] = guide[(int) (word >>> 32) & mask];
            any |= codes[at + 3 * ROW + cell] = guide[(int) (word >>> 48) & mask];
            open = open << 1 | (any & LaneCodes.UNSETTLED) / LaneCodes.UNSETTLED;
        }
        return open;
    }

    /** Transposes four vectors of codes, so that each holds one byte of them all. */
    @Override
    public void unpack(int[] codes, int step, byte[] events, int asStep) {
        IntVector a = INT_TYPE.cast(IntVector.fromArray(INTS, codes, step * ROW));
        IntVector b = INT_TYPE.cast(IntVector.fromArray(INTS, codes, step * ROW + ROW / 4));
        IntVector c = INT_TYPE.cast(IntVector.fromArray(INTS, codes, step * ROW + ROW / 2));
        IntVector d = INT_TYPE.cast(IntVector.fromArray(INTS, codes, step * ROW + ROW / 4 * 3));
        IntVector evenOfAb = a.and(0x00ff00ff).or(b.lanewise(LSHL, 8).and(0xff00ff00));
        IntVector oddOfAb = a.lanewise(LSHR, 8).and(0x00ff00ff).or(b.and(0xff00ff00));
        IntVector evenOfCd = c.and(0x00ff00ff).or(d.lanewise(LSHL, 8).and(0xff00ff00));
        IntVector oddOfCd = c.lanewise(LSHR, 8).and(0x00ff00ff).or(d.and(0xff00ff00));
        IntVector origin = evenOfAb.and(0xffff).or(evenOfCd.lanewise(LSHL, 16));
        IntVector destinations = oddOfAb.and(0xffff).or(oddOfCd.lanewise(LSHL, 16));
        IntVector limit = evenOfAb.lanewise(LSHR, 16).or(evenOfCd.and(0xffff0000));
        IntVector lead = oddOfAb.lanewise(LSHR, 16).or(oddOfCd.and(0xffff0000));
        IntVector exits = origin.and(EACH_BYTE << LaneCodes.EXITS_BIT);
        int at = asStep * STEP;
        ROW_TYPE.cast(origin.and(EACH_BYTE * 0x1f).reinterpretAsBytes()).intoArray(events, at + ORIGIN * ROW);
        ROW_TYPE.cast(destinations.and(EACH_BYTE * 0xf).or(exits).reinterpretAsBytes())
                .intoArray(events, at + FIRST * ROW);
        IntVector second = destinations.lanewise(LSHR, 4).and(EACH_BYTE * 0xf).or(exits);
        ROW_TYPE.cast(second.reinterpretAsBytes()).intoArray(events, at + SECOND * ROW);
        ROW_TYPE.cast(limit.reinterpretAsBytes()).intoArray(events, at + ROOM_LIMIT * ROW);
        ROW_TYPE.cast(lead.reinterpretAsBytes()).intoArray(events, at + LEAD * ROW);
        IntVector anyway = origin.lanewise(LSHR, LaneCodes.LEAVES_ANYWAY_BIT).and(EACH_BYTE);
        ROW_TYPE.cast(anyway.reinterpretAsBytes()).intoArray(events, at + LEAVES_ANYWAY * ROW);
        IntVector counted = origin.lanewise(LSHR, LaneCodes.COUNTS_LOSS_BIT).and(EACH_BYTE);
        ROW_TYPE.cast(counted.reinterpretAsBytes()).intoArray(events, at + LOST * ROW);
    }

    @Override
    public void moveBox(byte[] events, int step, byte[] numbers, byte[] corners) {
        int at = step * STEP;
        ByteVector zero = ROW_TYPE.cast(ByteVector.zero(BYTES));
        ByteVector one = ROW_TYPE.cast(ByteVector.broadcast(BYTES, (byte) 1));
        ByteVector none = ROW_TYPE.cast(ByteVector.broadcast(BYTES, NO_QUEUE));
        ByteVector origin = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + ORIGIN * ROW));
        ByteVector first = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + FIRST * ROW));
        ByteVector second = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + SECOND * ROW));
        ByteVector arrives = origin.and(none).min(one);
        ByteVector served = arrives.sub(one);
        // The one queue besides the first destination that an event reads.
        ByteVector other = second.lanewise(XOR, second.lanewise(XOR, origin).and(served));
        ByteVector lowOther = zero;
        ByteVector lowFirst = zero;
        ByteVector highOther = zero;
        ByteVector highFirst = zero;
        for (int row = 0; row < numbers.length; row += ROW) {
            ByteVector queue = ROW_TYPE.cast(ByteVector.fromArray(BYTES, numbers, row));
            ByteVector isOther = other.lanewise(XOR, queue).min(one).sub(one);
            ByteVector isFirst = first.lanewise(XOR, queue).min(one).sub(one);
            ByteVector low = ROW_TYPE.cast(ByteVector.fromArray(BYTES, corners, row));
            ByteVector high = ROW_TYPE.cast(ByteVector.fromArray(BYTES, corners, numbers.length + row));
            lowOther = ROW_TYPE.cast(lowOther).or(low.and(isOther));
            lowFirst = ROW_TYPE.cast(lowFirst).or(low.and(isFirst));
            highOther = ROW_TYPE.cast(highOther).or(high.and(isOther));
            highFirst = ROW_TYPE.cast(highFirst).or(high.and(isFirst));
        }
        lowOther = ROW_TYPE.cast(lowOther);
        lowFirst = ROW_TYPE.cast(lowFirst);
        highOther = ROW_TYPE.cast(highOther);
        highFirst = ROW_TYPE.cast(highFirst);
        ByteVector limit = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + ROOM_LIMIT * ROW));
        ByteVector lead = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + LEAD * ROW));
        ByteVector anyway = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + LEAVES_ANYWAY * ROW));
        ByteVector swap = first.lanewise(XOR, second);
        ByteVector lowFires = limit.sub(lowOther.and(served)).max(zero).min(one);
        ByteVector lowLead = lowFirst.sub(lowOther);
        ByteVector lowBehind = lead.max(lowLead).sub(lowLead).max(one.sub(lowFirst));
        ByteVector lowToSecond = lowOther.min(lowBehind).min(arrives);
        ByteVector lowEnters = lowFirst.min(lowFires).or(lowToSecond);
        ByteVector lowLeft =
                origin.or(lowEnters.or(lowFires.and(anyway)).sub(one).and(none));
        ByteVector lowChosen = first.lanewise(XOR, swap.and(zero.sub(lowToSecond)));
        ByteVector lowEntered = lowChosen.or(lowEnters.sub(one).and(none));
        ByteVector highFires = limit.sub(highOther.and(served)).max(zero).min(one);
        ByteVector highLead = highFirst.sub(highOther);
        ByteVector highBehind = lead.max(highLead).sub(highLead).max(one.sub(highFirst));
        ByteVector highToSecond = highOther.min(highBehind).min(arrives);
        ByteVector highEnters = highFirst.min(highFires).or(highToSecond);
        ByteVector highLeft =
                origin.or(highEnters.or(highFires.and(anyway)).sub(one).and(none));
        ByteVector highChosen = first.lanewise(XOR, swap.and(zero.sub(highToSecond)));
        ByteVector highEntered = highChosen.or(highEnters.sub(one).and(none));
        for (int row = 0; row < numbers.length; row += ROW) {
            ByteVector queue = ROW_TYPE.cast(ByteVector.fromArray(BYTES, numbers, row));
            ByteVector low = ROW_TYPE.cast(ByteVector.fromArray(BYTES, corners, row))
                    .add(lowEntered.lanewise(XOR, queue).min(one));
            ROW_TYPE.cast(low.sub(lowLeft.lanewise(XOR, queue).min(one))).intoArray(corners, row);
            ByteVector high = ROW_TYPE.cast(ByteVector.fromArray(BYTES, corners, numbers.length + row))
                    .add(highEntered.lanewise(XOR, queue).min(one));
            ROW_TYPE.cast(high.sub(highLeft.lanewise(XOR, queue).min(one))).intoArray(corners, numbers.length + row);
        }
    }

    @Override
    public void move(byte[] events, int step, byte[] numbers, byte[] states, int from, int to) {
        int at = step * STEP;
        ByteVector zero = ROW_TYPE.cast(ByteVector.zero(BYTES));
        ByteVector origin = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + ORIGIN * ROW));
        ByteVector first = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + FIRST * ROW));
        ByteVector second = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + SECOND * ROW));
        ByteVector originRoom = zero;
        ByteVector firstRoom = zero;
        ByteVector secondRoom = zero;
        for (int row = 0; row < numbers.length; row += ROW) {
            ByteVector queue = ROW_TYPE.cast(ByteVector.fromArray(BYTES, numbers, row));
            ByteVector room = ROW_TYPE.cast(ByteVector.fromArray(BYTES, states, from + row));
            originRoom = ROW_TYPE.cast(originRoom).max(room.or(zero.sub(origin.lanewise(XOR, queue))));
            firstRoom = ROW_TYPE.cast(firstRoom).max(room.or(zero.sub(first.lanewise(XOR, queue))));
            secondRoom = ROW_TYPE.cast(secondRoom).max(room.or(zero.sub(second.lanewise(XOR, queue))));
        }
        ByteVector one = ROW_TYPE.cast(ByteVector.broadcast(BYTES, (byte) 1));
        originRoom = ROW_TYPE.cast(originRoom);
        firstRoom = ROW_TYPE.cast(firstRoom);
        secondRoom = ROW_TYPE.cast(secondRoom);
        ByteVector limit = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + ROOM_LIMIT * ROW));
        ByteVector fires = limit.sub(originRoom).max(zero).min(one);
        ByteVector lead = firstRoom.sub(secondRoom);
        ByteVector behind = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + LEAD * ROW))
                .max(lead)
                .sub(lead);
        ByteVector toSecond = secondRoom.min(behind.max(one.sub(firstRoom))).min(fires);
        ByteVector enters = firstRoom.min(fires).or(toSecond);
        ByteVector leaves = enters.or(fires.and(ByteVector.fromArray(BYTES, events, at + LEAVES_ANYWAY * ROW)));
        ByteVector left = origin.or(leaves.sub(one).and(NO_QUEUE));
        ByteVector chosen = first.lanewise(XOR, first.lanewise(XOR, second).and(zero.sub(toSecond)));
        ByteVector entered = chosen.or(enters.sub(one).and(NO_QUEUE));
        ByteVector counted = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + LOST * ROW));
        ROW_TYPE.cast(counted.and(fires.sub(enters))).intoArray(events, at + LOST * ROW);
        ROW_TYPE.cast(left).intoArray(events, at + LEFT * ROW);
        for (int row = 0; row < numbers.length; row += ROW) {
            ByteVector queue = ROW_TYPE.cast(ByteVector.fromArray(BYTES, numbers, row));
            ByteVector room = ROW_TYPE.cast(ByteVector.fromArray(BYTES, states, from + row));
            ByteVector gain = entered.lanewise(XOR, queue)
                    .min(one)
                    .sub(left.lanewise(XOR, queue).min(one));
            ROW_TYPE.cast(room.add(gain)).intoArray(states, to + row);
        }
    }

    @Override
    public void addShortfalls(byte[] states, int at, int stride, int capacity, byte[] sums, int sumsAt) {
        ByteVector a = ROW_TYPE.cast(ByteVector.fromArray(BYTES, states, at));
        ByteVector b = ROW_TYPE.cast(ByteVector.fromArray(BYTES, states, at + stride));
        ByteVector c = ROW_TYPE.cast(ByteVector.fromArray(BYTES, states, at + 2 * stride));
        ByteVector d = ROW_TYPE.cast(ByteVector.fromArray(BYTES, states, at + 3 * stride));
        ByteVector e = ROW_TYPE.cast(ByteVector.fromArray(BYTES, states, at + 4 * stride));
        ByteVector f = ROW_TYPE.cast(ByteVector.fromArray(BYTES, states, at + 5 * stride));
        ByteVector g = ROW_TYPE.cast(ByteVector.fromArray(BYTES, states, at + 6 * stride));
        ByteVector h = ROW_TYPE.cast(ByteVector.fromArray(BYTES, states, at + 7 * stride));
        int leastRoom = a.min(b).min(c.min(d)).min(e.min(f).min(g.min(h))).reduceLanes(MIN);
        for (int level = leastRoom + 1; level <= capacity; level++) {
            ByteVector top = ROW_TYPE.cast(ByteVector.broadcast(BYTES, (byte) level));
            ByteVector early = a.min(top).add(b.min(top)).add(c.min(top).add(d.min(top)));
            ByteVector late = e.min(top).add(f.min(top)).add(g.min(top).add(h.min(top)));
            ByteVector sum = ROW_TYPE.cast(ByteVector.fromArray(BYTES, sums, sumsAt + level * ROW));
            ROW_TYPE.cast(sum.add((byte) (TALLIED * level)).sub(early.add(late)))
                    .intoArray(sums, sumsAt + level * ROW);
        }
    }

    @Override
    public void addMatches(byte[] events, int row, int value, byte[] sums, int sumsAt) {
        ByteVector sum =
                ROW_TYPE.cast(ByteVector.fromArray(BYTES, sums, sumsAt)).add((byte) TALLIED);
        for (int step = 0; step < TALLIED; step++) {
            ByteVector seen = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, step * STEP + row * ROW));
            sum = ROW_TYPE.cast(sum).sub(seen.lanewise(XOR, (byte) value).min((byte) 1));
        }
        ROW_TYPE.cast(sum).intoArray(sums, sumsAt);
    }

    @Override
    public void addDepartures(
            byte[] events, int queue, byte[] states, int stride, int mostRoom, byte[] sums, int sumsAt) {
        ByteVector all =
                ROW_TYPE.cast(ByteVector.fromArray(BYTES, sums, sumsAt)).add((byte) TALLIED);
        ByteVector delayed =
                ROW_TYPE.cast(ByteVector.fromArray(BYTES, sums, sumsAt + ROW)).add((byte) TALLIED);
        for (int step = 0; step < TALLIED; step++) {
            ByteVector left = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, step * STEP + LEFT * ROW));
            ByteVector room =
                    ROW_TYPE.cast(ByteVector.fromArray(BYTES, states, (step + 1) % TALLIED * stride + queue * ROW));
            ByteVector stayed = left.lanewise(XOR, (byte) queue).min((byte) 1);
            all = ROW_TYPE.cast(all).sub(stayed);
            delayed = ROW_TYPE.cast(delayed)
                    .sub(room.sub((byte) mostRoom).min((byte) 1).max(stayed));
        }
        ROW_TYPE.cast(all).intoArray(sums, sumsAt);
        ROW_TYPE.cast(delayed).intoArray(sums, sumsAt + ROW);
    }

    @Override
    public void markLosses(byte[] events) {
        ByteVector zero = ROW_TYPE.cast(ByteVector.zero(BYTES));
        for (int at = 0; at < TALLIED * STEP; at += STEP) {
            ByteVector origin = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + ORIGIN * ROW));
            ByteVector last = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + SECOND * ROW));
            ByteVector lost = ROW_TYPE.cast(ByteVector.fromArray(BYTES, events, at + LOST * ROW));
            ByteVector place = origin.and(NO_QUEUE).or(last).and(zero.sub(lost));
            ROW_TYPE.cast(place.add(lost)).intoArray(events, at + LOST * ROW);
        }
    }

    @Override
    public void addDifference(byte[] sums, int at, int lessAt, int[] totals, int totalsAt) {
        IntVector packed = INT_TYPE.cast(ROW_TYPE.cast(ByteVector.fromArray(BYTES, sums, at))
                .sub(ByteVector.fromArray(BYTES, sums, lessAt))
                .reinterpretAsInts());
        for (int part = 0; part < Integer.BYTES; part++) {
            int to = totalsAt + part * INTS.length();
            IntVector counts = packed.lanewise(LSHR, Byte.SIZE * part).and(0xff);
            INT_TYPE.cast(counts.add(IntVector.fromArray(INTS, totals, to))).intoArray(totals, to);
        }
    }
}
