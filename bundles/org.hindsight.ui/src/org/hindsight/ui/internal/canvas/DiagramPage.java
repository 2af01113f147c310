package org.hindsight.ui.internal.canvas;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.ui.internal.EditedModel;
import org.hindsight.ui.internal.Ui;

/** The palette and the diagram of one editor, with their menus. */
public final class DiagramPage {
    private final EditedModel editor;
    private final Composite page;
    private final Palette palette;
    private final DiagramView view;
    private final DiagramEdits edits;
    private final Gestures gestures;
    private final LabelEditor labels;

    public DiagramPage(Composite parent, EditedModel editor) {
        this.editor = editor;
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
        palette = new Palette(page);

        view = new DiagramView(page, editor);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(view.canvas());
        edits = new DiagramEdits(editor, view);
        labels = new LabelEditor(editor, view);
        gestures = new Gestures(editor, view, palette, edits, labels);
        new Keys(editor, view, edits, labels, gestures).attach();
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        view.canvas().setMenu(menu.createContextMenu(view.canvas()));
        Consumer<Path> results = model -> Ui.later(() -> {
            if (!page.isDisposed()) {
                view.showResults();
            }
        });
        ResultStore.SHARED.addListener(results);
        page.addDisposeListener(event -> ResultStore.SHARED.removeListener(results));
    }

    public Control control() {
        return page;
    }

    public DiagramView view() {
        return view;
    }

    public DiagramEdits edits() {
        return edits;
    }

    public Palette palette() {
        return palette;
    }

    public void refresh() {
        gestures.abandon();
        view.refresh();
    }

    public ToolBar createToolBar(Composite parent) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        tools.add(Ui.action("Zoom out", "zoom-out", () -> view.zoomBy(1 / DiagramView.ZOOM_STEP)));
        tools.add(Ui.action("Zoom in", "zoom-in", () -> view.zoomBy(DiagramView.ZOOM_STEP)));
        tools.add(Ui.action("Fit to the window", "fit", view::fit));
        tools.add(Ui.action("Arrange from left to right", "arrange", edits::arrange));
        parent.addDisposeListener(event -> tools.dispose());
        return tools.createControl(parent);
    }

    private void fill(IMenuManager menu) {
        List<EObject> selected = editor.selection().elements();
        if (selected.isEmpty()) {
            Point2D at = gestures.pointer();
            menu.add(Ui.action("Add Queue", "queue", () -> gestures.create(Tool.QUEUE, at)));
            menu.add(Ui.action("Add Source", "source", () -> gestures.create(Tool.SOURCE, at)));
        } else {
            if (selected.size() == 1) {
                menu.add(Ui.action(
                        selected.get(0) instanceof Route ? "Set Probability\tF2" : "Rename\tF2",
                        null,
                        () -> labels.open(selected.get(0))));
            }
            if (selected.size() == 1 && selected.get(0) instanceof Route route && route.eContainer() instanceof Queue) {
                boolean blocks = route.getIfFull() == IfFull.BLOCK;
                menu.add(Ui.action(
                        blocks ? "Lose If Full" : "Block If Full",
                        null,
                        () -> edits.apply("Set If Full", () -> route.setIfFull(blocks ? IfFull.LOSE : IfFull.BLOCK))));
            }
            if (selected.stream().anyMatch(Placed.class::isInstance)) {
                menu.add(Ui.action("Duplicate", null, edits::duplicateSelection));
            }
            menu.add(Ui.action("Delete\tDelete", "remove", edits::deleteSelection));
        }
        menu.add(new Separator());
        menu.add(Ui.action("Arrange", "arrange", edits::arrange));
        menu.add(Ui.action("Fit to Window", "fit", view::fit));
        menu.add(new Separator());
        menu.add(Ui.action("Export as SVG…", "picture", () -> export("svg")));
        menu.add(Ui.action("Export as PNG…", "picture", () -> export("png")));
    }

    public void export(String extension) {
        view.picture().ifPresent(picture -> view.surface()
                .export(
                        page.getShell(),
                        picture,
                        editor.getPartName(),
                        editor.document().path(),
                        extension));
    }
}
