package org.hindsight.study.internal.scale;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.ResultsPackage;

/**
 * A model and options as a command means them, or as the same command did in an earlier release.
 *
 * @param remark what a reader must know if the work goes on with them; empty if nothing
 */
record Variant(Supplier<ModelFile> model, Options options, Optional<String> remark) {
    /** The estimator of a command that named none, before there was splitting. */
    private static final String ONCE_BY_DEFAULT = "trajectories";

    /** The present one first. */
    static List<Variant> of(ModelFile model, Options options) {
        List<Options> meant = new ArrayList<>(List.of(options));
        if (!options.eIsSet(ResultsPackage.Literals.OPTIONS__ESTIMATOR)) {
            meant.add(EcoreUtil.copy(options));
            meant.get(1).setEstimator(ONCE_BY_DEFAULT);
        }
        List<Variant> variants = new ArrayList<>();
        for (Options own : meant) {
            variants.add(new Variant(() -> model, own, Optional.empty()));
            model.asOnceImported()
                    .ifPresent(
                            earlier -> variants.add(
                                    new Variant(
                                            earlier,
                                            own,
                                            Optional.of(
                                                    "the checkpoint is from a release that left out a JMT file's own measures, so this result lacks them too."))));
        }
        return variants;
    }
}
