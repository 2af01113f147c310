package org.hindsight.simulator.internal.run;

import java.util.Arrays;
import java.util.List;
import org.hindsight.experiment.internal.random.AliasTable;
import org.hindsight.simulator.internal.clock.PoissonAlarm;

/** One clock for all Poisson sources whose rates are constant, which keeps the agenda small. */
final class Inflow extends PoissonAlarm {
    private final Source[] sources;
    private final AliasTable choice;
    private final double rate;

    private Inflow(Shared shared, Source[] sources, double[] rates, double rate) {
        super(shared.agenda, shared.draws, rate);
        this.sources = sources;
        this.rate = rate;
        choice = new AliasTable(rates);
    }

    /** Sets the clock going, if any of the sources needs it. */
    static void start(Shared shared, List<Source> all) {
        Source[] sources = all.stream().filter(source -> source.constantRate() > 0).toArray(Source[]::new);
        double[] rates = Arrays.stream(sources).mapToDouble(Source::constantRate).toArray();
        if (sources.length > 0) {
            new Inflow(shared, sources, rates, Arrays.stream(rates).sum()).touch();
        }
    }

    @Override
    protected double rate() {
        return rate;
    }

    @Override
    protected void occur() {
        sources[sources.length == 1 ? 0 : choice.pick(markBits())].arrive();
    }
}
