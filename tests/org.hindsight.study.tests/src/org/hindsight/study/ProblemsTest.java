package org.hindsight.study;

import static org.hindsight.study.SingleQueue.LENGTH;
import static org.hindsight.study.SingleQueue.LOSS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hindsight.study.StudyOptions.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a program learns when a study is refused. */
class ProblemsTest {
    private static final Model MODEL = SingleQueue.model();

    private static StudyException refusal(Runnable work) {
        return assertThrows(StudyException.class, work::run);
    }

    private static void assertMend(String part, Runnable work) {
        StudyException refused = refusal(work);
        assertEquals(Problem.Severity.ERROR, refused.severity());
        assertTrue(refused.problems().get(0).mend().contains(part), refused::getMessage);
    }

    @Test
    void everyMistakeOfAFileComesWithItsLine(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("bad.yaml"),
                """
                sources:
                  in: {rate: 1, to: frnt}
                queues:
                  front: {capacity: -2, rate: 1}
                """);
        List<Problem> problems = refusal(new Study(Model.read(file))::validate).problems();
        assertEquals(
                List.of(2, 4),
                problems.stream().map(problem -> problem.line().orElseThrow()).toList());
        assertEquals(Optional.of(file.toString()), problems.get(0).file());
        assertTrue(problems.get(0).cause().contains("frnt"));
        assertTrue(problems.get(0).mend().contains("front"));
    }

    @Test
    void aMissingFileHasNoLine(@TempDir Path folder) {
        Problem problem = refusal(() -> Model.read(folder.resolve("absent.yaml")))
                .problems()
                .get(0);
        assertEquals(OptionalInt.empty(), problem.line());
        assertTrue(problem.file().orElseThrow().endsWith("absent.yaml"));
    }

    @Test
    void allBadOptionsAreReportedAtOnce() {
        StudyOptions bad = StudyOptions.defaults()
                .withPrecision(2)
                .withConfidence(Double.NaN)
                .withMethodNamed("monotnoe");
        List<Problem> problems = refusal(new Study(MODEL, bad)::run).problems();
        assertEquals(3, problems.size());
        assertEquals(Optional.empty(), problems.get(0).file());
        assertTrue(problems.get(2).mend().contains("monotone"));
    }

    @Test
    void aMisspeltNameGetsASuggestion() {
        StudyOptions options = StudyOptions.defaults();
        SteadyState exact = new Study(MODEL).solve();
        assertMend("q.meanLength", () -> exact.estimates().ofQueue("q", "meanLenght"));
        assertMend("q.meanLength", new Study(MODEL, options.withMeasures(Measure.ofQueue("q", "meanLenght")))::run);
        assertMend("load", () -> new Study(MODEL).sweep(Variation.of("laod", 1)));
        assertMend("load", new Study(MODEL, options.withSetting("laod", 1))::solve);
        assertMend("solve", () -> new Study(MODEL, options.withQuestionsNamed(List.of("slove")))
                .sweep(Variation.of("C", 1)));
        ModelBuilder builder = Model.builder("Astray");
        builder.queue("front").route("frnt");
        assertMend("front", builder::build);
    }

    @Test
    void questionsThatMakeNoSenseAreRefused() {
        StudyOptions options = StudyOptions.defaults();
        assertMend("1 or more", new Study(MODEL, options.withThreads(0))::solve);
        assertMend("--until", () -> new Study(MODEL).size(Variation.range("C", 1, 5)));
        assertMend("--vary", () -> new Study(MODEL).sweep());
        assertMend("solve", () -> new Study(MODEL, options.withQuestions(Question.COUPLING))
                .size(Variation.range("C", 1, 5), Target.atMost(LOSS, 0.1)));
        assertMend("spark", new Study(MODEL, options.withCluster("local[1]"))::run);
        refusal(new Study(MODEL, options.withSetting("load", Double.NaN))::solve);
    }

    @Test
    void aModelPastALimitIsToldFromABadOne() {
        Study large = new Study(
                Model.parse(
                        "sources: {in: {rate: 1, to: a}}\nqueues: {a: {capacity: 5000, rate: 1, to: b}, b: {capacity: 5000, rate: 1}}"));
        assertEquals(Problem.Severity.LIMIT, refusal(large::solve).severity());
    }

    @Test
    void aWarningIsToldOnceAndStopsNothing() {
        List<Problem> told = new ArrayList<>();
        Study study = new Study(
                Model.parse("sources: {in: {rate: 1, to: q}}\nqueues: {q: {capacity: 1, servers: 3, rate: 1}}"),
                StudyOptions.defaults(),
                new Study.Listener() {
                    @Override
                    public void warning(Problem warning) {
                        told.add(warning);
                    }
                });
        assertEquals(0.5, study.solve().estimates().get(LENGTH).value(), 1e-12);
        study.sample(1, state -> {});
        assertEquals(
                List.of(Problem.Severity.WARNING),
                told.stream().map(Problem::severity).toList());
        assertEquals(OptionalInt.of(2), study.validate().get(0).line());
    }
}
