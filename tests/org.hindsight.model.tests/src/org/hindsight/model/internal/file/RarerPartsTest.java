package org.hindsight.model.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts of a model that most models do without: in both file forms, and with their rules. */
class RarerPartsTest {

    private static final String MODEL =
            """
  parameters: {n: 2}
  classes: {a: {priority: 1}, b: {priority: 2}}
  sources:
    s: {interval: "bursts(uniform(1, 2), 0.5, fixed(3), unlimited, 30%)", class: a, to: [p, q], choose: fewest-known, sample: 1}
  queues:
    p:
      order: priority
      among-equals: longest-job
      time: if(p < n, exponential(1), erlang(2 / p, 3))
      to: [q, r]
      choose: all
      leaves: at-join
      tasks: [{to: q, class: b, count: [1, n], probability: [0.3, 0.7]}, {to: q}]
    q: {capacity: 4, time: "modulated(1, 2, 0.1, 0.2)", to: j, probabilities: [1, 1/n], if-full: wait, leaves: at-once}
    r: {order: shared-by-class, rate: 1, to: q, choose: all, tasks: n}
  joins:
    j: {needs: {a: {a: 1, b: n}, b: all}}
  regions:
    g: {queues: [q, r], capacity: 9, sizes: {b: n}, if-full: {a: wait, b: lose}, order: priority}
  measures: {m: mean(network.responseTime)}
  """;

    @Test
    void bothFormsKeepThem() {
        assertEquals(List.of(), Texts.problems("m.yaml", MODEL));
        Network network = Texts.parse("m.yaml", MODEL).network();
        Network viaQnet =
                ModelFile.parse("m.qnet", FileForm.QNET.write(network)).network();
        Network viaBoth =
                ModelFile.parse("m.yaml", FileForm.YAML.write(viaQnet)).network();
        network.setFormatVersion(2);
        assertTrue(EcoreUtil.equals(network, viaQnet));
        assertTrue(EcoreUtil.equals(network, viaBoth));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '^',
            textBlock =
                    """
  fewest-known | random | 4 | does not use
  fixed(3), | replay(x), | 4 | inside another law
  , unlimited, 30% | ^^ | 4 | two laws and two or three numbers
  unlimited, 30% | 0, 30% | 4 | the mean2 of bursts is 0
  among-equals: longest-job | among-equals: shared | 8 | does not go with
  longest-job | longest-mean | 7 | has no one mean
  2 / p | 2 / q | 9 | unknown name 'q'
  exponential(1) | exponential(p - 1) | 9 | with 1 in 'p' the mean of exponential is 0
  [0.3, 0.7] | [0.3] | 13 | do not pair up
  [0.3, 0.7] | [0.4, 0.7] | 13 | add up to 1.1
  {to: q}] | {to: p}] | 13 | not among its destinations
  [1, n] | [1, 1e6] | 13 | past the limit
  modulated(1, 2, 0.1, 0.2) | modulated(1, 2, 0, 0.2) | 14 | never lead to others
  modulated(1, 2, 0.1, 0.2) | modulated(1, 2, 1e9, 1e9) | 14 | over a million times
  modulated(1, 2, 0.1, 0.2) | markov(-2, 1, 1, -1, 2, 0, 0, 0) | 14 | row 1 of markov do not add up to 0
  modulated(1, 2, 0.1, 0.2) | phases(1, 0, -1, 1, 1, -1) | 14 | never ends
  modulated(1, 2, 0.1, 0.2) | phases(1, 0, -1) | 14 | cannot take 3 numbers
  modulated(1, 2, 0.1, 0.2) | bursts(fixed(1), 1, fixed(1), 2) | 14 | only for a source's interval
  wait, leaves | lose, leaves | 14 | blocks nobody
  1/n] | 1/n], probability: 1 | 14 | both probability and probabilities
  choose: all, tasks: n | tasks: n | 15 | does not fork
  rate: 1, to: q | rate: 1, servers: 2, to: q | 15 | shared by class and has several servers
  {a: 1, b: n} | {a: 0} | 17 | needs no task
  sizes: {b: n} | sizes: {b: 10} | 19 | can never enter
  b: lose | b: block | 19 | cannot be 'block'
  lose}, order: priority | lose}, order: random | 19 | only a queue can have
  """)
    void eachSlipHasItsLine(String right, String wrong, int line, String words) {
        List<Problem> problems = Texts.problems("m.yaml", MODEL.replace(right, wrong));
        assertTrue(
                problems.stream()
                        .anyMatch(problem ->
                                problem.line() == line && problem.cause().contains(words)),
                problems::toString);
    }
}
