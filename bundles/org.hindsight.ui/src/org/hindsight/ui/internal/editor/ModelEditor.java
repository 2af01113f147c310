package org.hindsight.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.hindsight.drawing.internal.diagram.Layout;
import org.hindsight.model.edit.internal.ModelDocument;
import org.hindsight.model.edit.internal.RefusedEdit;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelResource;
import org.hindsight.ui.internal.EditedModel;
import org.hindsight.ui.internal.ModelSelection;
import org.hindsight.ui.internal.Ui;
import org.hindsight.ui.internal.Workspace;
import org.hindsight.ui.internal.canvas.DiagramPage;
import org.hindsight.ui.internal.properties.PropertiesPage;

/** Edits a model file as a diagram and as text, both over one {@link ModelDocument}. */
public final class ModelEditor extends EditorPart implements EditedModel, IGotoMarker {
    private final ModelSelection selection = new ModelSelection();
    private final List<Runnable> typists = new ArrayList<>();
    private ModelDocument document;
    private Markers markers;
    private FileWatch watch;
    private EditActions actions;
    private CTabFolder pages;
    private DiagramPage diagram;
    private TextPage text;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        if (!(input instanceof IURIEditorInput located)
                || located.getURI() == null
                || !"file".equals(located.getURI().getScheme())) {
            throw new PartInitException(Status.warning("Only a file on this computer can be opened as a model."));
        }
        try {
            document = new ModelDocument(Path.of(located.getURI()));
        } catch (InputException unreadable) {
            throw new PartInitException(Status.warning(Ui.reason(unreadable)));
        }
        showInput(input);
        site.setSelectionProvider(selection);
    }

    void showInput(IEditorInput input) {
        setInputWithNotify(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        watch = new FileWatch(this, root);
        pages = new CTabFolder(root, SWT.BOTTOM | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
        diagram = new DiagramPage(pages, this);
        text = new TextPage(pages, this);
        addPage("Diagram", diagram.control());
        addPage("Text", text.control());
        ToolBar tools = diagram.createToolBar(pages);
        pages.setTopRight(tools, SWT.RIGHT);
        pages.setTabHeight(tools.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        pages.addListener(SWT.Selection, event -> showPage(pages.getSelectionIndex() == 1));
        markers = new Markers(this, root);
        actions = new EditActions(this);
        document.addListener(this::changed);
        getSite().getService(IContextService.class).activateContext("org.hindsight.ui.editing");
        pages.setSelection(0);
        changed();
        showPage(isTextShown());
    }

    private void addPage(String title, Control control) {
        CTabItem page = new CTabItem(pages, SWT.NONE);
        page.setText("  " + title + "  ");
        page.setControl(control);
    }

    private boolean canDraw() {
        return document.network().filter(Layout::canDraw).isPresent();
    }

    private void changed() {
        selection.follow(document.network());
        diagram.refresh();
        if (!canDraw() && !isTextShown()) {
            showPage(true);
        } else if (isTextShown()) {
            text.refresh();
        }
        markers.refresh();
        dirtyChanged();
    }

    void dirtyChanged() {
        actions.refresh();
        firePropertyChange(PROP_DIRTY);
    }

    public void showPage(boolean asText) {
        finishTyping();
        boolean hadFocus = getSite().getPage().getActivePart() == this;
        pages.setSelection(asText || !canDraw() ? 1 : 0);
        pages.getTopRight().setVisible(!isTextShown());
        if (isTextShown()) {
            text.refresh();
        }
        actions.refresh();
        if (hadFocus) {
            setFocus();
        }
    }

    public boolean isTextShown() {
        return pages.getSelectionIndex() == 1;
    }

    @Override
    public ModelDocument document() {
        return document;
    }

    @Override
    public ModelSelection selection() {
        return selection;
    }

    public DiagramPage diagram() {
        return diagram;
    }

    TextPage text() {
        return text;
    }

    @Override
    public void shareUndo(IActionBars bars) {
        actions.shareUndo(bars);
    }

    EditActions actions() {
        return actions;
    }

    @Override
    public void addTypist(Control owner, Runnable finish) {
        typists.add(finish);
        owner.addDisposeListener(event -> typists.remove(finish));
    }

    @Override
    public void finishTyping() {
        List.copyOf(typists).forEach(Runnable::run);
    }

    @Override
    public Optional<String> edit(String label, Runnable change) {
        if (text.isTyping()) {
            text.finishTyping();
            return Optional.of("The text has just changed. Please try again.");
        }
        try {
            document.edit(label, change);
            return Optional.empty();
        } catch (RefusedEdit refused) {
            return Optional.of(refused.getMessage());
        }
    }

    @Override
    public boolean isDirty() {
        return document != null && document.isDirty() || text != null && text.isTyping();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        finishTyping();
        boolean mayWrite = !document.isChangedOnDisk()
                || !Files.exists(document.path())
                || MessageDialog.open(
                                MessageDialog.QUESTION,
                                getSite().getShell(),
                                "File Changed on Disk",
                                "Another program has changed " + getPartName() + ". Replace its changes with yours?",
                                SWT.NONE,
                                "Replace",
                                "Cancel")
                        == 0;
        try {
            if (mayWrite) {
                document.save();
                Workspace.refresh(document.path());
                watch.check();
            }
        } catch (IOException failure) {
            Ui.explain(getSite().getShell(), "Cannot Save " + getPartName(), failure);
        }
        if (monitor != null && isDirty()) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        finishTyping();
        Shell shell = getSite().getShell();
        String own = FileForm.of(getPartName()).orElse(FileForm.YAML) == FileForm.QNET ? "qnet" : "yaml";
        Ui.askWhereToSave(shell, "Save As", document.path(), own, own.equals("qnet") ? "yaml" : "qnet", "yml")
                .filter(file -> !document.wouldDropComments(file)
                        || MessageDialog.openConfirm(
                                shell,
                                "Save As",
                                "Comments do not carry over to the other file form. They stay in " + getPartName()
                                        + "."))
                .ifPresent(this::saveAs);
    }

    void saveAs(Path file) {
        try {
            Path old = document.path();
            document.saveAs(file);
            ResultStore.SHARED.move(old, file);
            showInput(new FileEditorInput(Workspace.include(file)));
            changed();
        } catch (IOException | CoreException | RefusedEdit failure) {
            Ui.explain(getSite().getShell(), "Cannot Save " + file.getFileName(), failure);
        }
    }

    @Override
    public void gotoMarker(IMarker marker) {
        Optional<EObject> element = document.network()
                .flatMap(network -> ModelResource.find(network, marker.getAttribute(Markers.ELEMENT, "?")));
        if (element.isPresent() && !isTextShown()) {
            selection.select(List.of(element.get()));
            diagram.view().reveal(element.get());
        } else {
            text.reveal(marker.getAttribute(IMarker.LINE_NUMBER, 1));
        }
    }

    @Override
    public void setFocus() {
        (isTextShown() ? text.widget() : diagram.view().canvas()).setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class ? type.cast(new PropertiesPage(this)) : super.getAdapter(type);
    }
}
