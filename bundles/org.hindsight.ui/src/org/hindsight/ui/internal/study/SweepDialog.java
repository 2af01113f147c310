package org.hindsight.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.hindsight.model.edit.internal.Values;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Parameter;
import org.hindsight.study.StudyOptions;
import org.hindsight.study.Variation;

/** Asks which parameter to vary and how, starting from a range around its value. */
final class SweepDialog extends FormDialog {
    private static final List<StudyOptions.Question> QUESTIONS =
            List.of(StudyOptions.Question.RUN, StudyOptions.Question.SOLVE, StudyOptions.Question.COUPLING);

    private final Network network;
    private final StudyOptions options;
    private Question.Request request;
    private Combo parameter;
    private Text from;
    private Text to;
    private Text step;
    private Combo second;
    private Text secondValues;
    private Combo command;
    private Button bounds;

    SweepDialog(Shell parent, Network network, StudyOptions options) {
        super(parent, "Sweep", "Repeats a study over the values of a parameter, and draws each measure as a curve.");
        this.network = network;
        this.options = options;
    }

    /** Empty if the user cancels. */
    Optional<Question.Request> ask() {
        return open() == OK ? Optional.of(request) : Optional.empty();
    }

    @Override
    void addFields() {
        List<String> names =
                network.getParameters().stream().map(Parameter::getName).toList();
        parameter = choice(row("Vary"), names, 0);
        Composite range = row("From");
        from = text(range, "", "");
        to = text(range, "to", "");
        step = text(range, "by", "");
        parameter.addListener(SWT.Selection, event -> suggest());
        suggest();
        if (names.size() > 1) {
            Composite others = row("A curve for each");
            second = choice(
                    others,
                    Stream.concat(Stream.of("(one curve)"), names.stream()).toList(),
                    0);
            secondValues = text(others, "of", "");
            secondValues.setMessage("5, 10, 20");
        }
        command = choice(row("Find"), List.of("Estimates", "Exact values, for a small model", "Coupling times"), 0);
        bounds = new Button(row(""), SWT.CHECK);
        bounds.setText("Draw the analytic bounds too");
        bounds.setSelection(true);
    }

    private void suggest() {
        double value = new Values(network).of(network.getParameters().get(parameter.getSelectionIndex()));
        double middle = value > 0 ? value : 1;
        double unit = Math.pow(10, Math.floor(Math.log10(middle / 6)));
        double by = unit * (middle / 6 >= 5 * unit ? 5 : middle / 6 >= 2 * unit ? 2 : 1);
        by = middle == Math.rint(middle) ? Math.max(1, by) : by;
        from.setText(Words.number(by * Math.max(1, Math.round(middle / 2 / by))));
        to.setText(Words.number(by * Math.max(4, Math.round(middle * 1.5 / by))));
        step.setText(Words.number(by));
    }

    @Override
    void read() {
        double first = number(from, "The start");
        double last = number(to, "The end");
        double by = number(step, "The step");
        require(by != 0 && (last - first) / by >= 0, "The step must lead from the start to the end.");
        List<Variation> grid = new ArrayList<>(List.of(Variation.range(parameter.getText(), first, last, by)));
        if (second != null && second.getSelectionIndex() > 0) {
            require(!second.getText().equals(parameter.getText()), "The two parameters must differ.");
            require(
                    !secondValues.getText().isBlank(),
                    "List the values of " + second.getText() + ", with commas between them.");
            grid.add(Variation.ofText(
                    second.getText() + "=" + secondValues.getText().strip()));
        }
        StudyOptions.Question chosen = QUESTIONS.get(command.getSelectionIndex());
        StudyOptions asked = bounds.getSelection()
                ? options.withQuestions(chosen, StudyOptions.Question.BOUNDS)
                : options.withQuestions(chosen);
        request = new Question.Request(asked, study -> study.sweep(grid));
    }
}
