package org.hindsight.simulator.internal.clock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hindsight.experiment.internal.law.Law;

/**
 * A run's random numbers. While it is coupled, each draw is keyed by its {@link Site} and the time.
 *
 * <p>Coupled time is cut into epochs, at instants that are fixed beforehand. No key of one epoch is used in another, so at
 * the start of each the future is independent of all that either run has seen. Only there may a run change its mode for a
 * reason that lies in the other run: anywhere else that would bias it.
 */
public final class Draws {
    private final Agenda agenda;
    private final SplitMix random;
    private final ContinuousSampler exponential;
    private final CommonClock commonClock;
    private final Map<Law, ContinuousSampler> samplers = new HashMap<>();

    /** The next bits of its own, drawn early so that a choice need not wait for them. */
    private long bitsAhead;

    private boolean coupled;
    private long pairKey;
    private long epoch;
    private int sites;
    private List<Surprise> surprises;

    /** Starts alone. */
    public Draws(Agenda agenda, long key) {
        this.agenda = agenda;
        random = new SplitMix(key);
        exponential = ZigguratSampler.Exponential.of(random);
        commonClock = new CommonClock(agenda, this);
        bitsAhead = random.nextLong();
    }

    public CommonClock commonClock() {
        return commonClock;
    }

    /** From here on it draws as every other run does that has this key and is in this epoch. The key never changes. */
    public void couple(long sharedKey, long newEpoch) {
        pairKey = sharedKey;
        epoch = newEpoch;
        if (!coupled) {
            coupled = true;
            redraw();
        }
    }

    /** From here on it draws from a stream of its own, whose key must be new. */
    public void goAlone(long key) {
        coupled = false;
        random.seek(key);
        redraw();
    }

    private void redraw() {
        agenda.redraw();
        commonClock.forgetDraws();
    }

    /** Has the parts that are made from here on keep their surprises. */
    public void keepSurprises() {
        surprises = new ArrayList<>();
    }

    /** Null unless they are kept. Runs of one network make them in the same order. */
    public Surprise newSurprise() {
        if (surprises == null) {
            return null;
        }
        surprises.add(new Surprise());
        return surprises.get(surprises.size() - 1);
    }

    /** So many, or none unless they are kept. */
    public Surprise[] newSurprises(int count) {
        Surprise[] made = new Surprise[surprises == null ? 0 : count];
        Arrays.setAll(made, position -> newSurprise());
        return made;
    }

    /** Those made so far. */
    public List<Surprise> surprises() {
        return surprises == null ? List.of() : surprises;
    }

    /** Runs of one network make their sites in the same order. */
    public Site newSite() {
        return new Site(sites++);
    }

    /** For samplers, each of whose draws must follow a call of {@link #at}. */
    public SplitMix random() {
        return random;
    }

    /** One for all equal laws, on {@link #random}. */
    public ContinuousSampler samplerOf(Law law) {
        return samplers.computeIfAbsent(law, first -> first.sampler(random));
    }

    /** The stream for one draw at a site. */
    public SplitMix at(Site site) {
        if (coupled) {
            seek(site);
        }
        return random;
    }

    /** 64 random bits for one choice at a site. */
    public long bitsAt(Site site) {
        if (coupled) {
            return at(site).nextLong();
        }
        long bits = bitsAhead;
        bitsAhead = random.nextLong();
        return bits;
    }

    private void seek(Site site) {
        double now = agenda.now();
        site.ties = now == site.lastTime ? site.ties + 1 : 0;
        site.lastTime = now;
        long instant = SplitMix.childKey(epochKey(site), Double.doubleToRawLongBits(now));
        random.seek(site.ties == 0 ? instant : SplitMix.childKey(instant, site.ties));
    }

    boolean isCoupled() {
        return coupled;
    }

    long epoch() {
        return epoch;
    }

    /** A key that coupled runs share for as long as they last. */
    long lastingKey(Site site) {
        return SplitMix.childKey(pairKey, site.number);
    }

    /** A key that coupled runs share in this epoch. Its children by the bits of a time are taken. */
    long epochKey(Site site) {
        if (site.epoch != epoch) {
            site.epoch = epoch;
            site.epochKey = SplitMix.childKey(lastingKey(site), -2 - epoch);
        }
        return site.epochKey;
    }

    /** With a mean of 1, from wherever the stream stands. */
    double exponential() {
        return exponential.sample();
    }

    /** A place in the network at which numbers are drawn. */
    public static final class Site {
        private final int number;
        private double lastTime = Double.NaN;
        private long ties;
        private long epoch = -1;
        private long epochKey;

        private Site(int number) {
            this.number = number;
        }
    }
}
