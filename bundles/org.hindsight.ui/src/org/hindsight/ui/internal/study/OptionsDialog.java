package org.hindsight.ui.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.hindsight.format.internal.Digits;
import org.hindsight.study.StudyOptions;

/** The options of a run. Sweeps and sizings of the same model use them too. */
final class OptionsDialog extends FormDialog {
    private static final List<String> METHODS = Stream.of(StudyOptions.Method.values())
            .map(StudyOptions.Method::key)
            .toList();
    private static final List<String> ESTIMATORS = Stream.of(StudyOptions.Estimator.values())
            .sorted(Comparator.comparing(estimator -> estimator != StudyOptions.Estimator.AUTO))
            .map(StudyOptions.Estimator::key)
            .toList();

    private static final String ANY = "any";

    private static final List<String> GUARANTEES = List.of(ANY, "exact-start", "unbiased");

    private StudyOptions options;
    private Text precision;
    private Text measures;
    private Text samples;
    private Text confidence;
    private Text seed;
    private Combo method;
    private Combo estimator;
    private Combo controls;
    private Combo required;

    OptionsDialog(Shell parent, StudyOptions options) {
        super(
                parent,
                "Run with Options",
                "A run stops at the precision or the number of samples that you give, and at 1% if you give neither. The same seed always gives the same result.");
        this.options = options;
    }

    /** Empty if the user cancels. */
    Optional<StudyOptions> ask() {
        return open() == OK ? Optional.of(options) : Optional.empty();
    }

    @Override
    void addFields() {
        precision = text(
                row("Precision"),
                "",
                options.precision().isEmpty()
                        ? ""
                        : Digits.percent(options.precision().getAsDouble()));
        precision.setMessage("1%");
        measures = text(row("Of the measures"), "", String.join(", ", options.measureNames()));
        measures.setMessage("meanLength; or, say, network.lossProbability");
        samples = text(
                row("Samples"),
                "",
                options.samples().isEmpty()
                        ? ""
                        : Long.toString(options.samples().getAsLong()));
        samples.setMessage("As many as the precision needs");
        confidence = text(row("Confidence"), "", Digits.percent(options.confidence()));
        seed = text(row("Seed"), "", Long.toString(options.seed()));
        method = choice(row("Method"), METHODS, METHODS.indexOf(options.methodName()));
        estimator = choice(row("Estimator"), ESTIMATORS, ESTIMATORS.indexOf(options.estimatorName()));
        controls = choice(row("Control variates"), List.of("on", "off"), options.controls() ? 0 : 1);
        required = choice(
                row("Least guarantee"),
                GUARANTEES,
                Math.max(0, GUARANTEES.indexOf(options.requiredName().orElse(ANY))));
    }

    @Override
    void read() {
        double wanted = precision.getText().isBlank() ? 0 : share(precision, "The precision", "1%");
        double count = samples.getText().isBlank() ? 0 : number(samples, "The number of samples");
        require(
                samples.getText().isBlank() || count >= 1 && count == Math.rint(count),
                "The number of samples must be a whole number from 1.");
        double level = share(confidence, "The confidence", "95%");
        require(seed.getText().strip().matches("-?\\d{1,18}"), "The seed must be a whole number.");
        List<String> names = Stream.of(measures.getText().split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        options = options.withPrecision(wanted)
                .withSamples((long) count)
                .withConfidence(level)
                .withSeed(Long.parseLong(seed.getText().strip()))
                .withMeasuresNamed(names)
                .withMethodNamed(method.getText())
                .withEstimatorNamed(estimator.getText())
                .withControls(controls.getSelectionIndex() == 0)
                .withRequiredNamed(required.getText().equals(ANY) ? "" : required.getText());
    }

    private static double share(Text field, String what, String example) {
        double share = number(field, what);
        require(share > 0 && share < 1, what + " must lie between 0 and 1, such as " + example + ".");
        return share;
    }
}
