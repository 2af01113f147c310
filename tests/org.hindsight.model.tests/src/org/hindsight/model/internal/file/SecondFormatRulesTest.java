package org.hindsight.model.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.model.internal.validation.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecondFormatRulesTest {
    private static final String START =
            """
            time-unit: min
            parameters: {s: 2, calls: 12/h}
            classes:
              gold: {}
              crew: {population: 2, start: a}
            sources:
              in: {rate: 1, class: gold, to: a}
            queues:
              a: {rate: 1}
            joins:
              j: {}
            regions:
              r: {queues: [a], capacity: 100}
            measures:
              m: a > 0
            """;

    /** Puts the entry first in its section, where it must be the only thing that is reported. */
    private static void assertOnly(String severity, String section, String entry, String expected) {
        int at = START.indexOf("\n" + section + ":\n") + section.length() + 3;
        List<Problem> problems =
                Texts.problems("m.yaml", START.substring(0, at) + "  " + entry + "\n" + START.substring(at));
        assertEquals(1, problems.size(), problems::toString);
        String shown = problems.get(0).toString();
        long line = START.substring(0, at).lines().count() + 1;
        assertTrue(shown.startsWith("m.yaml:" + line + ": " + severity + ": ") && shown.contains(expected), shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '^',
            textBlock =
                    """
            queues   | b: {time: 3}                                        | exponential(3) for random times with that mean, or fixed(3)
            queues   | b: {time: lognormel(1, 2)}                          | lognormal(mean, deviation)
            queues   | b: {time: 2 * fixed(1)}                             | inside its brackets
            queues   | b: {time: fixed(1) + 1}                             | stand alone
            queues   | b: {time: zipf(1)}                                  | The laws are
            queues   | b: {time: uniform(1)}                               | uniform(low, high)
            queues   | b: {time: uniform(3, 1)}                            | is above its high
            queues   | b: {time: lognormal(7,4, 8,6)}                      | decimal comma
            queues   | b: {time: exponential(a)}                           | unknown name 'a'
            queues   | b: {time: exponential(unlimited)}                   | no finite mean
            queues   | b: {time: fixed(3 sec)}                             | like 3s
            queues   | b: {time: {gld: fixed(1)}}                          | Did you mean 'gold'?
            queues   | b: {time: {gold: fixed(1), gold: fixed(2)}}         | given twice
            queues   | b: {time: fixed(1), rate: 1}                        | both time and rate
            queues   | b: {rate: exponential(1)}                           | take the place of rate
            queues   | b: {rate: {gold: 1}}                                | a time for each class
            queues   | b: {rate: unlimited}                                | not a finite number
            queues   | b: {rate: 3/s}                                      | /1s for the unit
            queues   | b: {rate: 3/hour}                                   | The units are
            queues   | b: {rate: a.throughput}                             | unknown name
            queues   | b: {rate: 1, capacity: 2, waiting-room: 1}          | both capacity and waiting-room
            queues   | b: {rate: 1, capacity: 1/0}                         | division by zero
            queues   | b: {rate: 1, order: fifo}                           | 'first-come'
            queues   | b: {rate: 1, patience: unlimited}                   | leave it out
            queues   | b: {rate: 1, fails-after: fixed(1)}                 | no repair
            queues   | b: {rate: 1, repair: fixed(1)}                      | no fails-after
            queues   | b: {rate: 1, fails-after: fixed(0), repair: fixed(1)} | never serves
            queues   | b: {rate: 1, servers: unlimited, fails-after: fixed(1), repair: fixed(1)} | exponential fails-after
            queues   | b: {rate: 1, weights: {gold: 2}}                    | order: shared
            queues   | b: {rate: 1, order: shared, weights: {gold: 0}}     | above 0
            queues   | b: {rate: 1, order: shared, servers: 2, weights: {gold: 2}} | several servers
            queues   | b: {rate: 1, order: shared, patience: fixed(1)}     | nobody waits
            queues   | b: {rate: 1, order: shared, to: a, if-full: wait}   | to keep
            queues   | b: {rate: 1, order: shared, fails-after: fixed(1), repair: fixed(1)} | to fail
            queues   | b: {rates: [1, 2], order: shortest-job}             | known on arrival
            queues   | b: {rate: 1, routes: [{to: a}, {to: b, class: gold, probability: 0.5}]} | for class 'gold' add up to 1.5
            queues   | b: {rate: 1, to: a, becomes: silver}                | unknown class 'silver'
            queues   | b: {rate: 1, to: [a, j], choose: index, index: {a: [1]}} | no length to look up
            sources  | t: {rate: 1, to: a}                                 | class: gold
            sources  | t: {rate: 1, class: crew, to: a}                    | is closed
            sources  | t: {rate: 1, class: gold, interval: fixed(1), to: a} | both rate and interval
            sources  | t: {interval: fixed(0), class: gold, to: a}         | always 0
            sources  | t: {rate: 1, class: gold, to: a, if-full: wait}     | nowhere to hold
            sources  | t: {rate: 1, class: gold, routes: [{to: a}, {to: a, class: crew, probability: 0}]} | brings only
            sources  | t: {rate: unlimited, class: gold, to: j}            | without end
            sources  | t: {rate: unlimited, class: gold, to: a, probability: 0.5} | add up to 0.5
            classes  | c: {population: 2}                                  | no start
            classes  | c: {start: a}                                       | no population
            classes  | c: {population: 2, start: j}                        | unknown queue 'j'
            classes  | c: {population: unlimited, start: a}                | not a finite number
            classes  | c: {population: 1000001, start: a}                  | within 1,000,000
            joins    | a: {}                                               | duplicate
            joins    | k: {needs: 0}                                       | 1 or more
            joins    | k: {to: a, if-full: block}                          | no service to repeat
            regions  | g: {capacity: 2}                                    | has no queues
            regions  | g: {queues: [a]}                                    | has no capacity
            regions  | g: {queues: [a], capacity: 2, if-full: block}       | only a route
            measures | n: a + a.throughput                                 | a.meanLength
            measures | n: a.troughput                                      | Did you mean 'throughput'?
            measures | n: netwrok.lossRate                                 | Did you mean 'network'?
            measures | n: classes.gld.network.lossRate                     | Did you mean 'gold'?
            measures | n: lossRate                                         | whose lossRate
            measures | n: 1 + n                                            | in a circle
            measures | n: share(a.waitingTime > 1)                         | 1 minus
            measures | n: share(a <= 1)                                    | a time that each customer has
            measures | n: share(a.waitingTime <= -1)                       | 0 or more
            measures | n: 100 * share(a.waitingTime <= 1)                  | a measure of its own
            measures | n: percentile(a.throughput, 50)                     | a time that each customer has
            measures | n: percentile(a.waitingTime, 100)                   | below 100
            measures | n: percentile(a.waitingTime)                        | percentile(TIME, p)
            """)
    void oneSlipGivesOneErrorAtItsLine(String section, String entry, String expected) {
        assertOnly("error", section, entry, expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '^',
            textBlock =
                    """
            queues   | b: {rate: 1, order: preemptive}                     | no class has a priority
            queues   | b: {rate: 1, waiting-room: 0, patience: fixed(1)}   | nobody waits
            queues   | b: {rate: 1, servers: unlimited, waiting-room: 3}   | never used
            queues   | b: {rate: 3min}                                     | time: exponential(3min)
            queues   | b: {time: exponential(calls)}                       | given by a rate
            measures | n: percentile(a.waitingTime, 0.95)                  | write 95
            """)
    void aTrapGetsAWarning(String section, String entry, String expected) {
        assertOnly("warning", section, entry, expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '^',
            textBlock =
                    """
            ^time-unit: min^ | ^name: x^            | Add a line such as time-unit: h
            ^time-unit: min^ | ^time-unit: minutes^ | Write min.
            ^gold: {}^       | ^gold: {priority: 1}^ | no queue serves by priority
            """)
    void aFaultOfTheWholeModelIsReportedOnce(String typed, String instead, String expected) {
        List<Problem> problems = Texts.problems("m.yaml", START.replace(typed, instead));
        assertEquals(
                List.of(true),
                problems.stream()
                        .map(problem -> problem.toString().contains(expected))
                        .toList(),
                problems::toString);
    }

    @Test
    void theWaitInANetworkThatForksIsRefused() {
        String asked = START + "  n: percentile(network.waitingTime, 95%)\n";
        assertEquals(List.of(), Texts.problems("m.yaml", asked));
        assertTrue(Texts.problems("m.yaml", asked.replace("to: a}", "to: [a, j], choose: all}"))
                .get(0)
                .cause()
                .contains("side by side"));
    }

    @Test
    void aLongChainOfMeasuresIsRefusedWithoutFillingTheStack() {
        String chain = IntStream.range(0, 20_000)
                .mapToObj(link -> "  m" + link + ": m" + (link + 1) + "\n")
                .collect(Collectors.joining());
        List<Problem> problems = Texts.problems("m.yaml", START + chain + "  m20000: m\n");
        assertEquals(
                List.of(Severity.LIMIT),
                problems.stream().map(Problem::severity).toList());
    }
}
