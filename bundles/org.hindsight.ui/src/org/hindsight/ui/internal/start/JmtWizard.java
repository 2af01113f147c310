package org.hindsight.ui.internal.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.Problem;
import org.hindsight.model.internal.jmt.JmtImport;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;

/** Makes a model of a JMT file, and shows as one types what stands in the way. */
public final class JmtWizard extends Wizard implements IImportWizard {
    private FilePage page;
    private PathField source;
    private Text capacity;
    private Text findings;
    private Optional<Network> imported = Optional.empty();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import from JMT");
        page = new FilePage(
                "A model from JMT",
                "The import behaves as the JMT model does, or says by station why it cannot.",
                selection,
                this::addFields);
        addPage(page);
    }

    private void addFields(Composite form) {
        source = new PathField(form, "JMT file", SWT.OPEN, "*.jsimg;*.jsim;*.jsimw", () -> {
            source.path()
                    .filter(Files::isRegularFile)
                    .ifPresent(file ->
                            page.suggest(file.getFileName().toString().replaceFirst("\\.[^.]*$", "") + ".yaml"));
            read();
        });
        new Label(form, SWT.NONE).setText("Capacity");
        capacity = new Text(form, SWT.BORDER);
        capacity.setMessage("optional, for the stations that JMT leaves unbounded");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(capacity);
        capacity.addListener(SWT.Modify, event -> read());
        findings = new Text(form, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(560, 130)
                .applyTo(findings);
    }

    @Override
    public void createPageControls(Composite container) {
        super.createPageControls(container);
        page.suggest("model.yaml");
        findings.setText(attempt());
    }

    private void read() {
        findings.setText(attempt());
        getContainer().updateButtons();
    }

    /** Imports if it can, and returns what there is to say. */
    private String attempt() {
        imported = Optional.empty();
        Optional<Path> file = source.path().filter(Files::isRegularFile);
        String typed = capacity.getText().strip();
        if (file.isEmpty()) {
            return "Choose a .jsimg or .jsim file.";
        }
        if (!typed.matches("|[1-9]\\d{0,9}") || !typed.isEmpty() && Long.parseLong(typed) > Limits.CAPACITY) {
            return "The capacity must be a whole number from 1 to " + Words.count(Limits.CAPACITY) + ".";
        }
        try {
            ModelFile model = JmtImport.parse(
                    file.get().toString(),
                    InputFiles.read(file.get(), Limits.FILE_BYTES),
                    typed.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(typed)));
            imported = Optional.of(model.network());
            int queues = model.network().getQueues().size();
            return "Ready to import " + Words.count(queues) + (queues == 1 ? " queue." : " queues.")
                    + listed(model.source().problemsWith(List.of()));
        } catch (InputException refused) {
            return "It cannot be imported as it stands." + listed(refused.problems());
        }
    }

    private static String listed(List<Problem> problems) {
        return problems.stream()
                .map(problem -> "\n• " + Words.printable(problem.cause() + ". " + problem.mend()))
                .collect(Collectors.joining());
    }

    @Override
    public boolean canFinish() {
        return imported.isPresent() && super.canFinish();
    }

    @Override
    public boolean performFinish() {
        return page.finish(form -> form.write(imported.orElseThrow()));
    }
}
