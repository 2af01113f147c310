package org.hindsight.ui.internal.canvas;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.diagram.Diagram;
import org.hindsight.model.edit.internal.ElementProperties;
import org.hindsight.model.edit.internal.Property;
import org.hindsight.ui.internal.EditedModel;
import org.hindsight.ui.internal.Ui;

/** A field over the diagram in which to type a symbol's name or a route's probability. */
final class LabelEditor {
    private static final int WIDTH = 130;

    private final EditedModel editor;
    private final DiagramView view;
    private Text field;
    private Property property;

    LabelEditor(EditedModel editor, DiagramView view) {
        this.editor = editor;
        this.view = view;
        editor.addTypist(view.canvas(), this::finish);
    }

    void open(EObject element) {
        finish();
        Diagram diagram = view.diagram();
        Optional<Point> centre = diagram.symbol(element)
                .map(symbol -> view.toCanvas(symbol.x(), symbol.titleY() - 4))
                .or(() -> diagram.labelBox(element).map(box -> view.toCanvas(box.getCenterX(), box.getCenterY())))
                .or(() -> diagram.linksOf(element).stream()
                        .findFirst()
                        .map(link -> link.track().at(0.5))
                        .map(at -> view.toCanvas(at.getX(), at.getY())));
        if (centre.isEmpty()) {
            return;
        }
        property = ElementProperties.of(element).get(0);
        field = new Text(view.canvas(), SWT.BORDER | SWT.CENTER);
        field.setText(property.value());
        field.setMessage(property.label());
        int height = field.computeSize(WIDTH, SWT.DEFAULT).y;
        field.setBounds(
                Math.max(0, centre.get().x - WIDTH / 2), Math.max(0, centre.get().y - height / 2), WIDTH, height);
        field.selectAll();
        field.setFocus();
        field.addListener(
                SWT.FocusOut,
                event -> Ui.later(() -> {
                    if (field == event.widget) {
                        finish();
                    }
                }));
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                close(event.detail == SWT.TRAVERSE_RETURN);
                view.canvas().setFocus();
            }
        });
    }

    void finish() {
        close(true);
    }

    private void close(boolean keeps) {
        Text closing = field;
        field = null;
        if (closing == null || closing.isDisposed()) {
            return;
        }
        String typed = closing.getText();
        closing.setVisible(false);
        Ui.later(closing::dispose);
        if (keeps && !typed.equals(property.value())) {
            editor.edit("Set " + property.label(), () -> property.writer().accept(typed))
                    .ifPresent(refusal -> view.showHint(refusal, Ink.RED));
        }
    }
}
