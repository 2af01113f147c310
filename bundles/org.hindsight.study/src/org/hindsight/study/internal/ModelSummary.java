package org.hindsight.study.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.Set;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.sampling.MethodChoice;
import org.hindsight.engine.internal.structure.NominalFlows;
import org.hindsight.engine.internal.structure.Topology;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.QueueSummary;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.study.internal.compile.CompiledModel;

/** Says what a valid model is, and how coupling from the past would sample it. */
final class ModelSummary {
    private static final int EXACT_DIGITS = 15;

    private ModelSummary() {}

    static CheckResult of(NetworkStudy study) {
        QueueingNetwork network = study.table().network();
        EventTable table = study.table();
        CheckResult result = study.stamped(ResultsFactory.eINSTANCE.createCheckResult());
        result.setSources(network.sources().size());
        result.setEvents(table.size());
        result.setStates(table.model().hasUnlimitedQueue() ? "unlimited" : states(network));
        result.setUniformizationRate(table.totalRate());
        result.setMonotone(table.isMonotone());
        new Topology(network).cycle().forEach(queue -> result.getCycle()
                .add(network.station(queue).name()));
        MethodChoice choice = study.method();
        result.setMethod(OptionRules.key(choice.method()));
        result.setMethodReason(choice.reason());
        result.setGuarantee(Guarantee.EXACT_START.key());
        result.setGuaranteeReason("Coupling from the past can take the model.");
        CompiledModel model = study.model();
        if (model.lengthsObjection().isEmpty()) {
            addQueues(result, network);
        } else {
            for (int queue = 0; queue < network.size(); queue++) {
                result.getQueues()
                        .add(CustomerSummary.summary(
                                model.customers().queues().get(queue),
                                model.nominalLoads().get(queue)));
            }
        }
        SampleCost.addTo(result, study, choice);
        new ReadingNotes(model).redrawnRoutes().ifPresent(result.getNotes()::add);
        return result;
    }

    private static void addQueues(CheckResult result, QueueingNetwork network) {
        double[] offered = NominalFlows.offeredRates(network);
        // The nominal flows know routes only, so they give no load for a queue that an event feeds or drains.
        Set<Integer> touched = new HashSet<>();
        network.events().forEach(event -> touched.addAll(event.queues()));
        for (int queue = 0; queue < network.size(); queue++) {
            Station station = network.station(queue);
            QueueSummary summary = ResultsFactory.eINSTANCE.createQueueSummary();
            summary.setName(station.name());
            summary.setCapacity(station.capacity());
            summary.setServers(station.servers());
            summary.setOfferedRate(offered[queue]);
            summary.setPeakRate(station.peakRate());
            summary.setLoad(
                    station.peakRate() == 0 || touched.contains(queue)
                            ? Double.NaN
                            : offered[queue] / station.peakRate());
            result.getQueues().add(summary);
        }
    }

    private static String states(QueueingNetwork network) {
        BigDecimal states = BigDecimal.ONE;
        for (Station station : network.stations()) {
            states = states.multiply(BigDecimal.valueOf(station.capacity() + 1L), MathContext.DECIMAL128);
        }
        boolean isShort = states.precision() - states.scale() <= EXACT_DIGITS;
        return isShort
                ? states.toPlainString()
                : states.round(new MathContext(3)).toString().replace("E+", "e");
    }
}
