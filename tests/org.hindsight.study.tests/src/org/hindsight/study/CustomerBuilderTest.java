package org.hindsight.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hindsight.model.internal.file.FileForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The builder's calls for classes, laws, joins and regions. */
class CustomerBuilderTest {
    @Test
    void theBuilderSaysAllThatAFileDoes() {
        ModelBuilder model = Model.builder("All").timeUnit("min");
        model.source("vans")
                .interval("uniform(5min, 9min)")
                .customerClass("gold")
                .route("desk");
        model.customerClass("gold").priority(1);
        model.customerClass("plain").priority(2);
        model.customerClass("auditors").population("3", "office");
        ModelBuilder.QueueBuilder desk = model.queue("desk")
                .order("priority")
                .time("gold", "fixed(9)")
                .time("gold", "fixed(1)")
                .patience("gold", "exponential(2)")
                .breakdowns("exponential(50)", "fixed(2)");
        desk.route("left", "right")
                .choose("all")
                .customerClass("gold")
                .becomes("plain")
                .waiting();
        model.queue("left").capacity(4).time("fixed(1)").patience("fixed(9)").route("both");
        model.queue("right")
                .order("shared")
                .weight("plain", "2")
                .time("fixed(1)")
                .route("both");
        model.queue("office").servers("unlimited").rate(1).route("office");
        model.join("both").needs("1").route("office").probability(0);
        model.region("floor", "left", "right").capacity("plain", "5").waiting();
        model.region("hall", "desk").capacity("7");
        Model parsed = Model.parse(
                """
                name: All
                time-unit: min
                classes: {gold: {priority: 1}, plain: {priority: 2}, auditors: {population: 3, start: office}}
                sources: {vans: {interval: "uniform(5min, 9min)", class: gold, to: desk}}
                queues:
                  desk:
                    order: priority
                    time: {gold: fixed(1)}
                    patience: {gold: exponential(2)}
                    fails-after: exponential(50)
                    repair: fixed(2)
                    routes: [{class: gold, to: [left, right], choose: all, becomes: plain, if-full: wait}]
                  left: {capacity: 4, time: fixed(1), patience: fixed(9), to: both}
                  right: {order: shared, weights: {plain: 2}, time: fixed(1), to: both}
                  office: {servers: unlimited, rate: 1, to: office}
                joins: {both: {needs: 1, to: office, probability: 0}}
                regions:
                  floor: {queues: [left, right], capacity: {plain: 5}, if-full: wait}
                  hall: {queues: [desk], capacity: 7}
                """);
        assertEquals(text(parsed), text(model.build()));
    }

    @Test
    void anEmpiricalLawIsReadWhenTheModelIsBuilt(@TempDir Path folder) throws IOException {
        Path times = Files.writeString(folder.resolve("times.csv"), "1\n3\n");
        ModelBuilder model = Model.builder("Measured");
        model.queue("desk").time("empirical(" + times + ")");
        assertEquals("1 3", model.build().file().network().getDataFiles().get(0).getTimes());
    }

    private static String text(Model model) {
        return new String(FileForm.YAML.write(model.file().network()), StandardCharsets.UTF_8);
    }

    @Test
    void anUnknownClassOrWordIsRefusedWithTheNearest() {
        ModelBuilder model = Model.builder("Typos");
        model.customerClass("gold");
        ModelBuilder.QueueBuilder desk = model.queue("desk").time("golf", "fixed(1)");
        assertRefused("there is no class 'golf'", "gold", model::build);
        assertRefused("there is no order 'priorty'", "priority", () -> desk.order("priorty"));
        assertRefused("there is no choice 'roundrobin'", "round-robin", () -> desk.route("desk")
                .choose("roundrobin"));
    }

    private static void assertRefused(String cause, String offered, Runnable call) {
        Problem problem =
                assertThrows(StudyException.class, call::run).problems().get(0);
        assertEquals(cause, problem.cause());
        assertTrue(problem.mend().contains(offered), problem.mend());
    }
}
