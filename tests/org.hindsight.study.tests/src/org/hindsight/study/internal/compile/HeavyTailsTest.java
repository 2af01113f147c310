package org.hindsight.study.internal.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A law is warned of by what its queue makes of it. */
class HeavyTailsTest {
    /** Its tail has the index 1 + sqrt(2). */
    private static final String HEAVY = "time: pareto(1, 1)";

    private static CompiledModel model(String queue) {
        return Compiled.of("sources: {in: {rate: 0.5, to: a}}\nqueues:\n  a: {" + queue + "}");
    }

    @Test
    void theWarningIsAtTheQueueAndAmongTheNotes() {
        CompiledModel model = model(HEAVY);
        assertEquals(3, model.warnings().get(0).line());
        assertTrue(model.heavyTails().get(0).startsWith("The time of queue 'a' has a heavy tail, of index 2.414,"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time: pareto(1, 0.36)",
                HEAVY + ", servers: 2",
                HEAVY + ", order: last-come",
                "time: lognormal(1, 6)",
                "time: weibull(1, 6)",
                "time: lognormal(1, 40), capacity: 3",
                "rate: 1, fails-after: exponential(9), repair: pareto(1, 1)"
            })
    void warns(String queue) {
        assertEquals(1, model(queue).heavyTails().size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time: pareto(1, 0.35)",
                HEAVY + ", servers: 3",
                HEAVY + ", capacity: 5",
                HEAVY + ", order: shared",
                HEAVY + ", servers: unlimited",
                HEAVY + ", patience: fixed(2)",
                "time: lognormal(1, 3)"
            })
    void isSilent(String queue) {
        assertEquals(List.of(), model(queue).warnings());
    }
}
