package org.hindsight.ui.internal;

import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hindsight.drawing.internal.Ink;

/** A coloured strip with a message and things to do about it. It goes in a grid, and takes no room while hidden. */
public final class Banner {
    private final Composite strip;
    private final Label message;
    private final Composite buttons;
    private String shown;

    public Banner(Composite grid) {
        strip = new Composite(grid, SWT.NONE);
        // Keeps the theme from painting over the colours.
        strip.setData("org.eclipse.e4.ui.css.disabled", true);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 5).applyTo(strip);
        message = new Label(strip, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(message);
        buttons = new Composite(strip, SWT.NONE);
        buttons.setLayout(RowLayoutFactory.fillDefaults().spacing(6).create());
        hide();
    }

    /** @param ink {@link Ink#AMBER} for a caution, {@link Ink#RED} for an error */
    public void show(String text, int ink, IAction... actions) {
        if (text.equals(shown)) {
            return;
        }
        shown = text;
        message.setText(Ui.literal(text));
        message.setForeground(Ui.colour(Ink.TEXT));
        Stream.of(strip, message, buttons).forEach(control -> control.setBackground(Ui.colour(Ink.tint(ink, 0.15))));
        Stream.of(buttons.getChildren()).forEach(Control::dispose);
        for (IAction action : actions) {
            Button button = new Button(buttons, SWT.PUSH);
            button.setText(action.getText());
            button.addListener(SWT.Selection, event -> Ui.later(action::run));
        }
        buttons.setLayoutData(actions.length == 0 ? new GridData(0, 0) : new GridData());
        Ui.show(strip, true);
        strip.layout(true, true);
    }

    public void hide() {
        shown = null;
        Ui.show(strip, false);
    }
}
