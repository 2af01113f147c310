package org.hindsight.report.internal.print;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.NamedEstimate;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.QueueSummary;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.Setting;
import org.hindsight.model.results.Status;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.util.ResultsSwitch;

/** A result as JSON. Scripts depend on these fields: add to them, and never rename or remove one. */
final class JsonPrinter extends ResultsSwitch<Json> {
    private final Json json;

    private JsonPrinter(Json json) {
        this.json = json;
    }

    static void print(Result result, Writer out) throws IOException {
        new JsonPrinter(new Json(out)).whole(result);
        out.write('\n');
    }

    private void whole(Result result) {
        Options options = result.getOptions();
        json.object(() -> {
            json.text("model", result.getModelName())
                    .text("version", result.getToolVersion())
                    .text("status", result.getStatus().getLiteral())
                    .truth("partial", result.getStatus() == Status.PARTIAL)
                    .whole("seed", options.getSeed())
                    .keyed(
                            "settings",
                            options.getSettings(),
                            Setting::getName,
                            setting -> json.text(setting.getValue()));
            doSwitch(result);
            json.array("notes", result.getNotes(), json::text);
        });
    }

    @Override
    public Json caseSteadyStateResult(SteadyStateResult result) {
        return json.text("method", result.getMethod())
                .text("estimator", result.getEstimator())
                .whole("samples", result.getSamples())
                .whole("trajectoryLength", result.getTrajectoryLength())
                .number("confidence", result.getOptions().getConfidence())
                .keyed(
                        "queues",
                        result.getQueues(),
                        QueueResult::getName,
                        queue -> json.object(() -> {
                            measures(queue, Labels.QUEUE_MEASURES);
                            json.numbers("distribution", queue.getDistribution());
                        }))
                .key("network")
                .object(() -> measures(result, Labels.NETWORK_MEASURES))
                .keyed("measures", result.getMeasures(), NamedEstimate::getName, json::estimate);
    }

    private void measures(EObject owner, List<EReference> measures) {
        measures.forEach(measure -> json.key(measure.getName()).estimate(Labels.value(owner, measure)));
    }

    @Override
    public Json caseCouplingResult(CouplingResult result) {
        return json.text("method", result.getMethod())
                .whole("samples", result.getSamples())
                .number("confidence", result.getOptions().getConfidence())
                .number("uniformizationRate", result.getUniformizationRate())
                .key("couplingTime")
                .estimate(result.getCouplingTime())
                .key("quantiles")
                .object(() -> result.getQuantiles()
                        .forEach(
                                quantile -> json.whole(Digits.inFull(quantile.getProbability()), quantile.getEvents())))
                .keyed(
                        "queues",
                        result.getQueues(),
                        NamedEstimate::getName,
                        queue -> json.object(() -> json.key("couplingTime").estimate(queue)));
    }

    @Override
    public Json caseCheckResult(CheckResult result) {
        return json.truth("valid", true)
                .whole("sources", result.getSources())
                .whole("events", result.getEvents())
                .text("states", result.getStates())
                .number("uniformizationRate", result.getUniformizationRate())
                .truth("monotone", result.isMonotone())
                .truth("acyclic", result.getCycle().isEmpty())
                .array("cycle", result.getCycle(), json::text)
                .text("method", result.getMethod())
                .text("methodReason", result.getMethodReason())
                .keyed(
                        "queues",
                        result.getQueues(),
                        QueueSummary::getName,
                        queue -> json.object(() -> json.whole("capacity", queue.getCapacity())
                                .whole("servers", queue.getServers())
                                .number("offeredRate", queue.getOfferedRate())
                                .number("peakRate", queue.getPeakRate())
                                .number("load", queue.getLoad())));
    }
}
