package org.hindsight.ui.internal.study;

import java.util.List;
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
import org.hindsight.model.results.Command;
import org.hindsight.model.results.Options;

/** Asks which parameter to vary and how, starting from a range around its value. */
final class SweepDialog extends FormDialog {
    private static final List<Command> COMMANDS = List.of(Command.RUN, Command.SOLVE, Command.COUPLING);

    private final Network network;
    private final Options options;
    private Combo parameter;
    private Text from;
    private Text to;
    private Text step;
    private Combo second;
    private Text secondValues;
    private Combo command;
    private Button bounds;

    SweepDialog(Shell parent, Network network, Options options) {
        super(parent, "Sweep", "Repeats a study over the values of a parameter, and draws each measure as a curve.");
        this.network = network;
        this.options = options;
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
        options.getVary().clear();
        options.getVary()
                .add(parameter.getText() + "=" + Words.number(first) + ":" + Words.number(last) + ":"
                        + Words.number(by));
        if (second != null && second.getSelectionIndex() > 0) {
            require(!second.getText().equals(parameter.getText()), "The two parameters must differ.");
            require(
                    !secondValues.getText().isBlank(),
                    "List the values of " + second.getText() + ", with commas between them.");
            options.getVary()
                    .add(second.getText() + "=" + secondValues.getText().strip());
        }
        options.getCommands().clear();
        options.getCommands().add(COMMANDS.get(command.getSelectionIndex()));
        if (bounds.getSelection()) {
            options.getCommands().add(Command.BOUNDS);
        }
    }
}
