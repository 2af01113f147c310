package org.hindsight.ui.internal.study;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.model.edit.internal.RefusedEdit;
import org.hindsight.model.internal.expression.ExpressionException;
import org.hindsight.model.internal.expression.ExpressionParser;
import org.hindsight.ui.internal.Ui;

/** A dialog of labelled fields that fills in a study's options, and lets the user go on only when they make sense. */
abstract class FormDialog extends Dialog {
    private final String title;
    private final String explanation;
    private Composite form;
    private Label complaint;

    FormDialog(Shell parent, String title, String explanation) {
        super(parent);
        this.title = title;
        this.explanation = explanation;
    }

    abstract void addFields();

    /** @throws RefusedEdit with what is wrong with the fields */
    abstract void read();

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        form = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(16, 16, 16, 0)
                .spacing(12, 8)
                .applyTo(form);
        paragraph(explanation);
        addFields();
        complaint = paragraph("\n");
        complaint.setForeground(Ui.colour(Ink.RED));
        return form;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, title.split(" ")[0], true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    private Label paragraph(String text) {
        Label label = new Label(form, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** Holds the fields of one line, side by side. */
    Composite row(String label) {
        new Label(form, SWT.NONE).setText(label);
        Composite row = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(6).applyTo(row);
        return row;
    }

    /** @param before the word in front of the field; empty for none */
    Text text(Composite row, String before, String value) {
        if (!before.isEmpty()) {
            new Label(row, SWT.NONE).setText(before);
        }
        Text text = new Text(row, SWT.BORDER);
        text.setText(value);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> check());
        return text;
    }

    Combo choice(Composite row, List<String> items, int chosen) {
        Combo combo = new Combo(row, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(Math.max(0, chosen));
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> Ui.later(this::check));
        return combo;
    }

    /** Accepts what a model would, such as 1e-3 or 1%. */
    static double number(Text field, String what) {
        try {
            double value = ExpressionParser.parse(field.getText()).value(name -> Double.NaN);
            require(Double.isFinite(value), what + " must be a number.");
            return value;
        } catch (ExpressionException unreadable) {
            throw new RefusedEdit(what + " must be a number, such as 0.5 or 1e-3.");
        }
    }

    static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new RefusedEdit(complaint);
        }
    }

    private boolean check() {
        if (form.isDisposed() || getButton(IDialogConstants.OK_ID) == null) {
            return false;
        }
        String wrong = "";
        try {
            read();
        } catch (RefusedEdit refused) {
            wrong = refused.getMessage();
        }
        complaint.setText(Ui.literal(wrong));
        getButton(IDialogConstants.OK_ID).setEnabled(wrong.isEmpty());
        return wrong.isEmpty();
    }

    @Override
    protected void okPressed() {
        if (check()) {
            super.okPressed();
        }
    }
}
