package org.hindsight.ui.internal.start;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.ui.internal.Ui;
import org.hindsight.ui.internal.Workspace;

/** Asks for the name and folder of a new model. */
final class FilePage extends WizardPage {
    private final IContainer suggested;
    private final Consumer<Composite> above;
    private final List<IContainer> folders = new ArrayList<>();
    private Text name;
    private Combo folder;

    /** @param above adds whatever goes before the name, to a grid of two columns */
    FilePage(String title, String description, IStructuredSelection selection, Consumer<Composite> above) {
        super("file", title, Ui.icon("wizard"));
        setDescription(description);
        this.above = above;
        IResource selected = selection == null ? null : Adapters.adapt(selection.getFirstElement(), IResource.class);
        suggested = selected == null || !selected.isAccessible() || selected.getProject() == null
                ? Workspace.defaultProject()
                : selected instanceof IContainer container ? container : selected.getParent();
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 12)
                .spacing(12, 8)
                .applyTo(form);
        above.accept(form);
        new Label(form, SWT.NONE).setText("File name");
        name = new Text(form, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
        new Label(form, SWT.NONE).setText("Folder");
        folder = new Combo(form, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(folder);
        Stream.concat(
                        Stream.of(suggested),
                        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                                .filter(IProject::isOpen))
                .distinct()
                .forEach(folders::add);
        folders.forEach(each -> folder.add(each.getFullPath().makeRelative().toString()));
        folder.select(0);
        name.addListener(SWT.Modify, event -> check());
        folder.addListener(SWT.Selection, event -> check());
        setControl(form);
    }

    void suggest(String fileName) {
        name.setText(Workspace.unused(folders.get(folder.getSelectionIndex()), fileName)
                .getName());
        name.setSelection(0, name.getText().lastIndexOf('.'));
    }

    private String fileName() {
        String typed = name.getText().strip();
        return FileForm.of(typed).isPresent() ? typed : typed + ".yaml";
    }

    private IFile file() {
        return folders.get(folder.getSelectionIndex()).getFile(IPath.fromOSString(fileName()));
    }

    private void check() {
        boolean isLegal = !name.getText().isBlank()
                && ResourcesPlugin.getWorkspace()
                        .validateName(fileName(), IResource.FILE)
                        .isOK();
        setErrorMessage(
                !isLegal
                        ? "Give a name that a file can have."
                        : Workspace.isTaken(file()) ? "That folder already has a file of this name." : null);
        setPageComplete(getErrorMessage() == null);
    }

    /** Makes the file with the content for its form, and opens it. */
    boolean finish(Function<FileForm, byte[]> content) {
        IFile file = file();
        try {
            Workspace.ensure(file.getProject());
            file.create(
                    new ByteArrayInputStream(
                            content.apply(FileForm.of(file.getName()).orElseThrow())),
                    false,
                    null);
            OpenFile.open(Ui.page(), file.getLocation().toPath());
            return true;
        } catch (CoreException failure) {
            setErrorMessage(failure.getMessage());
            return false;
        }
    }
}
