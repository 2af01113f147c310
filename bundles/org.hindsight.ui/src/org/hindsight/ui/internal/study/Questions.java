package org.hindsight.ui.internal.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.hindsight.model.edit.internal.Plugins;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.study.StudyOptions;
import org.hindsight.study.internal.bridge.Bridge;
import org.hindsight.ui.internal.Ui;

/** Asks the user whatever a question needs, and starts it. */
public final class Questions {
    private static final Map<Path, StudyOptions> OPTIONS = new HashMap<>();

    private Questions() {}

    /** The options that the user has chosen for a model, for as long as the workbench is open. */
    public static StudyOptions options(Path model) {
        return OPTIONS.computeIfAbsent(model, file -> StudyOptions.defaults()
                .withPlugins(Plugins.extensions().jars()));
    }

    /**
     * @param name a {@link Question} in lower case, "options" for a run whose options are asked first, or "stop"
     * @param snapshot gives a model that nothing will change, or throws {@link InputException}
     * @param starting hears that the user has agreed, just before the work starts
     */
    public static void ask(String name, Shell shell, Path model, Supplier<ModelFile> snapshot, Runnable starting) {
        if (name.equals("stop")) {
            StudyJob.of(model).ifPresent(StudyJob::cancel);
            return;
        }
        Question question = name.equals("options") ? Question.RUN : Question.valueOf(name.toUpperCase(Locale.ROOT));
        try {
            ModelFile file = snapshot.get();
            if ((question == Question.SWEEP || question == Question.SIZE)
                    && file.network().getParameters().isEmpty()) {
                MessageDialog.openInformation(
                        shell,
                        "No Parameter to Vary",
                        "Add a parameter in the Parameters view, and write its name in place of a number, such as a rate or a capacity.");
                return;
            }
            Optional<StudyOptions> options = name.equals("options")
                    ? new OptionsDialog(shell, options(model)).ask()
                    : Optional.of(options(model));
            options.ifPresent(chosen -> OPTIONS.put(model, chosen));
            Optional<Question.Request> request =
                    options.flatMap(chosen -> question.request(shell, file.network(), chosen));
            if (request.isPresent()) {
                starting.run();
                StudyJob.start(question, model, Bridge.model(file), request.get());
            }
        } catch (InputException unreadable) {
            Ui.explain(shell, "The Model Cannot Be Read", unreadable);
        }
    }
}
