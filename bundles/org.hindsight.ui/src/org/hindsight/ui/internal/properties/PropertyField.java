package org.hindsight.ui.internal.properties;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.Type;
import org.hindsight.model.edit.internal.Elements;
import org.hindsight.model.edit.internal.Property;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage;
import org.hindsight.ui.internal.EditedModel;
import org.hindsight.ui.internal.Pause;
import org.hindsight.ui.internal.Ui;

/** One row of the form. A value reaches the model while it is typed; a name only once it is complete. */
final class PropertyField {
    private final EditedModel editor;
    private final EObject element;
    private final Property property;
    private final Consumer<String> refusals;
    private final Label label;
    private final Control field;
    /** The model's value when the field last agreed with it. */
    private String known;

    private boolean isWriting;

    PropertyField(Composite form, EditedModel editor, EObject element, Property property, Consumer<String> refusals) {
        this.editor = editor;
        this.element = element;
        this.property = property;
        this.refusals = refusals;
        boolean isLong = property.label().equals("Notes");
        label = new Label(form, SWT.NONE);
        label.setText(Ui.literal(Type.PLAIN.fit(property.label(), 100)));
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, isLong ? SWT.BEGINNING : SWT.CENTER)
                .applyTo(label);
        field = property.choices().isEmpty() ? text(form, isLong) : choice(form);
        field.setToolTipText(property.hint().length() > 1 ? Ui.literal(property.hint()) : null);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, isLong ? element instanceof Network ? 130 : 48 : SWT.DEFAULT)
                .applyTo(field);
    }

    private Text text(Composite form, boolean isLong) {
        Text text = new Text(form, SWT.BORDER | (isLong ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
        text.setMessage(property.hint());
        Runnable commit = () -> write(text.getText().replace("\r\n", "\n"));
        Pause pause = new Pause(text, commit);
        boolean[] isTyped = {false};
        Runnable finish = () -> {
            if (isTyped[0]) {
                isTyped[0] = false;
                pause.restart();
                pause.finish();
            }
        };
        text.addListener(SWT.Modify, event -> {
            isTyped[0] = !isWriting;
            if (!isWriting && property.feature() != NetworkPackage.Literals.NAMED__NAME) {
                pause.restart();
            }
        });
        text.addListener(SWT.FocusOut, event -> finish.run());
        text.addListener(SWT.DefaultSelection, event -> finish.run());
        text.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        editor.addTypist(text, finish);
        return text;
    }

    private Combo choice(Composite form) {
        Combo combo = new Combo(form, SWT.READ_ONLY);
        combo.setItems(property.choices().values().toArray(String[]::new));
        combo.addListener(
                SWT.Selection,
                event -> write(List.copyOf(property.choices().keySet()).get(combo.getSelectionIndex())));
        return combo;
    }

    private void write(String typed) {
        if (typed.equals(property.value())
                || Elements.network(element) != editor.document().network().orElse(null)) {
            return;
        }
        isWriting = true;
        Optional<String> refusal =
                editor.edit("Set " + property.label(), () -> property.writer().accept(typed));
        isWriting = false;
        if (refusal.isPresent()) {
            known = null;
            update();
            refusals.accept(refusal.get());
        }
    }

    /** Shows the model's value, unless that is what is being typed. */
    void update() {
        String value = property.value();
        if (!isWriting && !value.equals(known)) {
            isWriting = true;
            if (field instanceof Text text) {
                text.setText(value);
            } else {
                ((Combo) field)
                        .select(property.choices().keySet().stream()
                                .map(word -> word.toLowerCase(Locale.ROOT))
                                .toList()
                                .indexOf(value.toLowerCase(Locale.ROOT)));
            }
            isWriting = false;
        }
        known = value;
        boolean isWrong = editor.document().diagnosis().about(element).stream()
                .anyMatch(finding -> finding.feature() == property.feature() && finding.severity() != Severity.WARNING);
        label.setForeground(isWrong ? Ui.colour(Ink.RED) : null);
    }
}
