package org.hindsight.model.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.MeasureDefinition;
import org.hindsight.model.internal.validation.NetworkRules;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.NewFeature;
import org.hindsight.model.internal.validation.NewFeatures;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecondFormatTest {
    private final Network network = Texts.parse("m.yaml", Texts.CUSTOMERS).network();
    private final NetworkValues values = Texts.values(network);

    private Queue queue(int position) {
        return network.getQueues().get(position);
    }

    @Test
    void bothFormsKeepEveryNewPart() {
        assertEquals(List.of(), Texts.problems("m.yaml", Texts.CUSTOMERS));
        Network viaQnet =
                ModelFile.parse("m.qnet", FileForm.QNET.write(network)).network();
        Network viaBoth =
                ModelFile.parse("m.yaml", FileForm.YAML.write(viaQnet)).network();
        network.setFormatVersion(2);
        assertTrue(EcoreUtil.equals(network, viaQnet));
        assertTrue(EcoreUtil.equals(network, viaBoth));
    }

    @Test
    void numbersAndLawsHaveTheirDefaultsAndUnits() {
        CustomerClass gold = network.getClasses().get(0);
        CustomerClass plain = network.getClasses().get(1);
        int unlimited = NetworkValues.UNLIMITED;
        assertEquals(
                List.of(32, unlimited, unlimited, unlimited, 1),
                network.getQueues().stream().map(values::capacity).toList());
        assertEquals(
                List.of(1, 2, 2),
                network.getClasses().stream().map(values::priority).toList());
        assertEquals(4, values.time(queue(0), gold).orElseThrow().deviation(), 1e-12);
        assertEquals(1.5, values.time(queue(1), plain).orElseThrow().mean());
        assertEquals(Optional.empty(), values.patience(queue(0), gold));
        assertEquals(60, values.failsAfter(queue(4)).orElseThrow().mean(), 1e-9);
        assertEquals(List.of(2.0, 1.0), List.of(values.weight(queue(2), gold), values.weight(queue(2), plain)));
        assertEquals(List.of(2.0, 1.0, 0.5), values.rates(queue(3)));
        assertEquals(0.5, values.rateFormula(network.getSources().get(0)).value(Map.of("desk", 3.0)::get));
        assertEquals(
                List.of(false, false, true),
                network.getSources().stream().map(values::isUnlimited).toList());
        Region floor = network.getRegions().get(0);
        assertEquals(
                List.of(6, 2, unlimited),
                List.of(values.capacity(floor), values.capacity(floor, gold), values.capacity(floor, plain)));
    }

    @Test
    void measuresAreToldApart() {
        List<MeasureDefinition> measures =
                network.getMeasures().stream().map(values::measure).toList();
        assertEquals(
                new MeasureDefinition.Share(new MeasureDefinition.Time(0, Measure.ALL_CLASSES, true), 1.0 / 3),
                measures.get(0));
        assertEquals(
                new MeasureDefinition.Percentile(
                        new MeasureDefinition.Time(MeasureDefinition.Time.NETWORK, 0, false), 0.95),
                measures.get(1));
        Map<Measure, Double> results =
                Map.of(new Measure.OfNetwork(NetworkMeasure.LOSS_RATE), 0.25, new Measure.OfReward(0), 0.5);
        assertEquals(144.5, ((MeasureDefinition.Derived) measures.get(2)).value(results::get));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '^',
            textBlock =
                    """
            a.b.throughput                         | 0 | -1
            `a.b`.throughput                       | 0 | -1
            queues.network.throughput              | 1 | -1
            `front desk`.throughput                | 2 | -1
            `front desk.throughput`                | 2 | -1
            classes.c.d.queues.a.b.throughput      | 0 | 0
            classes.`c.d`.`front desk`.throughput  | 2 | 0
            """)
    void aPathFindsItsResultWhateverTheNames(String path, int queue, int customers) {
        Network odd = Texts.parse(
                        "m.yaml",
                        "classes: [c.d]\nqueues: {a.b: {}, network: {}, front desk: {}}\nmeasures: {m: '" + path + "'}")
                .network();
        assertEquals(
                List.of(new Measure.OfQueue(queue, customers, QueueMeasure.THROUGHPUT)),
                List.copyOf(((MeasureDefinition.Derived)
                                Texts.values(odd).measure(odd.getMeasures().get(0)))
                        .inputs()
                        .values()));
    }

    @ParameterizedTest
    @CsvSource({
        "20s, 0.3333333333333333",
        "3 min, 3",
        "120/h, 2",
        "1/3min, 0.3333333333333333",
        "x h, 120",
        "(x + 1) d / 1d, 3",
        "'min(x, 30s) min', 0.5",
        "x / s, 0.4",
        "10/`s`, 2",
        "10/1s, 600",
        "1500ms, 0.025"
    })
    void aUnitIsToldFromAName(String text, double value) {
        Network timed = Texts.parse("m.yaml", "time-unit: min\nparameters: {x: 2, s: 5, y: '" + text + "'}")
                .network();
        assertEquals(value, Texts.values(timed).numbers().parameters().get("y"), 1e-12);
    }

    @Test
    void whatFormatOneMeantStillHolds() {
        String typed =
                "parameters: {h: 4, unlimited: 7, a: 2}\nqueues: {a: {capacity: unlimited, rate: 120/h * a}, b.c: {capacity: 1, rate: 1}}\n"
                        + "measures: {m: '`b.c` > 0'}";
        Network old = Texts.parse("m.yaml", typed).network();
        assertEquals(List.of(), Texts.problems("m.yaml", typed));
        assertEquals(List.of(), NewFeatures.of(old));
        assertEquals(7, Texts.values(old).capacity(old.getQueues().get(0)));
        assertEquals(60, Texts.values(old).rate(old.getQueues().get(0)));
        assertTrue(Texts.as(FileForm.YAML, typed).startsWith("format-version: 1\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            rate: 1                                          | unlimited capacity   | false
            capacity: 2, rates: [2, 1]                       | rates that fall      | false
            capacity: 2, rate: 1 / a                         | depends on lengths   | false
            capacity: 2, time: fixed(1)                      | not exponential      | false
            capacity: 2, rate: 1, order: last-come           | last-come            | false
            capacity: 2, rate: 1, patience: fixed(1)         | patience             | false
            capacity: 2, rate: 1, to: a, if-full: wait       | if-full: wait        | false
            capacity: 2, rate: 1, to: a, choose: random      | choose: random       | false
            capacity: 2, time: erlang(2, 1)                  | given by a law       | true
            waiting-room: 2, rate: 1                         | waiting-room         | true
            """)
    void eachNewFeatureIsNamedAndRaisesTheVersion(String queue, String named, boolean isNotation) {
        String typed = "sources: {in: {rate: 1, to: a}}\nqueues: {a: {" + queue + "}}\n";
        ModelFile file = Texts.parse("m.yaml", typed);
        NewFeature feature = NewFeatures.of(file.network()).get(0);
        assertTrue(feature.description().contains(named), feature::description);
        assertEquals(isNotation, feature.isNotation());
        assertTrue(Texts.as(FileForm.QNET, typed).contains("formatVersion=\"2\""));

        Problem doubt = Texts.problems("m.yaml", "format-version: 1\n" + typed).get(0);
        assertEquals(List.of(Severity.WARNING, 3), List.of(doubt.severity(), doubt.line()));
    }

    @Test
    void aSettingCanMakeAModelUnlimited() {
        Network limited = Texts.parse("m.yaml", "parameters: {room: 3}\nqueues: {a: {capacity: room + 1, rate: 1}}")
                .network();
        Findings findings = new Findings();
        NetworkValues set = NetworkRules.check(limited, Map.of("room", "Unlimited"), findings);
        assertEquals(List.of(), findings.all());
        assertEquals(
                Literals.QUEUE__CAPACITY,
                NewFeatures.firstBeyondLengths(limited, set).orElseThrow().feature());
    }

    @Test
    void aChangeLeavesSplitLawsAndCommentsAsTyped() {
        queue(0).getTimeByClass().get(1).setValue("fixed(talk)");
        queue(4).setCapacity("2");
        network.getRegions().get(1).setName("works");
        assertEquals(
                Texts.CUSTOMERS
                        .replace("exponential(talk)", "fixed(talk)")
                        .replace("capacity: 1,", "capacity: 2,")
                        .replace("shop:", "works:"),
                FileForm.YAML.rewrite(Texts.CUSTOMERS, network));
    }

    @ParameterizedTest
    @CsvSource({"'', ''", "'format-version: 1', 'format-version: 2'"})
    void aChangeThatRaisesTheVersionKeepsTheRestAsTyped(String before, String after) {
        String rest = "\nqueues:\n    a:   {capacity: 3, rate: 1}   # wide\n";
        Network changed = Texts.parse("m.yaml", before + rest).network();
        changed.getQueues().get(0).setCapacity("unlimited");
        assertEquals(after + rest.replace("3", "unlimited"), FileForm.YAML.rewrite(before + rest, changed));
    }
}
