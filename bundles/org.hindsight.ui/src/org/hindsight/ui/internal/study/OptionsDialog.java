package org.hindsight.ui.internal.study;

import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.hindsight.format.internal.Digits;
import org.hindsight.model.results.Options;
import org.hindsight.study.internal.NetworkStudy;

/** The options of a run. Sweeps and sizings of the same model use them too. */
final class OptionsDialog extends FormDialog {
    private final Options options;
    private Text precision;
    private Text measures;
    private Text samples;
    private Text confidence;
    private Text seed;
    private Combo method;
    private Combo estimator;

    OptionsDialog(Shell parent, Options options) {
        super(
                parent,
                "Run with Options",
                "A run stops at the precision or the number of samples that you give, and at 1% if you give neither. The same seed always gives the same result.");
        this.options = options;
    }

    @Override
    void addFields() {
        precision =
                text(row("Precision"), "", options.getPrecision() == 0 ? "" : Digits.percent(options.getPrecision()));
        precision.setMessage("1%");
        measures = text(row("Of the measures"), "", String.join(", ", options.getMeasures()));
        measures.setMessage("meanLength; or, say, network.lossProbability");
        samples = text(row("Samples"), "", options.getSamples() == 0 ? "" : Long.toString(options.getSamples()));
        samples.setMessage("As many as the precision needs");
        confidence = text(row("Confidence"), "", Digits.percent(options.getConfidence()));
        seed = text(row("Seed"), "", Long.toString(options.getSeed()));
        method = choice(
                row("Method"), NetworkStudy.methods(), NetworkStudy.methods().indexOf(options.getMethod()));
        estimator = choice(
                row("Estimator"),
                NetworkStudy.estimators(),
                NetworkStudy.estimators().indexOf(options.getEstimator()));
    }

    @Override
    void read() {
        options.setPrecision(precision.getText().isBlank() ? 0 : share(precision, "The precision", "1%"));
        double count = samples.getText().isBlank() ? 0 : number(samples, "The number of samples");
        require(
                samples.getText().isBlank() || count >= 1 && count == Math.rint(count),
                "The number of samples must be a whole number from 1.");
        options.setSamples((long) count);
        options.setConfidence(share(confidence, "The confidence", "95%"));
        require(seed.getText().strip().matches("-?\\d{1,18}"), "The seed must be a whole number.");
        options.setSeed(Long.parseLong(seed.getText().strip()));
        options.getMeasures().clear();
        Stream.of(measures.getText().split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .forEach(options.getMeasures()::add);
        options.setMethod(method.getText());
        options.setEstimator(estimator.getText());
    }

    private static double share(Text field, String what, String example) {
        double share = number(field, what);
        require(share > 0 && share < 1, what + " must lie between 0 and 1, such as " + example + ".");
        return share;
    }
}
