package org.hindsight.analysis.internal.formula;

import java.util.function.IntPredicate;
import org.hindsight.analysis.internal.closedform.ExponentialWait;
import org.hindsight.analysis.internal.closedform.Figures;
import org.hindsight.analysis.internal.closedform.LengthLaw;
import org.hindsight.analysis.internal.closedform.Station;
import org.hindsight.analysis.internal.closedform.Traffic;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec;

/**
 * The mean waits of Poisson arrivals, from the work that they find: Pollaczek and Khinchine's formula for one server, and
 * Cobham's for priorities, which also holds for several servers of one exponential rate. Repairs count as service.
 */
final class MeanWaits implements QueueFormula {
    private final LoneQueue queue;
    private final Station station;
    private final int servers;
    private final boolean displaces;

    MeanWaits(LoneQueue queue) {
        this.queue = queue;
        station = queue.station();
        servers = station.spec().servers();
        displaces = station.spec().order() == QueueSpec.Order.PREEMPTIVE && station.hasPriorities();
        queue.requireAllServed(feature());
        station.requireOrderBlindToTimes();
        station.requireIndependentTimes();
        if (servers > 1 && (displaces || !station.isMemoryless())) {
            throw station.obstacle(
                    "has several servers, and " + (station.isMemoryless() ? "displaces customers" : feature()));
        }
        if (displaces && station.spec().breakdowns().isPresent()) {
            throw station.obstacle("breaks down, and displaces customers");
        }
    }

    private String feature() {
        if (station.spec().breakdowns().isPresent()) {
            return "breaks down";
        }
        return station.isMemoryless() ? "serves by priority" : "services that are not all exponential at one rate";
    }

    @Override
    public String name() {
        if (displaces) {
            return "the formula for preemptive priorities";
        }
        return station.hasPriorities() ? "Cobham's formula" : "the formula of Pollaczek and Khinchine";
    }

    @Override
    public Outcome solve(Figures figures, Work work) {
        double load = queue.load();
        station.requireSpareSpeed(load, servers);
        double allBusy;
        if (station.isMemoryless()) {
            // The order does not change the length.
            LengthLaw law = station.lengthsUnder(load, 0, work);
            figures.setLengths(station.queue(), law);
            allBusy = law.atLeast(servers);
        } else {
            figures.omitLengths(station.queue());
            figures.setEmpty(station.queue(), Measure.ALL_CLASSES, 1 - load);
            allBusy = load;
        }
        for (int whose : station.classes()) {
            if (station.classes().size() == 1) {
                figures.setEmpty(station.queue(), whose, 1 - load);
            } else {
                figures.omitEmpty(station.queue(), whose, name() + " gives only the means of each class");
            }
        }
        return new Outcome(whose -> trafficOf(whose, allBusy), (timed, left) -> valueOf(timed, allBusy));
    }

    private Traffic trafficOf(int whose, double allBusy) {
        double ahead = loadOf(other -> station.priorityOf(other) < station.priorityOf(whose));
        IntPredicate notBehind = other -> station.priorityOf(other) <= station.priorityOf(whose);
        double withEquals = loadOf(notBehind);
        double untilFree = servers > 1
                ? allBusy * station.meanTime(whose) / servers
                : queue.sum(other -> displaces && !notBehind.test(other)
                        ? 0
                        : queue.rates().get(other) * station.meanSquareTime(other) / 2);
        double wait = untilFree / ((1 - ahead) * (1 - withEquals));
        double displaced = displaces ? station.meanTime(whose) * ahead / (1 - ahead) : 0;
        double rate = queue.rates().get(whose);
        return Traffic.served(rate, displaces ? withEquals : allBusy, rate * (wait + displaced), queue.loadOf(whose));
    }

    /** For each server. */
    private double loadOf(IntPredicate classes) {
        return queue.sum(whose -> classes.test(whose) ? queue.loadOf(whose) : 0) / servers;
    }

    /** Those of the best priority find a geometric line of their own kind, and nobody passes them. */
    private double valueOf(MeasureSpec timed, double allBusy) {
        if (!station.isMemoryless()) {
            throw station.obstacle("has " + (station.spec().breakdowns().isPresent() ? "breakdowns" : feature()));
        }
        int whose = timed.timed().orElseThrow().customerClass();
        if (whose == CustomerNetwork.ANY_CLASS
                || station.classes().stream()
                        .anyMatch(other -> station.priorityOf(other) < station.priorityOf(whose))) {
            throw station.obstacle("lets later customers of a better priority pass");
        }
        double best = loadOf(other -> station.priorityOf(other) == station.priorityOf(whose));
        double rate = 1 / station.meanTime(whose);
        return new ExponentialWait(displaces ? best : allBusy, servers * rate * (1 - best), rate).valueOf(timed);
    }
}
