package org.hindsight.format.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.results.Rows;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.Command;
import org.hindsight.model.results.MeasureValue;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.QueueSummary;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.model.results.SweepResult;
import org.junit.jupiter.api.Test;

/** Prints made-up results of a network with two classes, of which only one comes to the expert, and nobody is blocked. */
class CustomerFormatTest {
    private static final String MODEL =
            """
            time-unit: min
            classes: {gold: {priority: 1}, plain: {priority: 2}}
            sources: {calls: {rate: 1, class: plain, to: desk}}
            queues: {desk: {rate: 2}, expert: {rate: 2}}
            measures: {level: share(desk.waitingTime <= 20s)}
            """;

    private static final ResultsFactory FACTORY = ResultsFactory.eINSTANCE;
    private static final List<String> CLASSES = Arrays.asList(null, "gold", "plain");

    private static <R extends Result> R stamped(R result) {
        result.setModelName("Centre");
        result.setNetwork(ModelFile.parse("m.yaml", MODEL.getBytes(StandardCharsets.UTF_8))
                .network());
        result.setOptions(FACTORY.createOptions());
        return result;
    }

    private static MeasureValue value(String name, String customerClass, double estimate) {
        MeasureValue value = FACTORY.createMeasureValue();
        value.setName(name);
        value.setCustomerClass(customerClass);
        value.setEstimate(estimate);
        value.setLow(0.999 * estimate);
        value.setHigh(1.001 * estimate);
        return value;
    }

    /** A value is 0.1, 0.2 or 0.3 by its class. */
    private static SteadyStateResult run() {
        SteadyStateResult run = stamped(FACTORY.createSteadyStateResult());
        run.setGuarantee("unbiased");
        run.setGuaranteeReason("Every pair met.");
        run.setMethod("lagged");
        run.setSamples(64);
        for (String name : List.of("desk", "expert")) {
            QueueResult queue = FACTORY.createQueueResult();
            queue.setName(name);
            queue.setDistribution(new double[] {0.5, 0.5});
            for (String customers : CLASSES) {
                boolean isAbsent = name.equals("expert") && "plain".equals(customers);
                for (QueueMeasure kind : QueueMeasure.ALL) {
                    boolean isZero =
                            kind == QueueMeasure.BLOCKED_SHARE || isAbsent && kind != QueueMeasure.EMPTY_PROBABILITY;
                    queue.getValues().add(value(kind.key(), customers, isZero ? 0 : tenths(customers)));
                }
            }
            run.getQueues().add(queue);
        }
        CLASSES.forEach(customers -> NetworkMeasure.ALL.forEach(
                kind -> run.getValues().add(value(kind.key(), customers, tenths(customers)))));
        run.getMeasures().add(value("level", null, 0.8));
        return run;
    }

    private static double tenths(String customers) {
        return (CLASSES.indexOf(customers) + 1) / 10.0;
    }

    private static SweepResult sweep() {
        SweepResult sweep = stamped(FACTORY.createSweepResult());
        sweep.getParameters().add("class");
        for (String guarantee : List.of("unbiased", "warm-up")) {
            SweepPoint point = FACTORY.createSweepPoint();
            point.getValues().add(1.0 + sweep.getPoints().size());
            point.setCommand(Command.RUN);
            point.setGuarantee(guarantee);
            point.getRows().addAll(Rows.of(run()));
            sweep.getPoints().add(point);
        }
        return sweep;
    }

    @Test
    void jsonHasEveryClassAtEveryQueue() throws IOException {
        JsonObject json =
                JsonParser.parseString(FormatTest.print(Format.JSON, run())).getAsJsonObject();
        assertEquals("min", json.get("timeUnit").getAsString());
        Map.of(
                        "queues.desk.abandonProbability", 0.1,
                        "classes.gold.queues.expert.waitingTime", 0.2,
                        "classes.plain.queues.expert.meanLength", 0.0,
                        "classes.plain.network.responseTime", 0.3,
                        "measures.level", 0.8)
                .forEach((path, expected) -> {
                    JsonObject found = json;
                    for (String key : path.split("\\.")) {
                        found = found.getAsJsonObject(key);
                    }
                    assertEquals(expected, found.get("estimate").getAsDouble(), path);
                });
    }

    @Test
    void textLeadsWithTheUsersMeasuresAndLeavesOutWhatSaysNothing() throws IOException {
        String text = FormatTest.print(Format.TEXT, run());
        assertEquals(List.of(), text.lines().filter(line -> line.length() > 100).toList());
        assertTrue(
                text.matches(
                        "(?s).*64 pairs of runs.*Every pair met.*Times are in minutes.*\n  level +0.80000 ± 0.00081"
                                + " +share\\(desk.*\nQueue .*Abandon probability.*\nClass .*\nplain +0.3000.*"),
                text);
        assertFalse(text.contains("Blocked share") || text.contains("exact sample"), text);
        assertEquals(
                List.of("desk", "  gold", "  plain", "expert (gold)"),
                text.lines()
                        .dropWhile(line -> !line.startsWith("desk"))
                        .takeWhile(line -> !line.isEmpty())
                        .map(line -> line.replaceFirst(" +\\d.*", ""))
                        .toList());
    }

    @Test
    void timesAndRatesCarryTheModelsUnit() throws IOException {
        String text = FormatTest.print(Format.TEXT, run()) + FormatTest.print(Format.TEXT, sweep());
        for (String label : List.of("Waiting time (min)", "  Loss rate (/min)", "desk.responseTime (min)")) {
            assertTrue(text.contains(label), text);
        }
        assertFalse(text.contains("Mean length (") || text.contains("level ("), text);
        assertTrue(Grid.ofClasses(run()).toString().contains("Throughput (/min)"));
    }

    @Test
    void gridsHaveARowForEachClassThatComes() {
        assertEquals(
                List.of("desk (all) 0.1", "desk gold 0.2", "desk plain 0.3", "expert (all) 0.1", "expert gold 0.2"),
                Grid.ofArrivalsAndWaits(run()).rows().stream()
                        .map(row -> row.get(0).text() + " " + row.get(1).text() + " "
                                + row.get(2).number())
                        .toList());
        assertEquals(0.3, Grid.ofClasses(run()).rows().get(1).get(1).number());
    }

    @Test
    void csvAddsColumnsForTheClassTheUnitAndTheReason() throws IOException {
        assertEquals(
                Stream.of(" 0.1", "gold 0.2", "plain 0")
                        .map(cells -> cells + " min Every pair met.")
                        .toList(),
                FormatTest.records(run()).stream()
                        .filter(row -> row.get("name").equals("expert")
                                && row.get("measure").equals("meanLength"))
                        .map(row -> Stream.of("class", "estimate", "timeUnit", "guaranteeReason")
                                .map(row::get)
                                .collect(Collectors.joining(" ")))
                        .toList());
    }

    @Test
    void aSweepNamesEachClassAndTellsItsGuaranteesApart() throws IOException {
        String text = FormatTest.print(Format.TEXT, sweep());
        assertTrue(text.matches("(?s).*\n2 +classes.gold.queues.expert.meanLength +0.2[^\n]*run, warm-up\n.*"), text);
        assertFalse(text.contains("blockedShare") || text.contains("plain.queues.expert"), text);
        assertEquals(
                Set.of("", "gold", "plain"),
                FormatTest.records(sweep()).stream()
                        .map(row -> row.get("result class"))
                        .collect(Collectors.toSet()));
    }

    @Test
    void anUnlimitedCapacityIsAWordInEachForm() throws IOException {
        CheckResult check = stamped(FACTORY.createCheckResult());
        check.setGuarantee("unbiased");
        check.setMethod("lagged");
        QueueSummary queue = FACTORY.createQueueSummary();
        queue.setName("desk");
        queue.setCapacity(NetworkValues.UNLIMITED);
        queue.setServers(3);
        check.getQueues().add(queue);
        assertTrue(FormatTest.print(Format.TEXT, check).matches("(?s).*\ndesk +unlimited +3 .*"));
        assertTrue(FormatTest.print(Format.JSON, check).contains("\"capacity\": \"unlimited\""));
        assertTrue(FormatTest.print(Format.CSV, check).contains("queue,desk,capacity,unlimited\n"));
    }
}
