package org.hindsight.export.internal.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.hindsight.export.Report;
import org.hindsight.format.internal.Digits;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.ChainResult;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.Status;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepResult;
import org.hindsight.study.Study;
import org.hindsight.study.StudyException;
import org.hindsight.study.internal.bridge.Bridge;

/** Arranges results of any kinds as one report: the answers first, then the network, the details and the commands. */
public final class Contents {
    private static final List<Class<? extends Result>> ORDER = List.of(
            ExactResult.class,
            SteadyStateResult.class,
            SizeResult.class,
            SweepResult.class,
            ChainResult.class,
            CouplingResult.class,
            CheckResult.class,
            BoundsResult.class);

    private Contents() {}

    /** What a report of a model holds: a run and, if that was not stopped, the bounds. */
    public static List<Result> of(Study study) {
        return withBounds(Bridge.result(study.run()), study);
    }

    /** The same with an exact solution in place of the run. */
    public static List<Result> ofSolved(Study study) {
        return withBounds(Bridge.result(study.solve()), study);
    }

    private static List<Result> withBounds(Result run, Study study) {
        try {
            return run.getStatus() == Status.PARTIAL ? List.of(run) : List.of(run, Bridge.result(study.bounds()));
        } catch (StudyException refused) {
            run.getNotes()
                    .add("The bounds are left out: " + refused.problems().get(0).cause() + ".");
            return List.of(run);
        }
    }

    /** @param results at least one; the first gives the title */
    public static Report arrange(List<Result> results, Origin origin, Painter painter) {
        Outline outline = new Outline(painter);
        List<Result> left = new ArrayList<>(results);
        while (!left.isEmpty()) {
            Result first = left.get(0);
            List<Result> alike = left.stream()
                    .filter(result -> result == first || sameModel(first, result))
                    .sorted(Comparator.comparingInt(Contents::rank))
                    .toList();
            if (left.size() < results.size()) {
                outline.section("other-model", "Another version of the model")
                        .say("What follows was found for a model that differs from the one above.");
            }
            add(alike, origin, outline);
            left.removeAll(alike);
        }
        return outline.finish(results.get(0).getModelName());
    }

    private static boolean sameModel(Result one, Result other) {
        return one.getNetwork() != null && !ResultStore.isStale(other, one.getNetwork());
    }

    private static int rank(Result result) {
        return (int) ORDER.stream().takeWhile(kind -> !kind.isInstance(result)).count();
    }

    private static void add(List<Result> results, Origin origin, Outline outline) {
        Result lead = results.get(0);
        for (Result result : results) {
            if (result instanceof SteadyStateResult steady) {
                SteadySections.summary(steady, result == lead, outline);
            } else {
                new StudySections(outline).doSwitch(result);
            }
            if (result == lead && lead.getNetwork() != null) {
                NetworkSection.add(lead, outline);
            }
            if (result instanceof SteadyStateResult steady) {
                SteadySections.details(steady, outline);
            }
        }
        Reproduction.add(results, origin, outline);
    }

    /** Starts a result's section with all that qualifies its numbers. */
    static Outline open(String id, String title, Result result, Outline outline) {
        outline.section(id, title);
        outline.say(
                switch (result.getStatus()) {
                    case COMPLETE -> "";
                    case PARTIAL -> "This result is partial: the study was stopped early.";
                    case LIMIT -> "This result is incomplete: the study reached a limit.";
                    case FAILED -> "This result is incomplete: part of the study failed.";
                });
        if (!result.getOptions().getSettings().isEmpty()) {
            outline.say(result.getOptions().getSettings().stream()
                    .map(setting -> setting.getName() + " = " + setting.getValue())
                    .collect(Collectors.joining(", ", "With ", ".")));
        }
        return outline;
    }

    static String intervals(Result result) {
        return "Intervals are at " + Digits.percent(result.getOptions().getConfidence()) + " confidence; the seed is "
                + result.getOptions().getSeed() + ".";
    }
}
