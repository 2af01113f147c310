package org.hindsight.ui.internal.start;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.ui.internal.Ui;

/** Copies one of the examples into the workspace. */
public final class ExampleWizard extends Wizard implements INewWizard {
    public static final String ID = "org.hindsight.ui.newExample";

    private final List<Example> examples = Example.all();
    private FilePage page;
    private Table list;
    private Thumbnail picture;
    private Label notes;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New from Example");
        page = new FilePage(
                "Start from an example",
                "You get a copy of your own, ready to run and to change.",
                selection,
                this::addChoice);
        addPage(page);
    }

    private void addChoice(Composite form) {
        Composite choice = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(choice);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 8).applyTo(choice);
        list = new Table(choice, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().span(1, 2).grab(false, true).applyTo(list);
        examples.forEach(
                example -> new TableItem(list, SWT.NONE).setText(example.model().title()));
        list.addListener(SWT.Selection, event -> preview());
        picture = new Thumbnail(choice);
        GridDataFactory.fillDefaults().grab(true, true).hint(520, 200).applyTo(picture.canvas());
        notes = new Label(choice, SWT.WRAP);
        GridDataFactory.fillDefaults().hint(520, 80).applyTo(notes);
    }

    @Override
    public void createPageControls(Composite container) {
        super.createPageControls(container);
        preview();
    }

    private Example chosen() {
        list.select(Math.max(0, list.getSelectionIndex()));
        return examples.get(list.getSelectionIndex());
    }

    private void preview() {
        picture.show(chosen().model().network());
        notes.setText(Ui.literal(chosen().notes()));
        page.suggest(chosen().fileName());
    }

    @Override
    public boolean performFinish() {
        return page.finish(form -> form == FileForm.YAML
                ? chosen().content()
                : form.write(chosen().model().network()));
    }
}
