package org.hindsight.ui.internal.start;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A labelled file name with a button to browse for it, as one row of a grid of two columns. */
final class PathField {
    private final Text text;

    /** @param style SWT.OPEN or SWT.SAVE */
    PathField(Composite form, String label, int style, String filter, Runnable changed) {
        new Label(form, SWT.NONE).setText(label);
        Composite row = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        text = new Text(row, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> changed.run());
        Button browse = new Button(row, SWT.PUSH);
        browse.setText("Browse…");
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(form.getShell(), style);
            dialog.setFilterExtensions(new String[] {filter});
            path().filter(file -> file.getParent() != null).ifPresent(file -> {
                dialog.setFilterPath(file.getParent().toString());
                dialog.setFileName(file.getFileName().toString());
            });
            Optional.ofNullable(dialog.open()).ifPresent(text::setText);
        });
    }

    Text text() {
        return text;
    }

    /** Empty if nothing is typed, or nothing that could name a file. */
    Optional<Path> path() {
        try {
            return Optional.of(text.getText().strip())
                    .filter(typed -> !typed.isEmpty())
                    .map(Path::of)
                    .filter(file -> file.getFileName() != null);
        } catch (InvalidPathException unfit) {
            return Optional.empty();
        }
    }
}
