package org.hindsight.ui.internal.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hindsight.export.internal.Export;
import org.hindsight.export.internal.FileType;
import org.hindsight.model.edit.internal.Plugins;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.ui.internal.Ui;

/** Asks which results go into a report, in what form, and where to. */
final class ReportPage extends WizardPage {
    private final Optional<Path> model;
    private final Map<String, Boolean> choices;
    private final List<FileType> types = FileType.all(Plugins.extensions());
    private final List<Button> boxes = new ArrayList<>();
    private Combo form;
    private PathField file;
    private PathField template;
    private Button charts;

    /** @param choices the label of each thing that could go in, and whether it does at first */
    ReportPage(Optional<Path> model, Map<String, Boolean> choices) {
        super("report", model.map(path -> "A report of " + path.getFileName()).orElse("A report"), Ui.icon("wizard"));
        setDescription("The diagram, a summary, tables and charts, in a form to hand on.");
        this.model = model;
        this.choices = choices;
    }

    @Override
    public void createControl(Composite parent) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 12)
                .spacing(12, 8)
                .applyTo(grid);
        choices.forEach((label, chosen) -> {
            boxes.add(box(grid, boxes.isEmpty() ? "Results" : "", label));
            boxes.get(boxes.size() - 1).setSelection(chosen);
        });
        new Label(grid, SWT.NONE).setText("Form");
        form = new Combo(grid, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().applyTo(form);
        types.forEach(type -> form.add(type.label() + " (." + type.extension() + ")"));
        form.addListener(SWT.Selection, event -> file.path().ifPresent(this::suggest));
        file = new PathField(grid, "File", SWT.SAVE, "*", this::check);
        template = new PathField(grid, "Template", SWT.OPEN, "*", this::check);
        template.text().setMessage("the built-in one");
        charts = box(grid, "", "Also write each figure as SVG and PNG, in a folder beside it");
        setControl(grid);
        form.select(Math.max(0, types.stream().map(FileType::extension).toList().indexOf("html")));
        suggest(model.orElse(Path.of(System.getProperty("user.home"), "report")));
    }

    private Button box(Composite grid, String before, String label) {
        new Label(grid, SWT.NONE).setText(before);
        Button box = new Button(grid, SWT.CHECK);
        box.setText(Ui.literal(label));
        box.addListener(SWT.Selection, event -> check());
        return box;
    }

    private void suggest(Path like) {
        String name = like.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "."
                + types.get(form.getSelectionIndex()).extension();
        file.text().setText(like.resolveSibling(name).toString());
    }

    private void check() {
        String problem = null;
        if (choices.isEmpty()) {
            problem = "Open a model or saved results first.";
        } else if (chosen().isEmpty()) {
            problem = "Choose the results to report.";
        } else if (file.path().isEmpty()) {
            problem = "Name the file to write.";
        } else if (!Files.isDirectory(file().getParent())) {
            problem = "The file's folder does not exist.";
        } else if (template().equals(Optional.of(file()))) {
            problem = "The report would replace its template.";
        } else {
            try {
                form.select(types.stream()
                        .map(FileType::extension)
                        .toList()
                        .indexOf(FileType.of(file(), Plugins.extensions()).extension()));
            } catch (InputException unknown) {
                problem = Ui.reason(unknown);
            }
        }
        setErrorMessage(problem);
        setMessage(problem == null && Files.exists(file()) ? "The file exists, and will be replaced." : null, WARNING);
        setPageComplete(problem == null);
    }

    /** The positions of the choices that are ticked. */
    List<Integer> chosen() {
        return IntStream.range(0, boxes.size())
                .filter(i -> boxes.get(i).getSelection())
                .boxed()
                .toList();
    }

    /** A bare name is beside the model. */
    private Path resolved(Path typed) {
        return model.map(path -> path.resolveSibling(typed))
                .orElse(typed)
                .toAbsolutePath()
                .normalize();
    }

    Path file() {
        return resolved(file.path().orElseThrow());
    }

    Optional<Path> template() {
        return template.path().map(this::resolved);
    }

    Optional<Path> charts() {
        return charts.getSelection() ? Optional.of(Export.chartsBeside(file())) : Optional.empty();
    }
}
