package org.hindsight.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hindsight.engine.internal.estimation.Estimator;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.simulator.internal.method.CustomerParts;
import org.hindsight.simulator.internal.method.Request;
import org.hindsight.simulator.internal.method.RunControls;
import org.hindsight.study.internal.compile.MeasureNames;

/** What the methods share that follow single customers, and so can take any model. */
abstract class SimulatedMethod implements SteadyStateMethod {
    /** Roughly, on small networks. */
    private static final double EVENT_COST = 8;

    final NetworkStudy study;

    /** Why no stronger method was taken, to follow "since". */
    final String reason;

    /** @throws InputException if the options name an estimator, which needs exact samples */
    SimulatedMethod(NetworkStudy study, String reason) {
        this.study = study;
        this.reason = reason;
        if (study.rules().estimator() != Estimator.TRAJECTORIES) {
            throw study.refusal(
                    "the estimator " + OptionRules.key(study.rules().estimator())
                            + " needs exact samples, and there are none, since " + reason,
                    "Leave out --estimator.");
        }
    }

    Request request() {
        return new Request(study.model().customers(), study.options().getSeed());
    }

    /** Adds the control variates, and tells the listener that the pilots are over. */
    Choice afterPilot(Plan<?> plan, String name) {
        Plan<?> best = study.rules().wantsControls() ? RunControls.around(plan, study.listener()) : plan;
        study.listener().stage(Monitor.Stage.SAMPLING);
        return new Choice(best, name, reason, () -> new CustomerParts(plan));
    }

    @Override
    public List<Measure> defaultTargets() {
        List<Measure> lengths = new MeasureNames(study.model()).ofEachQueue(QueueMeasure.MEAN_LENGTH);
        List<Measure> reached = lengths.stream()
                .filter(length -> study.model().isReached(length.place()))
                .toList();
        return Stream.concat((reached.isEmpty() ? lengths : reached).stream(), study.lengths().timeMeasures().stream())
                .toList();
    }

    /** Under a heavy tail an interval may never narrow. */
    @Override
    public Set<Measure> optionalTargets() {
        return Set.copyOf(study.model().heavyTails().isEmpty() ? study.lengths().timeMeasures() : defaultTargets());
    }

    @Override
    public double eventCost() {
        return EVENT_COST;
    }

    @Override
    public LimitException withAlternative(LimitException limit) {
        return limit;
    }

    @Override
    public void addNotes(SteadyStateResult result) {
        result.getNotes().addAll(study.model().heavyTails());
        RarityNotes.noteNeverFull(
                result, "independent " + Guarantee.of(result.getGuarantee()).observations());
    }

    @Override
    public List<String> unusedOptions() {
        List<String> notes = new ArrayList<>();
        Options defaults = NetworkStudy.defaultOptions();
        if (study.options().getMaxHorizon() != defaults.getMaxHorizon()) {
            notes.add(unused("--max-horizon"));
        }
        if (study.options().getCopies() != defaults.getCopies()) {
            notes.add(unused("--copies"));
        }
        return notes;
    }

    private static String unused(String option) {
        return option + " had no effect: it is for coupling from the past, which was not used.";
    }

    @Override
    public CheckResult check() {
        return CustomerSummary.of(study, this);
    }
}
