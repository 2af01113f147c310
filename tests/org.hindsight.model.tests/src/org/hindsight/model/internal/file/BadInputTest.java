package org.hindsight.model.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.network.NetworkPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    private static Problem only(List<Problem> problems) {
        assertEquals(1, problems.size(), problems::toString);
        return problems.get(0);
    }

    /** Each row is the text of a second queue, on line 5. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '^',
            textBlock =
                    """
            b: {capcity: 3, rate: 1}                                  | Did you mean 'capacity'?
            b: {capacity: 3, rate: 1, to: fornt}                      | Did you mean 'front'?
            b: {capacity: 3, rate: laod}                              | Did you mean 'load'?
            b: {capacity: 3, rate: 1, to: front, if-full: blok}       | Did you mean 'block'?
            front: {capacity: 3, rate: 1}                             | duplicate
            b: {capacity: 3, rate: 1, rate: 2}                        | duplicate
            b: {capacity: 3, rate: -1}                                | 0 or more
            b: {capacity: 3, rate: .nan}                              | not a finite number
            b: {capacity: .inf, rate: 1}                              | not a finite number
            b: {capacity: 3, rate: 1/0}                               | infinite
            b: {capacity: 3, rate: 1e999}                             | infinite
            b: {capacity: load/4, rate: 1}                            | is 0.5 (from 'load/4')
            b: {capacity: 3, servers: 0, rate: 1}                     | 1 or more
            b: {capacity: 3}                                          | has no rate
            b: {capacity: 3, rate: 1,5}                               | decimal comma
            b: {capacity: 3, rate: 1, rates: [1]}                     | both rates and rate
            b: {capacity: 3, rate: 1, routes: [{to: b}, {to: front}]} | add up to 2
            b: {capacity: 3, rate: 1, to: b, probability: 1.5}        | between 0 and 1
            b: {capacity: 3, rate: 1, to: [b, b]}                     | twice
            b: {capacity: 3, rate: 1, to: b, choose: index}           | no index table
            b: {capacity: 3, rate: 1, to: b, index: {b: [1]}}         | choose: index
            b: {capacity: 3, rate: 1, to: b, choose: index, index: {b: [1, 0]}} | never decrease
            b: {capacity: [3], rate: 1}                               | single value
            b: 7                                                      | keys and values
            b: {capacity: 3, rate: 1                                  | not closed
            b: !!python/object {capacity: 3, rate: 1}                 | tag
            b: *missing                                               | alias
            "\\e[31m": {capacity: 3, rate: 1}                         | '\\u001b[31m' holds a control character
            """)
    void oneSlipGivesOneErrorAtItsLine(String queue, String expected) {
        Problem problem = only(Texts.problems(
                "m.yaml",
                "parameters: {load: 2}\nsources: {in: {rate: load, to: front}}\nqueues:\n  front: {capacity: 3, rate: 1}\n  "
                        + queue + "\n"));
        assertTrue(
                problem.toString().startsWith("m.yaml:5: error: ")
                        && problem.toString().contains(expected),
                problem::toString);
        assertFalse(problem.mend().isBlank());
    }

    @Test
    void allErrorsComeAtOnce() {
        List<Problem> problems = Texts.problems(
                "m.yaml",
                """
                parameters:
                  a: b
                  b: a
                sources:
                  in: {rate: -1, to: desk, if-full: block}
                queues:
                  desk:
                    capacity: 2.5
                    rate: a
                    colour: red
                measures:
                  busy: dsk > 0
                """);
        assertEquals(
                List.of(2, 3, 5, 5, 8, 10, 12),
                problems.stream().map(Problem::line).sorted().toList());
    }

    @Test
    void aNewerFileIsRefusedForThatAlone() {
        assertTrue(only(Texts.problems("m.yaml", "format-version: 3\nnovelty: 1\n"))
                .cause()
                .contains("newer"));
        String newer = Texts.as(FileForm.QNET, Texts.EVERYTHING)
                .replace("formatVersion=\"1\"", "formatVersion=\"3\" novelty=\"1\"");
        assertTrue(only(Texts.problems("m.qnet", newer)).cause().contains("newer"));
    }

    @Test
    void aliasesCannotFillTheMemoryNorNestingTheStack() {
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
        for (int level = 1; level < 30; level++) {
            laughs.append("a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ", ").repeat(9) + "]\n");
        }
        assertTrue(only(Texts.problems("m.yaml", laughs.toString())).cause().contains("aliases"));
        assertTrue(only(Texts.problems("m.yaml", "queues: &q {a: *q}")).cause().contains("alias"));
        assertTrue(only(Texts.problems("m.yaml", "[".repeat(100_000))).cause().contains("nested"));
    }

    @Test
    void xmlReachesNoOtherFile(@TempDir Path folder) throws IOException {
        String qnet = Texts.as(FileForm.QNET, Texts.EVERYTHING);
        String other =
                Files.writeString(folder.resolve("other.qnet"), qnet).toUri().toString();
        String entity = qnet.replace(
                "<network:Network", "<!DOCTYPE n [<!ENTITY e SYSTEM \"" + other + "\">]>\n<network:Network");
        assertTrue(only(Texts.problems("m.qnet", entity)).cause().contains("DOCTYPE"));
        assertTrue(only(Texts.problems("m.qnet", qnet.replace("\"//@queues.3\"", "\"" + other + "#//@queues.3\"")))
                .cause()
                .contains("outside"));
        assertTrue(only(Texts.problems("m.qnet", qnet.replace(NetworkPackage.eNS_URI, other)))
                .cause()
                .contains("not a Hindsight model"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            capacity="4"              | capacity="4.5"              | whole number
            servers="3"               | srevers="3"                 | Did you mean 'servers'?
            choose="shortest"         | choose="short"              | cannot be 'short'
            destinations="//@queues.3" | destinations="//@queues.9" | leads to no queue
            destinations="//@queues.3" | destinations="//@sources.0" | leads to no queue
            """)
    void xmiErrorsHaveTheirLine(String right, String wrong, String expected) {
        String qnet = Texts.as(FileForm.QNET, Texts.EVERYTHING);
        Problem problem = only(Texts.problems("m.qnet", qnet.replace(right, wrong)));
        assertEquals(qnet.substring(0, qnet.indexOf(right)).lines().count(), problem.line());
        assertTrue(problem.toString().contains(expected), problem::toString);
    }

    @Test
    void theLimitsAreAboveRealUseAndAreToldApartFromErrors() {
        StringBuilder large = new StringBuilder("queues:\n");
        IntStream.range(0, 10_000).forEach(queue -> large.append("  q" + queue + ": {capacity: 1000000, rate: 1}\n"));
        assertEquals(List.of(), Texts.problems("m.yaml", large.toString()));
        assertEquals(
                Severity.LIMIT,
                only(Texts.problems("m.yaml", "queues: {q: {capacity: 1e12, rate: 1}}"))
                        .severity());
    }
}
