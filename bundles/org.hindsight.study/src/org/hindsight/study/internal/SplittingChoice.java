package org.hindsight.study.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.split.RareParts;
import org.hindsight.experiment.internal.split.Splitting;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.study.internal.compile.MeasureNames;

/** Adds splitting to a method's plan for the measures that need it, or that the options want it for. */
record SplittingChoice(NetworkStudy study) {
    /** @param remarks a sentence for each rare measure that is not split */
    record Chosen(Plan<?> plan, List<String> remarks) {}

    /** @throws InputException if the options ask for splitting and name no measure that it is for */
    void requireSuitable(List<Measure> named) {
        if (study.rules().mustSplit() && candidates(named).isEmpty()) {
            throw InputException.usage(
                    "splitting is for a rare fullProbability, lossRate, lossProbability or condition, and none is named",
                    "Name one, as in --measure network.lossProbability, or leave out --estimator.");
        }
    }

    private List<Measure> candidates(List<Measure> named) {
        return study.rules().maySplit()
                ? named.stream().filter(RareParts::isOfRareKind).toList()
                : List.of();
    }

    /**
     * Runs the pilots.
     *
     * @param named the observed measures that the user has named
     * @throws InputException if the options ask for splitting, and no measure can have it
     */
    Chosen around(Plan<?> plan, Supplier<RareParts> parts, List<Measure> named) {
        List<Measure> candidates = candidates(named);
        if (candidates.isEmpty()) {
            return new Chosen(plan, List.of());
        }
        study.listener().stage(Monitor.Stage.PILOT);
        Splitting splitting = new Splitting(
                plan,
                parts.get(),
                study.options().getSeed(),
                study.environment().runner().threads(),
                study.listener());
        Splitting.Outcome outcome =
                splitting.of(study.rules().mustSplit() ? candidates : splitting.tooRare(candidates));
        study.listener().stage(Monitor.Stage.SAMPLING);
        MeasureNames names = new MeasureNames(study.model());
        Map<String, List<String>> byObstacle = new LinkedHashMap<>();
        outcome.obstacles().forEach((measure, obstacle) -> byObstacle
                .computeIfAbsent(obstacle, first -> new ArrayList<>())
                .add(names.name(measure)));
        List<String> clauses = byObstacle.entrySet().stream()
                .map(entry -> "cannot take " + Words.list(entry.getValue(), RarityNotes.MOST_NAMED) + ", since "
                        + entry.getKey())
                .toList();
        if (study.rules().mustSplit() && outcome.plan() == plan) {
            throw study.refusal(
                    "splitting " + clauses.get(0), "Leave out --estimator, for an interval from trajectories.");
        }
        return new Chosen(
                outcome.plan(),
                clauses.stream()
                        .map(clause -> "Splitting " + clause + ". Trajectories give the interval.")
                        .toList());
    }
}
