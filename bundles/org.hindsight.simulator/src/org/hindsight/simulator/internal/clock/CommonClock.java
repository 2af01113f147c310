package org.hindsight.simulator.internal.clock;

import java.util.ArrayList;
import java.util.List;
import org.hindsight.experiment.internal.random.AliasTable;

/**
 *  One clock for many exponential times, each of which has a constant rate and runs for much of the time. An event then
 * costs the same however many they are, and needs no search of the agenda.
 *
 * <p>Alone, it rings at the sum of the running rates, and draws members until it hits one that runs. Coupled, it takes the
 * shared ticks at the sum of all rates, and a tick for a member that stands still is wasted.
 */
public final class CommonClock {
    /** After so many draws in vain, it is quicker to walk through the members. */
    private static final int MOST_DRAWS = 32;

    private static final int BLOCK = 64;
    private static final double NOT_DRAWN = -1;

    private final Agenda agenda;
    private final Draws draws;
    private final Draws.Site site;
    private final List<Member> joined = new ArrayList<>();
    private Member[] members;
    private AliasTable choice;
    private double fullRate;

    /** Rates are added as the whole shares that the table holds, so that their sum gathers no rounding. */
    private long runningTotal;

    private double meanOfAShare;
    private SharedTicks ticks;
    private long wastedTicks;
    private double due = NOT_DRAWN;

    /** Numbers are drawn a block ahead, so that an event need not wait for its own. */
    private final double[] gaps = new double[BLOCK];

    private final int[] candidates = new int[BLOCK];
    private int gapsLeft;
    private int candidatesLeft;

    /** Its value means nothing. Reading a block's members together overlaps their cache misses, and this keeps the reads. */
    int fetched;

    CommonClock(Agenda agenda, Draws draws) {
        this.agenda = agenda;
        this.draws = draws;
        site = draws.newSite();
    }

    /** Ends the joining of members. It must come before any of them runs. */
    public void open() {
        members = joined.toArray(Member[]::new);

        if (members.length == 0) {
            return;
        }
        double[] rates = joined.stream().mapToDouble(member -> member.rate).toArray();
        choice = new AliasTable(rates);
        long[] shares = AliasTable.wholeShares(rates);
        long total = 0;
        for (Member member : members) {
            member.share = shares[member.seat];
            total += member.share;
            fullRate += member.rate;
        }
        meanOfAShare = total / fullRate;
    }

    /** How often it has rung for a member that stood still. */
    public long wastedTicks() {
        return wastedTicks;
    }

    /** When it next rings if no member starts or stops; infinite for never. */
    public double due() {
        if (due == NOT_DRAWN) {
            due = drawDue();
        }
        return due;
    }

    void forgetDraws() {
        due = NOT_DRAWN;
    }

    private double drawDue() {
        if (runningTotal == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return draws.isCoupled() ? nextTick() : agenda.now() + nextGap() / runningTotal;
    }

    private double nextGap() {
        if (gapsLeft == 0) {
            drawGaps();
        }
        return gaps[--gapsLeft];
    }

    private void drawGaps() {
        for (int position = 0; position < BLOCK; position++) {
            gaps[position] = draws.exponential() * meanOfAShare;
        }
        gapsLeft = BLOCK;
    }

    private Member nextCandidate() {
        if (candidatesLeft == 0) {
            drawCandidates();
        }
        return members[candidates[--candidatesLeft]];
    }

    private void drawCandidates() {
        SplitMix random = new SplitMix(draws.random().nextLong());
        AliasTable table = choice;
        for (int position = 0; position < BLOCK; position++) {
            candidates[position] = table.pick(random.nextLong());
        }
        if (members.length > BLOCK) {
            for (int seat : candidates) {
                fetched += members[seat].seat;
            }
        }
        candidatesLeft = BLOCK;
    }

    private double nextTick() {
        if (ticks == null) {
            ticks = SharedTicks.steady(draws.lastingKey(site), fullRate);
        }
        return ticks.earliest(agenda.now(), fullRate, draws).time();
    }

    /** Goes on to the time that {@link #due} gave. */
    public void ring() {
        agenda.skipTo(due);
        due = NOT_DRAWN;
        Member member = draws.isCoupled() ? members[choice.pick(ticks.heightBits())] : drawRunning();
        if (member.runningShare == 0) {
            wastedTicks++;
        } else {
            if (member.surprise != null) {
                member.surprise.tick();
            }
            member.occur();
        }
    }

    private Member drawRunning() {
        for (int tries = 0; tries < MOST_DRAWS; tries++) {
            Member member = nextCandidate();
            if (member.runningShare != 0) {
                return member;
            }
        }
        return walkToRunning(draws.random().nextLong(runningTotal));
    }

    private Member walkToRunning(long point) {
        int seat = 0;
        for (long left = point; left >= members[seat].runningShare; seat++) {
            left -= members[seat].runningShare;
        }
        return members[seat];
    }

    /** Something that occurs at a constant rate while it runs. It stands still at first. */
    public abstract static class Member {
        private final CommonClock clock;
        private final int seat;
        private final double rate;

        /** Null unless the run keeps them. */
        private final Surprise surprise;

        private long share;
        private long runningShare;

        /** @param rate above 0 */
        protected Member(CommonClock clock, double rate) {
            this.clock = clock;
            this.rate = rate;
            surprise = clock.draws.newSurprise();
            seat = clock.joined.size();
            clock.joined.add(this);
        }

        public final void setRunning(boolean running) {
            long now = running ? share : 0;
            clock.runningTotal += now - runningShare;
            runningShare = now;
            clock.due = NOT_DRAWN;
            if (surprise != null) {
                surprise.expect(running ? rate : 0, clock.agenda.now());
            }
        }

        protected abstract void occur();
    }
}
