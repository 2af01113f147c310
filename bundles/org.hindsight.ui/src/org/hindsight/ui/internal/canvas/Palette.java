package org.hindsight.ui.internal.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.hindsight.model.edit.internal.Kinds;
import org.hindsight.ui.internal.Ui;

/** The tools, with one for each kind of event that is installed. A tool is clicked, or dragged onto the diagram. */
public final class Palette {
    private final Table table;
    private Tool tool = Tool.SELECT;
    private Runnable chosen = () -> {};

    Palette(Composite grid) {
        table = new Table(grid, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
        table.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = event.childID == ACC.CHILDID_SELF ? "Palette" : event.result));
        List.of(Tool.SELECT, Tool.SOURCE, Tool.QUEUE, Tool.ROUTE, Tool.OVERFLOW).forEach(this::add);
        Kinds.all().forEach(kind -> add(Tool.event(kind)));
        GridDataFactory.fillDefaults()
                .hint(Math.min(180, table.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), 50)
                .applyTo(table);
        table.select(0);
        table.addListener(
                SWT.Selection, event -> choose(event.item == null ? Tool.SELECT : (Tool) event.item.getData()));
        table.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.ESC) {
                choose(Tool.SELECT);
            }
        });
        DragSource source = new DragSource(table, DND.DROP_COPY);
        source.setTransfer(LocalSelectionTransfer.getTransfer());
        source.addListener(DND.DragStart, event -> {
            tool = table.getSelectionCount() == 0 ? tool : (Tool) table.getSelection()[0].getData();
            event.doit = tool.creates();
            LocalSelectionTransfer.getTransfer().setSelection(new StructuredSelection(tool));
        });
    }

    private void add(Tool entry) {
        TableItem item = new TableItem(table, SWT.NONE);
        item.setText(entry.title());
        item.setImage(Ui.image(entry.icon()));
        item.setData(entry);
    }

    public Table table() {
        return table;
    }

    Tool tool() {
        return tool;
    }

    void onChoice(Runnable listener) {
        chosen = listener;
    }

    void choose(Tool wanted) {
        tool = wanted;
        Stream.of(table.getItems())
                .filter(item -> item.getData() == wanted)
                .forEach(item -> table.select(table.indexOf(item)));
        chosen.run();
    }

    /** Calls back with the tool and the point of the target at which it was dropped. */
    void onDrop(Control target, BiConsumer<Tool, Point> dropped) {
        DropTarget drop = new DropTarget(target, DND.DROP_COPY | DND.DROP_DEFAULT);
        drop.setTransfer(LocalSelectionTransfer.getTransfer());
        drop.addListener(DND.DragOver, event -> event.detail = dragged().isPresent() ? DND.DROP_COPY : DND.DROP_NONE);
        drop.addListener(DND.DragEnter, event -> event.detail = dragged().isPresent() ? DND.DROP_COPY : DND.DROP_NONE);
        drop.addListener(DND.Drop, event -> dragged().ifPresent(entry -> {
            Point at = target.toControl(event.x, event.y);
            Ui.later(() -> dropped.accept(entry, at));
        }));
    }

    private static Optional<Tool> dragged() {
        return LocalSelectionTransfer.getTransfer().getSelection() instanceof IStructuredSelection selection
                        && selection.getFirstElement() instanceof Tool entry
                ? Optional.of(entry)
                : Optional.empty();
    }
}
