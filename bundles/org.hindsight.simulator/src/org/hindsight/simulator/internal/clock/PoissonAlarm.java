package org.hindsight.simulator.internal.clock;

/** Rings at a rate, which may change at any event. */
public abstract class PoissonAlarm extends Alarm {
    private static final double NOT_DRAWN = -1;

    private final Draws draws;
    private final Draws.Site site;
    private final double usualRate;

    /** Null unless the run keeps them, and the ticks are all alike. */
    private Surprise surprise;

    private SharedTicks ticks;
    private SharedTicks dueBand;
    private double drawnRate = NOT_DRAWN;
    private double due;
    private double ringingRate;

    /** @param usualRate the same in all runs of a network, and best the lowest rate above 0 that it often has */
    protected PoissonAlarm(Agenda agenda, Draws draws, double usualRate) {
        super(agenda);
        this.draws = draws;
        this.usualRate = usualRate > 0 && Double.isFinite(usualRate) ? usualRate : 1;
        site = draws.newSite();
    }

    /** For a clock whose ticks are all alike. */
    protected final void keepSurprise() {
        surprise = draws.newSurprise();
    }

    protected abstract double rate();

    protected abstract void occur();

    /** For {@link #occur} to choose by, once: a number that is uniform below the rate. */
    protected final double mark() {
        return draws.isCoupled()
                ? dueBand.height()
                : ringingRate * draws.random().nextDouble();
    }

    @Override
    protected final double due() {
        double rate = rate();
        if (rate != drawnRate) {
            drawnRate = rate;
            if (surprise != null) {
                surprise.expect(rate, agenda.now());
            }
            if (rate == 0) {
                due = Double.POSITIVE_INFINITY;
            } else {
                due = draws.isCoupled() ? nextTick(rate) : agenda.now() + draws.exponential() / rate;
            }
        }
        return due;
    }

    private double nextTick(double rate) {
        if (ticks == null) {
            ticks = new SharedTicks(draws.lastingKey(site), usualRate);
        }
        dueBand = ticks.earliest(agenda.now(), rate, draws);
        return dueBand.time();
    }

    @Override
    protected final void ring() {
        ringingRate = drawnRate;
        drawnRate = NOT_DRAWN;
        if (!draws.isCoupled() || dueBand.height() < ringingRate) {
            if (surprise != null) {
                surprise.tick();
            }
            occur();
        }
    }

    @Override
    protected final void forgetDraws() {
        drawnRate = NOT_DRAWN;
    }
}
