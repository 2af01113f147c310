package org.hindsight.study.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.EventTestKit;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.network.Network;
import org.hindsight.model.results.BoundEntry;
import org.hindsight.study.internal.extension.EventKinds;
import org.hindsight.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PlugInsTest {
    private static final String FAULTY =
            """
            <kind name="faulty" class="org.hindsight.study.internal.FaultyKind">
              <queues role="target"/>
              <parameter name="fault" type="choice" choices="order, late, range, throws, state, setup, envelope"/>
            </kind>""";

    @TempDir
    private Path folder;

    private static ModelFile model(int capacity, String fault) {
        return Fixtures.model("sources: {in: {rate: 1, to: q}}\nqueues: {q: {capacity: " + capacity
                + ", rate: 2}}\nevents:\n- {kind: faulty, rate: 1, queues: [q], fault: " + fault + "}");
    }

    private static void assertRefused(ModelFile model, Environment environment, String... parts) {
        Fixtures.assertRefused(() -> new NetworkStudy(model, NetworkStudy.defaultOptions(), environment), parts);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            order    | 5        | claims to be monotone but is not: (q=4) is below (q=5), yet they go to (q=4) and (q=0)
            order    | 50000000 | claims to be monotone but is not
            late     | 50000000 | claims to be monotone but is not
            range    | 5        | left the capacity range: it took (q=5) to (q=6)
            throws   | 5        | threw java.lang.ArithmeticException: / by zero in state (q=0)
            state    | 5        | is no pure function
            setup    | 5        | refuses its settings: this will not do
            envelope | 5        | has a wrong envelope
            envelope | 50000    | has a wrong envelope
            """)
    void aFaultIsRefusedWithThePlugInsNameAndACounterexample(String fault, int capacity, String expected)
            throws IOException {
        assertRefused(
                model(capacity, fault),
                Fixtures.withPlugIn(folder, "com.acme.bad", "eventKinds", FAULTY),
                "m.yaml:4: error",
                "plug-in 'com.acme.bad'",
                expected);
        if (!fault.equals("setup")) {
            String message = assertThrows(
                            AssertionError.class,
                            () -> EventTestKit.verify(
                                    new FaultyKind(), EventSetup.of(capacity).with("fault", fault)))
                    .getMessage();
            assertTrue(message.contains(expected.replace("(q=", "(q0=")), message);
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Method.class,
            names = {"MONOTONE", "SKIPPING"})
    void theOrderIsWatchedWhileSampling(Method method) {
        CustomEvent unchecked = new CustomEvent(
                "the liar",
                1,
                List.of(0),
                new FaultyKind().create(EventSetup.of(5).with("fault", "order")));
        QueueingNetwork base = Networks.singleQueue(1, 1, 5);
        EventTable table = new EventTable(new QueueingNetwork(base.stations(), base.sources(), List.of(unchecked)));
        String message = assertThrows(
                        UnsuitableModelException.class, () -> new Simulation(table, method, 1, 1_000_000, Monitor.NONE))
                .getMessage();
        assertTrue(message.startsWith("the liar claims to be monotone"), message);
    }

    @Test
    void aMissingClassAClashAndABadDeclarationEachNameThePlugIn() throws IOException {
        assertRefused(
                model(5, "order"),
                Fixtures.withPlugIn(folder, "com.acme.a", "eventKinds", FAULTY.replace("FaultyKind", "Gone")),
                "'com.acme.a'",
                "Gone");
        assertRefused(
                model(5, "order"),
                Fixtures.withPlugIn(folder, "com.acme.a", "eventKinds", FAULTY.replace("\"choice\"", "\"colour\"")),
                "'com.acme.a'",
                "'colour'");
        Environment both = Fixtures.withPlugIn(folder, "com.acme.b", "eventKinds", FAULTY);
        assertRefused(model(5, "order"), both, "clashes", "'com.acme.a'", "'com.acme.b'");
        assertEquals(
                EventNetworks.KINDS.size(),
                new EventKinds(both.extensions()).usable().size());
        assertRefused(
                model(5, "order"),
                Fixtures.withPlugIn(folder, "com.acme.c", "eventKinds", "<kind"),
                "'com.acme.c'",
                "cannot be read");
    }

    @Test
    void aModelWhoseKindIsMissingIsRefusedButSavesWhole() {
        ModelFile file = model(5, "order");
        assertRefused(file, Fixtures.QUIET, "m.yaml:4: error", "'faulty'", "--plugins");
        Network saved =
                ModelFile.parse("m.qnet", FileForm.QNET.write(file.network())).network();
        assertTrue(EcoreUtil.equals(file.network().getEvents(), saved.getEvents()));
    }

    @Test
    void aThirdPartysBoundIsListedAndUsedByLaterOnes() throws IOException {
        Environment environment = Fixtures.withPlugIn(
                folder,
                "com.acme.half",
                "boundCalculators",
                "<calculator class=\"org.hindsight.study.internal.HalfBound\"/>");
        String queues =
                "sources: {in: {rate: 1, to: [a, b]}}\nqueues: {a: {capacity: 30, rate: 9}, b: {capacity: 3, rate: 2}%s}";
        Map<String, Double> best = new NetworkStudy(
                        Fixtures.model(queues.formatted(", c: {capacity: 3, rate: 2}")),
                        NetworkStudy.defaultOptions(),
                        environment)
                .bounds().getBounds().stream()
                        .filter(bound -> bound.isBest() && bound.getQueue() == null)
                        .collect(Collectors.toMap(BoundEntry::getId, BoundEntry::getValue));
        assertEquals(0.5, best.get("half"));
        assertTrue(best.get("mixing-upper") < 10, best::toString);

        NetworkStudy failing = new NetworkStudy(
                Fixtures.model(queues.formatted("")), Fixtures.options(options -> options.setSamples(50)), environment);
        Fixtures.assertRefused(failing::bounds, "'com.acme.half'", "threw");
        assertTrue(failing.run().getNotes().stream().anyMatch(note -> note.contains("'com.acme.half'")));
    }
}
