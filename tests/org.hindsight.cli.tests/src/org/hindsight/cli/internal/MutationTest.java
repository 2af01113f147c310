package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.model.internal.file.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files and expressions give a result or a clear refusal: never a fault of ours, and never a hang. */
class MutationTest {
    /** For a longer search, set hindsight.mutants. */
    private static final int MUTANTS = Integer.getInteger("hindsight.mutants", 100);

    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\d._]+|\\S");
    private static final List<String> SCRAPS = List.of(
            "",
            "0",
            "-1",
            "2",
            "0.5",
            "1,5",
            "1e999",
            "1e-999",
            "99999999999",
            "NaN",
            "null",
            "~",
            "[",
            "]",
            "{",
            "}",
            "[]",
            "{}",
            ":",
            ",",
            "\"",
            "'",
            "`",
            "&a",
            "*a",
            "!",
            "#",
            "%",
            "\t",
            "\n",
            "\n---\n",
            "\0",
            "é",
            "😀",
            "<",
            ">",
            "&",
            "/",
            "<<",
            "(",
            ")",
            "load",
            "1/0",
            "\\");
    private static final List<String> TERMS = List.of(
            "load", "desk", "1", "0", "2.5", ".5", "1e308", "1e-320", "30%", "+", "-", "*", "/", "^", "(", ")", ",",
            "<", ">=", "==", "and", "not", "min(", "if(", "log(", "sqrt(", "round(", "`", "`desk`", "e", "!", " ");

    @TempDir
    private Path folder;

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String mutate(String text, Random random) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        List<MatchResult> numbers = tokens.stream()
                .filter(token -> token.group().matches("[\\d.]+"))
                .toList();
        int kind = random.nextInt(12);
        if (numbers.isEmpty() || kind > 7) {
            List<String> lines = new ArrayList<>(text.lines().toList());
            lines.add("");
            String line = pick(lines, random);
            if (kind % 2 == 0) {
                lines.remove(random.nextInt(lines.size()));
            }
            if (kind % 4 != 0) {
                lines.add(random.nextInt(lines.size() + 1), line);
            }
            return String.join("\n", lines);
        }
        MatchResult token = pick(kind < 3 ? numbers : tokens, random);
        String scrap = kind % 2 == 1 ? pick(kind < 3 ? numbers : tokens, random).group() : pick(SCRAPS, random);
        return text.substring(0, token.start()) + scrap + (kind == 7 ? "" : text.substring(token.end()));
    }

    /** Returns the exit status. */
    private static int judge(String input, String... arguments) {
        Call call = assertTimeoutPreemptively(Duration.ofMinutes(1), () -> Call.of(arguments), input);
        String context = call.err() + "\nfrom " + arguments[0] + " of\n" + input;
        assertTrue(Set.of(0, 2, 3).contains(call.status()), context);
        assertFalse(call.err().contains("Exception"), context);
        assertEquals(call.status() != 0, call.err().contains(": error: "), context);
        assertEquals(call.status() != 0, call.out().isEmpty(), context);
        if (call.status() != 0) {
            assertTrue(call.err().contains(arguments[1] + ":") || call.err().startsWith("hindsight: error"), context);
            assertTrue(call.status() == 2 || call.err().contains("limit"), context);
        }
        return call.status();
    }

    private String original(String extension, int seed) throws IOException {
        if (extension.equals("mtx") || extension.equals("jsimg")) {
            return Files.readString(Call.ROOT.resolve(
                    extension.equals("mtx") ? "examples/machine-repair.mtx" : "examples/car-wash.jsimg"));
        }
        String yaml = RandomModels.yaml(seed, false);
        return extension.equals("yaml")
                ? yaml
                : new String(
                        FileForm.QNET.write(ModelFile.parse("m.yaml", yaml.getBytes(StandardCharsets.UTF_8))
                                .network()),
                        StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"yaml", "qnet", "jsimg", "mtx"})
    void mutatedFilesRunOrAreRefused(String extension) throws IOException {
        Random random = new Random(extension.hashCode());
        Set<Integer> statuses = new HashSet<>();
        for (int mutant = 0; mutant < MUTANTS; mutant++) {
            String text = mutate(original(extension, mutant), random);
            text = mutant % 3 == 0 ? mutate(text, random) : text;
            String file = Files.write(folder.resolve("m." + extension), text.getBytes(StandardCharsets.UTF_8))
                    .toString();
            if (extension.equals("mtx")) {
                statuses.add(judge(text, "chain", file, "--samples", "2"));
            } else if (mutant % 4 == 0) {
                String target = folder.resolve(pick(List.of("o.yaml", "o.qnet", "o.jsimg"), random))
                        .toString();
                statuses.add(judge(text, "convert", file, target, "--unbounded-capacity", "2"));
            } else {
                statuses.add(judge(text, mutant % 4 == 1 ? "bounds" : "solve", file, "--unbounded-capacity", "2"));
            }
        }
        assertTrue(statuses.containsAll(Set.of(0, 2)), "the mutants should both pass and fail");
    }

    @Test
    void randomExpressionsHaveAValueOrAreRefused() throws IOException {
        Random random = new Random(1);
        Set<Integer> statuses = new HashSet<>();
        for (int mutant = 0; mutant < MUTANTS; mutant++) {
            String expression = mutant % 2 == 0
                    ? mutate("if(load > 1 or not 0, min(load, 2) ^ 2, 1 / 3) + sqrt(4) * log(load)", random)
                    : Stream.generate(() -> pick(TERMS, random))
                            .limit(1 + random.nextInt(5))
                            .collect(Collectors.joining());
            boolean inMeasure = random.nextBoolean();
            String text =
                    "parameters: {load: 2, rate: 1}\nsources: {in: {rate: rate, to: desk}}\nqueues: {desk: {capacity: 3, rate: 1}}\n"
                            + (inMeasure
                                    ? "measures: {m: '"
                                            + expression.replace("load", "desk").replace("'", "''") + "'}\n"
                                    : "");
            String file = Files.writeString(folder.resolve("m.yaml"), text).toString();
            statuses.add(
                    inMeasure
                            ? judge(text, "run", file, "--samples", "2", "--estimator", "samples")
                            : judge(expression, "solve", file, "--set", "rate=" + expression));
        }
        assertTrue(statuses.containsAll(Set.of(0, 2)), "the expressions should both pass and fail");
    }
}
