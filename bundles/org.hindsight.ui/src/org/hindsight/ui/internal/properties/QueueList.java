package org.hindsight.ui.internal.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.Edits;
import org.hindsight.model.edit.internal.Elements;
import org.hindsight.model.edit.internal.Kinds;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.Route;
import org.hindsight.ui.internal.EditedModel;
import org.hindsight.ui.internal.Ui;

/** The ordered queues of a route or an event, with buttons to add, reorder and remove them. */
final class QueueList {
    private final EditedModel editor;
    private final EObject owner;
    private final Table table;
    private final Action earlier = Ui.action("Move up", "up", () -> move(-1));
    private final Action later = Ui.action("Move down", "down", () -> move(1));
    private final Action remove = Ui.action("Remove", "remove", this::remove);

    QueueList(Composite form, EditedModel editor, EObject owner) {
        this.editor = editor;
        this.owner = owner;
        Label label = new Label(form, SWT.NONE);
        label.setText(owner instanceof Route ? "To" : "Queues");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
        Composite box = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(box);
        table = new Table(box, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, 3 * table.getItemHeight())
                .applyTo(table);
        table.addListener(SWT.Selection, event -> enable());
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        List.of(Ui.action("Add a queue", "add", this::offer), earlier, later, remove)
                .forEach(tools::add);
        tools.createControl(box);
        box.addDisposeListener(event -> tools.dispose());
    }

    void update() {
        List<? extends Destination> queues = Edits.queues(owner);
        table.setItemCount(queues.size());
        for (int i = 0; i < queues.size(); i++) {
            table.getItem(i)
                    .setText((queues.size() > 1 ? i + 1 + ".  " : "")
                            + Captions.title(queues.get(i))
                            + role(queues.get(i)));
        }
        enable();
    }

    private String role(Destination queue) {
        return owner instanceof NetworkEvent event
                ? Kinds.role(event, queue)
                        .map(role -> "  (" + role.name() + ")")
                        .orElse("")
                : "";
    }

    private void enable() {
        int row = table.getSelectionIndex();
        earlier.setEnabled(row > 0);
        later.setEnabled(row >= 0 && row < table.getItemCount() - 1);
        remove.setEnabled(row >= 0);
    }

    private void offer() {
        MenuManager offers = new MenuManager();
        Elements.network(owner).getQueues().stream()
                .filter(queue -> !Edits.queues(owner).contains(queue))
                .forEach(queue -> offers.add(Ui.action(
                        Ui.literal(Captions.title(queue)) + (queue.getName().contains("@") ? "@" : ""),
                        "queue",
                        () -> editor.edit("Add Queue", () -> Edits.addQueueTo(owner, queue)))));
        table.addDisposeListener(event -> offers.dispose());
        offers.createContextMenu(table).setVisible(true);
    }

    private void move(int step) {
        int row = table.getSelectionIndex();
        List<Destination> queues = new ArrayList<>(Edits.queues(owner));
        Collections.swap(queues, row, row + step);
        table.select(row + step);
        editor.edit("Reorder", () -> Edits.setQueues(owner, queues));
    }

    private void remove() {
        List<Destination> queues = new ArrayList<>(Edits.queues(owner));
        queues.remove(table.getSelectionIndex());
        editor.edit("Remove Queue", () -> Edits.setQueues(owner, queues));
    }
}
