package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

/** What an export says in JMT's own terms, and what it refuses. */
class JmtExportTest {
    private static final String TWO_CLASSES =
            """
            classes: {x: {priority: 1}, y: {priority: 2}}
            sources: {p: {rate: 0.1, class: x, to: a}, q: {rate: 0.1, class: y, to: a}}
            """;

    @TempDir
    private Path folder;

    private Call export(String model) throws IOException {
        return Call.of(
                "convert",
                Files.writeString(folder.resolve("m.yaml"), model).toString(),
                folder.resolve("m.jsimg").toString());
    }

    private String read(String path) throws XPathExpressionException {
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                        path, new InputSource(folder.resolve("m.jsimg").toUri().toString()));
    }

    /** The values are worked out from the textbook moments of each distribution. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            fixed(2)                     | DeterministicDistr | 2
            uniform(1, 3)                | Uniform            | 1 3
            erlang(2, 4)                 | Erlang             | 2 4
            hyperexponential(0.2, 4, 1)  | HyperExp           | 0.2 0.25 1
            coxian(0.5, 0.25, 4)         | CoxianDistr        | 2 0.25 0.75
            gamma(3, 1.5)                | GammaDistr         | 4 0.75
            lognormal(1, 1)              | Lognormal          | -0.3465736 0.8325546
            weibull(0.8862269, 0.4632514)| Weibull            | 1 2
            pareto(1.5, 0.8660254)       | Pareto             | 3 1
            normal(1, 2)                 | Normal             | 1 2
            """)
    void aLawGetsTheParametersOfJmt(String law, String type, String parameters) throws Exception {
        export(TWO_CLASSES + "queues: {a: {time: '" + law + "'}}").done();
        String strategy = "//node[@name='a']//parameter[@name='ServiceStrategy']/subParameter[1]/subParameter";
        assertEquals("jmt.engine.random." + type, read(strategy + "[1]/@classPath"));
        String[] expected = parameters.split(" ");
        for (int at = 0; at < expected.length; at++) {
            assertEquals(
                    Double.parseDouble(expected[at]),
                    Double.parseDouble(read(strategy + "[2]/subParameter[" + (at + 1) + "]/value")),
                    1e-6);
        }
    }

    @Test
    void theBestPriorityBecomesTheHighest() throws Exception {
        export(TWO_CLASSES + "queues: {a: {rate: 1, order: priority, among-equals: random}}")
                .done();
        assertEquals("10", read("concat(//sim/userClass[1]/@priority, //sim/userClass[2]/@priority)"));
        assertEquals(
                "RandStrategyPriority",
                read("//node[@name='a']//parameter[@name='QueuePutStrategy']/subParameter/@name"));
    }

    @Test
    void aClassThatClosedOnesChangeIntoIsClosedAndEmpty() throws Exception {
        export(
                        """
                classes: {x: {population: 3, start: a}, y: {}}
                queues: {a: {rate: 1, to: b, becomes: y}, b: {rate: 1, to: a, becomes: x}}
                """)
                .done();
        assertEquals("closed 0", read("concat(//sim/userClass[2]/@type, ' ', //sim/userClass[2]/@customers)"));
        assertEquals("3", read("//stationPopulations[@stationName='a']/classPopulation/@population"));
        assertEquals("0", read("count(//section[@className='JobSink'])"));
    }

    @Test
    void aRouterBetweenTheQueuesOfARegionIsInsideIt() throws Exception {
        export(
                        """
                sources: {in: {rate: 1, to: a}}
                queues: {a: {rate: 1, to: [b, c], choose: round-robin, probability: 0.5}, b: {rate: 1}, c: {rate: 1}}
                regions: {r: {queues: [a, b, c], capacity: 3}}
                """)
                .done();
        assertEquals("Router", read("//regionNode[4]/@nodeName"));
    }

    @Test
    void jmtIsAskedForTheMeasuresThatItHas() throws Exception {
        Call call = export(
                        TWO_CLASSES + "queues: {a: {rate: 1}}\nmeasures: {m: classes.y.queues.a.waitingTime, n: a > 1}")
                .done();
        assertEquals(
                "1 a y Queue Time",
                read(
                        "concat(count(//measure), ' ', //measure/@referenceNode, ' ', //measure/@referenceUserClass, ' ', //measure/@type)"));
        assertTrue(call.err().contains("'n' has no place") && !call.err().contains("'m'"), call.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            time: 'triangular(0, 1, 2)'                                  | | has the law triangular
            rate: 1 / a                                                  | | rate that depends on lengths
            capacity: 3, rates: [1, 2, 1]                                | | rates that follow its length
            rates: [1, 2]                                                | | rates that follow its length
            rate: 1, fails-after: fixed(9), repair: fixed(1)             | | has breakdowns
            rate: 1, patience: fixed(1), to: a, probability: 0.1         | | customers who come back
            rate: 1, patience: fixed(1)                                  | queues: [a], capacity: 2 | patience inside a region
            rate: 1, to: b, probability: 1 / (2 + b)                     | | probability that depends on lengths
            rate: 1, to: [b, c], choose: round-robin                     | | several classes together
            rate: 1, order: priority, to: a, probability: 0.5            | | comes straight back
            rate: 1, to: [b, c], choose: fewest, sample: 1               | | compares a sample
            rate: 1, to: [b, c], choose: all                             | | forks only if all
            rate: 1, to: [b, c], choose: all, sample: 1, tasks: 2        | | both a sample and tasks
            rate: 1, to: [b, c], choose: all, leaves: at-join            | | more than JMT's limit on a fork
            rate: 1, capacity: 2, to: b, if-full: wait                   | | keeps a blocked customer's place
            rate: 1, to: b, becomes: x, if-full: wait                    | | behind a class switch
            rate: 1, servers: unlimited, to: b, if-full: wait            | | with unlimited servers
            rate: 1, routes: [{to: b, probability: 0.5, if-full: wait}, {to: b, probability: 0.5}] | | one rule for each queue and class
            rate: 1, to: b, becomes: x                                   | queues: [a, b], capacity: {x: 2} | changes the class inside
            rate: 1, to: [b, c], choose: fewest, probability: 0.5        | queues: [a, b], capacity: 2 | both inside and outside
            """)
    void whatWouldMeanSomethingElseIsRefusedWithItsLine(String queue, String region, String reason) throws IOException {
        Call call = export(TWO_CLASSES + "queues:\n  a: {" + queue + "}\n  b: {rate: 1, capacity: 2}\n  c: {rate: 1}\n"
                + (region == null ? "" : "regions: {r: {" + region + "}}"));
        assertEquals(2, call.status(), call.err());
        assertTrue(
                call.err().lines().anyMatch(line -> line.contains("m.yaml:4: error") && line.contains(reason)),
                call.err());
        assertFalse(Files.exists(folder.resolve("m.jsimg")));
    }
}
