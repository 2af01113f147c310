package org.hindsight.model.edit.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.hindsight.model.internal.file.AtomicFile;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.ModelResource;
import org.hindsight.model.internal.file.Problem;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.network.Network;

/**
 * An open model file: its text and its model, which are edited in turn on one stack of commands. While the text does
 * not parse whole there is no model, so that nothing unread can be lost by saving. For one thread.
 */
public final class ModelDocument {
    private final BasicCommandStack commands = new BasicCommandStack();
    private final List<Runnable> listeners = new ArrayList<>();
    private Path path;
    private Reading reading;
    private String text;
    private Diagnosis diagnosis;
    private byte[] onDisk;
    private String stamp;

    /** @param network the model as since edited, and {@code original} as read; null if there are problems */
    private record Reading(String text, Network network, Network original, List<Problem> problems) {}

    /** @throws InputException if the file cannot be read at all */
    public ModelDocument(Path path) {
        this.path = path;
        reading = parse(readDisk());
        commands.addCommandStackListener(event -> changed());
    }

    private String readDisk() {
        stamp = stamp();
        onDisk = InputFiles.read(path, Limits.FILE_BYTES);
        // Whatever the file was in, it is saved in UTF-8.
        return InputFiles.decode(onDisk).replaceFirst("\\A(<\\?xml[^>]*encoding=.)[\\w-]+", "$1UTF-8");
    }

    private Reading parse(String typed) {
        try {
            ModelFile file = read(typed);
            List<Problem> problems = file.source().problems();
            return problems.isEmpty()
                    ? new Reading(typed, file.network(), EcoreUtil.copy(file.network()), problems)
                    : new Reading(typed, null, null, problems);
        } catch (InputException broken) {
            return new Reading(typed, null, null, broken.problems());
        }
    }

    private ModelFile read(String typed) {
        return ModelFile.parse(path.toString(), typed.getBytes(StandardCharsets.UTF_8));
    }

    private void changed() {
        text = null;
        diagnosis = null;
        List.copyOf(listeners).forEach(Runnable::run);
    }

    /** The listener hears of every edit, undo, redo, load and save. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    public Path path() {
        return path;
    }

    public CommandStack commands() {
        return commands;
    }

    /** Another object after each change of the text, and empty while the text does not parse. */
    public Optional<Network> network() {
        return Optional.ofNullable(reading.network());
    }

    public String text() {
        if (text == null) {
            boolean isAsRead =
                    reading.network() == null || new Likeness().equals(reading.network(), reading.original());
            text = isAsRead ? reading.text() : form(path).rewrite(reading.text(), reading.network());
        }
        return text;
    }

    private FileForm form(Path file) {
        return FileForm.of(file.toString())
                .orElse(reading.text().stripLeading().startsWith("<") ? FileForm.QNET : FileForm.YAML);
    }

    /**
     * The model as it would be saved now, for a study to keep.
     *
     * @throws InputException if the text does not parse
     */
    public ModelFile snapshot() {
        return read(text());
    }

    public Diagnosis diagnosis() {
        if (diagnosis == null) {
            diagnosis = network().map(Diagnosis::of).orElse(Diagnosis.NONE);
        }
        return diagnosis;
    }

    /** A problem at its line of {@link #text}, with the element at fault if there is a model. */
    public record Located(Problem problem, Optional<EObject> element) {}

    public List<Located> problems() {
        if (diagnosis().all().isEmpty()) {
            return reading.problems().stream()
                    .map(problem -> new Located(problem, Optional.empty()))
                    .toList();
        }
        ModelFile saved = snapshot();
        return diagnosis().all().stream()
                .map(finding -> {
                    int line = ModelResource.find(saved.network(), ModelResource.fragment(finding.element()))
                            .map(twin -> saved.source().line(twin, finding.feature()))
                            .orElse(0);
                    Problem problem =
                            new Problem(finding.severity(), path.toString(), line, finding.cause(), finding.mend());
                    return new Located(problem, Optional.of(Elements.selectable(finding.element())));
                })
                .toList();
    }

    /**
     * Makes a change to the model as one undoable command. One that changes nothing leaves no command.
     *
     * @throws RefusedEdit if the change does, with the model as it was
     */
    public void edit(String label, Runnable change) {
        Network network = network().orElseThrow(() -> new RefusedEdit("Mend the text first."));
        Network before = EcoreUtil.copy(network);
        List<RuntimeException> failures = new ArrayList<>();
        ChangeCommand command = new ChangeCommand(network) {
            @Override
            protected void doExecute() {
                try {
                    change.run();
                } catch (RuntimeException failure) {
                    failures.add(failure);
                }
            }

            @Override
            public void execute() {
                super.execute();
                if (!failures.isEmpty() || new Likeness().equals(before, network)) {
                    undo();
                    throw new AbortExecutionException();
                }
            }
        };
        command.setLabel(label);
        commands.execute(command);
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }

    /** Replaces the text, and with it the model, as one undoable command. */
    public void setText(String label, String typed) {
        if (typed.equals(text())) {
            return;
        }
        Reading before = reading;
        Reading after = parse(typed);
        commands.execute(new AbstractCommand(label) {
            @Override
            protected boolean prepare() {
                return true;
            }

            @Override
            public void execute() {
                reading = after;
            }

            @Override
            public void undo() {
                reading = before;
            }

            @Override
            public void redo() {
                execute();
            }
        });
    }

    public boolean isDirty() {
        return commands.isSaveNeeded();
    }

    /** Whether another program has changed or removed the file since it was read or saved here. Cheap to ask often. */
    public boolean isChangedOnDisk() {
        String now = stamp();
        if (now.equals(stamp)) {
            return false;
        }
        try {
            boolean isSame = Arrays.equals(onDisk, InputFiles.read(path, Limits.FILE_BYTES));
            stamp = isSame ? now : stamp;
            return !isSame;
        } catch (InputException unreadable) {
            return true;
        }
    }

    private String stamp() {
        try {
            return Files.getLastModifiedTime(path) + " " + Files.size(path);
        } catch (IOException gone) {
            return "";
        }
    }

    /**
     * Takes what the file now holds. Undo brings back what was here.
     *
     * @throws InputException if the file cannot be read
     */
    public void reload() {
        setText("Load from Disk", readDisk());
        commands.saveIsDone();
        changed();
    }

    /** Writes the file whole or not at all, valid or not. */
    public void save() throws IOException {
        byte[] content = text().getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(path, content);
        onDisk = content;
        stamp = stamp();
        commands.saveIsDone();
        changed();
    }

    /** Whether saving under that name would change the form, to which comments do not carry over. */
    public boolean wouldDropComments(Path other) {
        return form(other) != form(path)
                && network().isPresent()
                && snapshot().source().hasComments();
    }

    /**
     * Saves in the form that the name asks for, and goes on with that file.
     *
     * @throws RefusedEdit if the form would change while the text does not parse
     */
    public void saveAs(Path other) throws IOException {
        if (form(other) == form(path)) {
            AtomicFile.write(other, text().getBytes(StandardCharsets.UTF_8));
            movedTo(other);
            reload();
            return;
        }
        AtomicFile.write(
                other,
                form(other)
                        .write(network()
                                .orElseThrow(
                                        () -> new RefusedEdit("Mend the text before saving it in the other form."))));
        path = other;
        reading = parse(readDisk());
        commands.flush();
    }

    /** Follows a file that was renamed or moved. */
    public void movedTo(Path other) {
        path = other;
        changed();
    }
}
