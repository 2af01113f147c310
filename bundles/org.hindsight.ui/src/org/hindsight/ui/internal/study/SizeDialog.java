package org.hindsight.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.edit.internal.Values;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Parameter;
import org.hindsight.study.StudyOptions;
import org.hindsight.study.Target;
import org.hindsight.study.Variation;

/** Asks for a parameter, its range and a target. */
final class SizeDialog extends FormDialog {
    private static final List<StudyOptions.Question> QUESTIONS =
            List.of(StudyOptions.Question.SOLVE, StudyOptions.Question.BOUNDS, StudyOptions.Question.RUN);

    private final Network network;
    private final StudyOptions options;
    private Question.Request request;
    private Combo parameter;
    private Text from;
    private Text to;
    private Combo measure;
    private Combo comparison;
    private Text threshold;
    private Combo command;

    SizeDialog(Shell parent, Network network, StudyOptions options) {
        super(
                parent,
                "Size",
                "Finds the least whole value of a parameter, such as a capacity or a number of servers, that meets a target.");
        this.network = network;
        this.options = options;
    }

    /** Empty if the user cancels. */
    Optional<Question.Request> ask() {
        return open() == OK ? Optional.of(request) : Optional.empty();
    }

    @Override
    void addFields() {
        Values values = new Values(network);
        List<Double> numbers = network.getParameters().stream().map(values::of).toList();
        List<String> names =
                network.getParameters().stream().map(Parameter::getName).toList();
        int likely = network.getQueues().stream()
                .flatMap(queue -> Stream.of(queue.getServers(), queue.getCapacity()))
                .filter(Objects::nonNull)
                .map(names::indexOf)
                .filter(position -> position >= 0)
                .findFirst()
                .orElse(0);
        parameter = choice(row("Least value of"), names, likely);
        Composite range = row("From");
        from = text(range, "", "1");
        to = text(range, "to", Long.toString(Math.max(50, Math.round(3 * numbers.get(likely)))));
        List<String> measures = new ArrayList<>();
        NetworkMeasure.ALL.forEach(each -> measures.add("network." + each.key()));
        network.getMeasures().forEach(each -> measures.add(each.getName()));
        network.getQueues()
                .forEach(queue -> QueueMeasure.ALL.forEach(each -> measures.add(queue.getName() + "." + each.key())));
        measure = choice(row("Such that"), measures, measures.indexOf("network.lossProbability"));
        Composite target = row("Is");
        comparison = choice(target, List.of("at most", "at least"), 0);
        threshold = text(target, "", "0.01");
        command = choice(
                row("Decide by"), List.of("Whichever suits each value", "Exact values", "Bounds", "Estimates"), 0);
    }

    @Override
    void read() {
        double first = number(from, "The start");
        double last = number(to, "The end");
        require(
                first == Math.rint(first) && last == Math.rint(last) && first <= last,
                "The range must rise from one whole number to another.");
        Variation range = Variation.range(parameter.getText(), (long) first, (long) last);
        Target target = Target.ofText(measure.getText()
                + (comparison.getSelectionIndex() == 0 ? " <= " : " >= ")
                + Words.number(number(threshold, "The target")));
        StudyOptions open = options.withSamples(0).withPrecision(0).withMeasures();
        int chosen = command.getSelectionIndex();
        request = new Question.Request(
                chosen == 0 ? open : open.withQuestions(QUESTIONS.get(chosen - 1)), study -> study.size(range, target));
    }
}
