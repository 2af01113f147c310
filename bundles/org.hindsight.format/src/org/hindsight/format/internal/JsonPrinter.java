package org.hindsight.format.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.results.Slice;
import org.hindsight.model.internal.results.Units;
import org.hindsight.model.results.BoundEntry;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.ChainResult;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.Cut;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.Gain;
import org.hindsight.model.results.MissingMeasure;
import org.hindsight.model.results.NamedEstimate;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.QueueSummary;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.Row;
import org.hindsight.model.results.Setting;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SizeTrial;
import org.hindsight.model.results.SolveOutlook;
import org.hindsight.model.results.Status;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepResult;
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
            json.textIfAny("timeUnit", Units.symbol(result).orElse(null));
            doSwitch(result);
            json.array("notes", result.getNotes(), json::text);
        });
    }

    @Override
    public Json caseSteadyStateResult(SteadyStateResult result) {
        if (!result.getGains().isEmpty()) {
            json.number(
                            "gain",
                            result.getGains().stream()
                                    .mapToDouble(Gain::getFactor)
                                    .filter(Double::isFinite)
                                    .min()
                                    .orElse(Double.NaN))
                    .key("gains")
                    .object(() -> result.getGains().forEach(gain -> json.number(gain.getMeasure(), gain.getFactor())));
        }
        if (result instanceof ExactResult exact) {
            states(exact.getStates()).number("residual", exact.getResidual());
        }
        Map<Boolean, List<QueueMeasure>> byAge =
                MeasureValues.ofQueues(result).stream().collect(Collectors.partitioningBy(Definition::isOriginal));
        json.text("guarantee", result.getGuarantee())
                .text("guaranteeReason", result.getGuaranteeReason())
                .text("method", result.getMethod())
                .textIfAny("methodReason", result.getMethodReason())
                .text("estimator", result.getEstimator())
                .truth("controls", result.isControls())
                .whole("samples", result.getSamples())
                .whole("trajectoryLength", result.getTrajectoryLength())
                .number("confidence", result.getOptions().getConfidence())
                .keyed(
                        "queues",
                        result.getQueues(),
                        QueueResult::getName,
                        queue -> json.object(() -> {
                            measures(queue, byAge.get(true));
                            if (queue.getFullBound() != null) {
                                json.key("fullProbabilityBound");
                                bound(queue.getFullBound());
                            }
                            json.numbers("distribution", queue.getDistribution());
                            measures(queue, byAge.get(false));
                        }))
                .key("network")
                .object(() -> MeasureValues.ofNetwork(result)
                        .forEach(measure -> json.key(measure.key()).estimate(MeasureValues.of(result, measure))))
                .keyed("measures", result.getMeasures(), NamedEstimate::getName, json::estimate);
        classes(result);
        if (result instanceof ExactResult exact) {
            cuts(exact.getCuts());
            missing(exact.getMissing());
        }
        return json;
    }

    /** Null where no chain is written out. */
    private Json states(long count) {
        return count == 0 ? json.number("states", Double.NaN) : json.whole("states", count);
    }

    private void cuts(List<Cut> cuts) {
        json.array(
                "cuts",
                cuts,
                cut -> json.object(() -> json.text("place", cut.getPlace())
                        .whole("customers", cut.getCustomers())
                        .number("probability", cut.getProbability())));
    }

    private void missing(List<MissingMeasure> missing) {
        json.keyed("missing", missing, MissingMeasure::getName, measure -> json.text(measure.getReason()));
    }

    private void outlook(SolveOutlook outlook) {
        json.key("solve").object(() -> {
            json.text("prospect", outlook.getProspect().getLiteral())
                    .text("method", outlook.getMethod())
                    .text("obstacle", outlook.getObstacle());
            states(outlook.getStates());
            missing(outlook.getMissing());
        });
    }

    /** Nothing for a model without classes. */
    private Json classes(SteadyStateResult result) {
        List<Slice> classes = Shown.classes(result);
        if (classes.isEmpty()) {
            return json;
        }
        Map<String, List<Slice>> atQueues = result.getQueues().stream()
                .flatMap(queue -> Slice.ofQueue(queue).stream())
                .filter(Slice::isOfClass)
                .collect(Collectors.groupingBy(Slice::customerClass));
        return json.keyed(
                "classes",
                classes,
                Slice::customerClass,
                own -> json.object(() -> {
                    json.keyed(
                                    "queues",
                                    atQueues.getOrDefault(own.customerClass(), List.of()),
                                    Slice::queue,
                                    this::measures)
                            .key("network");
                    measures(own);
                }));
    }

    private void measures(Slice slice) {
        json.object(
                () -> slice.values().forEach(value -> json.key(value.getName()).estimate(value)));
    }

    private void measures(QueueResult queue, List<QueueMeasure> measures) {
        measures.forEach(measure -> json.key(measure.key()).estimate(MeasureValues.of(queue, measure)));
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
        if (result.getCouplingBound() != null) {
            json.key("couplingBound");
            bound(result.getCouplingBound());
        }
        if (Shown.followsCustomers(result.getGuarantee())) {
            json.number("eventsPerSample", result.getEventsPerSample())
                    .array("classes", result.getClasses(), json::text)
                    .array("joins", result.getJoins(), json::text)
                    .array("regions", result.getRegions(), json::text);
        }
        json.truth("valid", true)
                .number("pilotCouplingTime", result.getPilotCouplingTime())
                .number("secondsPerSample", result.getSecondsPerSample())
                .number("secondsAtBound", result.getSecondsAtBound())
                .text("costBasis", result.getCostBasis().getLiteral())
                .whole("sources", result.getSources())
                .whole("events", result.getEvents())
                .text("states", result.getStates())
                .number("uniformizationRate", result.getUniformizationRate())
                .truth("monotone", result.isMonotone())
                .truth("acyclic", result.getCycle().isEmpty())
                .array("cycle", result.getCycle(), json::text)
                .text("method", result.getMethod())
                .text("methodReason", result.getMethodReason())
                .textIfAny("guarantee", result.getGuarantee())
                .textIfAny("guaranteeReason", result.getGuaranteeReason())
                .keyed(
                        "queues",
                        result.getQueues(),
                        QueueSummary::getName,
                        queue -> json.object(() -> json.count("capacity", queue.getCapacity())
                                .count("servers", queue.getServers())
                                .number("offeredRate", queue.getOfferedRate())
                                .number("peakRate", queue.getPeakRate())
                                .number("load", queue.getLoad())));
        Optional.ofNullable(result.getSolve()).ifPresent(this::outlook);
        return json;
    }

    @Override
    public Json caseBoundsResult(BoundsResult result) {
        return json.number("uniformizationRate", result.getUniformizationRate())
                .number("epsilon", result.getOptions().getEpsilon())
                .array("bounds", result.getBounds(), this::bound);
    }

    private void bound(BoundEntry bound) {
        json.object(() -> {
            json.text("id", bound.getId())
                    .text("quantity", bound.getQuantity())
                    .text("side", bound.getSide())
                    .text("status", bound.getStatus())
                    .textIfAny("queue", bound.getQueue())
                    .number("value", bound.getValue())
                    .textIfAny("reason", bound.getReason())
                    .truth("best", bound.isBest())
                    .text("assumptions", bound.getAssumptions())
                    .text("source", bound.getSource());
            if (!bound.getShares().isEmpty()) {
                json.key("shares").object(() -> bound.getShares()
                        .forEach(share -> json.number(share.getQueue(), share.getValue())));
            }
        });
    }

    @Override
    public Json caseSweepResult(SweepResult result) {
        List<String> parameters = result.getParameters();
        return json.number("confidence", result.getOptions().getConfidence())
                .array("parameters", parameters, json::text)
                .array(
                        "points",
                        result.getPoints(),
                        point -> json.object(() -> {
                            json.key("parameters")
                                    .object(() -> IntStream.range(0, parameters.size())
                                            .forEach(position -> json.number(
                                                    parameters.get(position),
                                                    point.getValues().get(position))))
                                    .text("command", point.getCommand().getLiteral())
                                    .text("status", point.getStatus().getLiteral())
                                    .whole("samples", point.getSamples())
                                    .textIfAny("guarantee", point.getGuarantee())
                                    .textIfAny("message", point.getMessage())
                                    .array("rows", point.getRows(), this::row);
                            if (point.getMethod() != null) {
                                json.text("method", point.getMethod());
                                cuts(point.getCuts());
                            }
                        }));
    }

    private void row(Row row) {
        json.object(() -> json.text("scope", row.getScope().getLiteral())
                .text("name", row.getName())
                .text("measure", row.getMeasure())
                .number("estimate", row.getEstimate())
                .number("low", row.getLow())
                .number("high", row.getHigh())
                .textIfAny("class", row.getCustomerClass())
                .textIfAny("bound", row.getBound())
                .textIfAny("side", row.getSide())
                .textIfAny("status", row.getStatus())
                .textIfAny("reason", row.getReason()));
    }

    @Override
    public Json caseSizeResult(SizeResult result) {
        SizeTrial answer = result.getAnswer();
        return json.text("parameter", result.getParameter())
                .array("until", result.getOptions().getUntil(), json::text)
                .number("value", answer == null ? Double.NaN : answer.getValue())
                .text("basis", answer == null ? null : Labels.basis(answer))
                .textIfAny("guarantee", answer == null ? null : answer.getGuarantee())
                .text("least", result.getLeast().getLiteral())
                .number("confidence", result.getOptions().getConfidence())
                .text("answer", Labels.answer(result))
                .array(
                        "trials",
                        result.getTrials(),
                        trial -> json.object(() -> json.whole("value", trial.getValue())
                                .text("verdict", trial.getVerdict().getLiteral())
                                .text("basis", Labels.basis(trial))
                                .textIfAny("guarantee", trial.getGuarantee())
                                .textIfAny("message", trial.getMessage())
                                .keyed("measures", trial.getMeasures(), NamedEstimate::getName, json::estimate)));
    }

    @Override
    public Json caseChainResult(ChainResult result) {
        return json.text("method", "general")
                .text("matrix", result.isGenerator() ? "generator" : "transition")
                .whole("samples", result.getSamples())
                .number("confidence", result.getOptions().getConfidence())
                .array("distribution", result.getDistribution(), json::estimate);
    }
}
