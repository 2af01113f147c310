package org.hindsight.analysis.internal.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.hindsight.analysis.internal.closedform.Figures;
import org.hindsight.analysis.internal.closedform.LengthLaw;
import org.hindsight.analysis.internal.closedform.QueueTimes;
import org.hindsight.analysis.internal.closedform.Station;
import org.hindsight.analysis.internal.closedform.Traffic;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec;

/**
 * A queue whose length is that of a chain of births and deaths: Erlang's formulas B, C and A, with any waiting room. Where
 * nobody waits only the mean of a service matters. Each customer present is of a class in proportion to its load.
 */
final class BirthsAndDeaths implements QueueFormula {
    private final LoneQueue queue;
    private final Station station;
    private final double giveUpRate;

    BirthsAndDeaths(LoneQueue queue) {
        this.queue = queue;
        station = queue.station();
        station.requireProductForm();
        giveUpRate = station.someGiveUp() ? giveUpRate() : 0;
    }

    private double giveUpRate() {
        List<Optional<Law>> laws =
                station.classes().stream().map(station.spec().patience()::get).toList();
        if (!laws.stream().flatMap(Optional::stream).allMatch(Law::isExponential)) {
            throw station.obstacle("has a patience that is not exponential");
        }
        if (laws.stream().map(law -> law.map(Law::mean)).distinct().count() > 1) {
            throw station.obstacle("has a patience that differs by class");
        }
        return 1 / laws.get(0).orElseThrow().mean();
    }

    @Override
    public String name() {
        if (station.speeds().hasOwnRate() || station.spec().order() == QueueSpec.Order.SHARED) {
            return "the law of births and deaths";
        }
        if (station.hasServerForEach()) {
            return "Erlang's loss formula";
        }
        if (giveUpRate > 0) {
            return "the Erlang A formula";
        }
        return station.most() == CustomerNetwork.UNLIMITED ? "the Erlang C formula" : "the law of births and deaths";
    }

    @Override
    public Outcome solve(Figures figures, Work work) {
        double load = queue.load();
        double meanTime = station.meanTime(station.classes().get(0));
        LengthLaw law = station.lengthsUnder(load, giveUpRate * meanTime, work);
        figures.setLengths(station.queue(), law);
        IntToDoubleFunction share = whose -> load == 0 ? 0 : queue.loadOf(whose) / load;
        for (int whose : station.classes()) {
            work.spend(law.last());
            figures.setEmpty(station.queue(), whose, law.noneOf(share.applyAsDouble(whose)));
        }
        int servers = station.spec().servers();
        int capacity = station.most();
        double full = capacity == CustomerNetwork.UNLIMITED ? 0 : law.probability(capacity);
        double letIn = full == 0 ? 1 : law.mean(length -> length < capacity ? 1 : 0);
        double delayed = station.nobodyWaits() ? 0 : law.mean(length -> length >= servers && length < capacity ? 1 : 0);
        double present = law.mean(length -> length);
        double waiting = law.mean(station::waitingAt);
        double busy = law.mean(length -> Math.min(length, servers));
        double served = giveUpRate == 0
                ? letIn
                : law.mean(length -> length == 0 ? 0 : station.speeds().at(length)) / load;
        IntFunction<Traffic> traffic = whose -> {
            double rate = queue.rates().get(whose);
            double part = share.applyAsDouble(whose);
            return new Traffic(
                    rate * served,
                    giveUpRate * part * waiting,
                    rate * full,
                    rate * delayed,
                    part * present,
                    part * waiting,
                    part * busy);
        };
        return new Outcome(
                traffic, (timed, left) -> QueueTimes.valueOf(timed, station, arrivals(timed, letIn, law), left));
    }

    private List<QueueTimes.Arrivals> arrivals(MeasureSpec timed, double letIn, LengthLaw law) {
        return station.classes().stream()
                .filter(whose -> QueueTimes.isAbout(timed.timed().orElseThrow(), whose))
                .map(whose ->
                        new QueueTimes.Arrivals(whose, letIn * queue.rates().get(whose), law))
                .toList();
    }
}
