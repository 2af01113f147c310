package org.hindsight.ui.internal.canvas;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.hindsight.drawing.internal.diagram.Layout;
import org.hindsight.model.edit.internal.Elements;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Placed;
import org.hindsight.ui.internal.EditedModel;

/** The diagram's own keys. Arrows move the selection or else the view, and Tab steps through the elements. */
record Keys(EditedModel editor, DiagramView view, DiagramEdits edits, LabelEditor labels, Gestures gestures) {
    void attach() {
        view.canvas().addListener(SWT.KeyDown, this::press);
        view.canvas().addListener(SWT.Traverse, event -> {
            if ((event.detail & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS)) != 0) {
                event.doit = !step(event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
            }
        });
    }

    private void press(Event event) {
        List<EObject> selected = editor.selection().elements();
        switch (event.keyCode) {
            case SWT.ESC -> gestures.cancel();
            case SWT.BS, SWT.DEL -> edits.deleteSelection();
            case SWT.F2, SWT.CR -> selected.stream().limit(1).forEach(labels::open);
            case SWT.ARROW_LEFT -> nudge(-1, 0);
            case SWT.ARROW_RIGHT -> nudge(1, 0);
            case SWT.ARROW_UP -> nudge(0, -1);
            case SWT.ARROW_DOWN -> nudge(0, 1);
            default -> {
                return;
            }
        }
        event.doit = false;
    }

    private void nudge(int right, int down) {
        if (editor.selection().elements().stream().anyMatch(Placed.class::isInstance)) {
            edits.move(edits.shifted(right * Layout.GRID, down * Layout.GRID));
        } else {
            view.pan(-40 * right, -40 * down);
        }
    }

    /** @return false past the last element, where the focus moves on */
    private boolean step(int direction) {
        List<EObject> all = new ArrayList<>();
        for (Placed element : Elements.placed(view.network())) {
            all.add(element);
            all.addAll(element instanceof Node node ? node.getRoutes() : List.of());
        }
        int next = editor.selection().elements().stream()
                        .findFirst()
                        .map(all::indexOf)
                        .orElse(-1)
                + direction;
        boolean isWithin = next >= 0 && next < all.size();
        editor.selection().select(isWithin ? List.of(all.get(next)) : List.of());
        editor.selection().elements().forEach(view::reveal);
        return isWithin;
    }
}
