package org.hindsight.design.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.ElementProperties;
import org.hindsight.model.edit.internal.Property;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.ui.internal.Ui;

/** Asks for an element's properties; for the network, also for the values of its parameters. */
final class PropertiesDialog extends Dialog {
    private final EObject element;
    private final Map<Property, String> typed = new LinkedHashMap<>();

    PropertiesDialog(Shell parent, EObject element) {
        super(parent);
        this.element = element;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(Captions.heading(element));
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        ElementProperties.of(element).forEach(property -> addRow(area, property.label(), property));
        if (element instanceof Network network) {
            network.getParameters()
                    .forEach(parameter -> addRow(
                            area,
                            "Parameter " + parameter.getName(),
                            ElementProperties.of(parameter).get(1)));
        }
        return area;
    }

    private void addRow(Composite area, String label, Property property) {
        new Label(area, SWT.NONE).setText(Ui.literal(label));
        Control field;
        if (property.choices().isEmpty()) {
            Text text = new Text(area, SWT.BORDER);
            text.setText(property.value());
            text.setMessage(property.hint());
            text.addModifyListener(event -> typed.put(property, text.getText()));
            field = text;
        } else {
            List<String> words = List.copyOf(property.choices().keySet());
            Combo combo = new Combo(area, SWT.READ_ONLY);
            combo.setItems(property.choices().values().toArray(String[]::new));
            combo.select(words.indexOf(property.value()));
            combo.addListener(SWT.Selection, event -> typed.put(property, words.get(combo.getSelectionIndex())));
            field = combo;
        }
        GridDataFactory.fillDefaults().grab(true, false).hint(320, SWT.DEFAULT).applyTo(field);
    }

    /** The name goes first, as it alone can be refused, and the kind last, as it decides which arguments stay. */
    void apply() {
        typed.keySet().stream()
                .sorted(Comparator.comparing((Property property) -> property.feature() != Literals.NAMED__NAME)
                        .thenComparing(property -> property.feature() == Literals.NETWORK_EVENT__KIND))
                .forEach(property -> property.writer().accept(typed.get(property)));
    }
}
