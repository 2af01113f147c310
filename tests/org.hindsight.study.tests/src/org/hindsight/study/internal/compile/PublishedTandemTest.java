package org.hindsight.study.internal.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hindsight.analysis.internal.chain.MarkovChainMethod;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The tandem with Coxian service of the Quantitative Verification Benchmark Set, as a user can type it. While its second
 * queue is full no service of the first can end, but the first stage still passes into the second. Neither rule for full
 * queues does that, so the second stage is a queue of its own.
 */
class PublishedTandemTest {
    private static final String TANDEM =
            """
            parameters: {c: 1}
            sources:
              jobs: {rate: 4 * c, to: first}
            queues:
              first:
                capacity: c
                rate: if(stage > 0, 0, if(second < c, 2, 0.2))
                routes:
                  - {to: stage, probability: "if(second < c, 0.1, 1)"}
                  - {to: second, probability: "if(second < c, 0.9, 0)"}
              stage: {capacity: 1, rate: "if(second < c, 2, 0)", to: second}
              second: {capacity: c, rate: 4}
            regions:
              station: {queues: [first, stage], capacity: c}
            """;

    @ParameterizedTest
    @CsvSource({"5, 5.679249959967679, 66", "31, 31.81500388515128, 2016"})
    void itsChainGivesThePublishedMean(int capacity, double customers, long states) {
        ExactValues values = new MarkovChainMethod()
                .solve(Compiled.of(TANDEM, "c=" + capacity).customers(), ExactMethod.Patience.BRIEF, Monitor.NONE);
        assertEquals(
                customers,
                values.value(new Measure.OfNetwork(NetworkMeasure.MEAN_CUSTOMERS))
                        .estimate(),
                1e-13 * customers);
        assertEquals(states, values.chain().orElseThrow().states());
    }
}
