package org.hindsight.study.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.hindsight.analysis.internal.solver.BalanceSolver;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.SteadyState;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Options;
import org.hindsight.study.internal.compile.MeasureNames;

/** One of the {@link RareModels}, tuned so that a run of its number of samples expects 0.1 to 20 sightings of the rare thing. */
final class RareCase {
    private static final Environment ONE_THREAD = Environment.local(1, StudyListener.SILENT);

    private final RareModels.Model model;
    private final String estimator;
    private final long samples;
    private double rarity = 0.1;
    private NetworkStudy study;

    RareCase(RareModels.Family family, String estimator, long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        model = RareModels.of(family, random.nextLong());
        this.estimator = estimator;
        samples = (estimator.equals("trajectories") ? 1 : 10) * random.nextLong(30, 200);
        double sightings = 0.1 * Math.pow(200, random.nextDouble());
        study = study(0);
        // A trajectory's length depends on the model, so the aim is taken twice.
        for (int round = 0; round < 2; round++) {
            long steps = plan(0).provenance().trajectoryLength();
            double perObservation =
                    steps == 0 ? 1 : model.ending() * steps / study.table().totalRate();
            tuneTo(sightings / samples / perObservation);
        }
    }

    /** The share is close to a power of x, so a few secant steps on the logarithms come near enough. */
    private void tuneTo(double share) {
        double slope = 4;
        double now = rareShare();
        for (int step = 0; step < 8 && Math.abs(Math.log(now / share)) > 0.05; step++) {
            double before = rarity;
            rarity = Math.min(1, rarity * Math.pow(share / now, 1 / slope));
            study = study(0);
            double next = rareShare();
            slope = rarity == before ? slope : Math.max(0.5, Math.log(next / now) / Math.log(rarity / before));
            now = next;
        }
    }

    private double rareShare() {
        return exact(study).value(measure("rare")).estimate();
    }

    /** The model, in which each step up of the parameter k makes the thing rarer. */
    ModelFile file() {
        return Fixtures.model("parameters: {k: 0, x: " + rarity + " * 0.9 ^ k}\n" + model.yaml());
    }

    Options options(Consumer<Options> change) {
        return Fixtures.options(change.andThen(options -> options.setEstimator(estimator)));
    }

    NetworkStudy study(int k) {
        return new NetworkStudy(file(), options(options -> new Variation("k", List.of()).set(options, k)), ONE_THREAD);
    }

    static SteadyState exact(NetworkStudy study) {
        return BalanceSolver.solve(study.model().network(), study.model().rewards(), Monitor.NONE);
    }

    NetworkStudy study() {
        return study;
    }

    long samples() {
        return samples;
    }

    String focusName() {
        return model.focus();
    }

    Measure focus() {
        return measure(model.focus());
    }

    private Measure measure(String name) {
        return new MeasureNames(study.model()).resolve(name).get(0);
    }

    /** As run plans it under this seed, with its control variates and without compiling the model again. */
    Plan<?> plan(long seed) {
        study.options().setSeed(seed);
        return SteadyStateMethod.of(study).plan(List.of(focus())).plan();
    }
}
