package org.hindsight.ui.internal.start;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.hindsight.model.internal.file.ResultsFile;
import org.hindsight.ui.internal.Workspace;
import org.hindsight.ui.internal.results.ResultsLauncher;

/** Opens a file that the user names, whichever kind it is. */
public final class OpenFile {
    private OpenFile() {}

    /** Opens a model in its editor, or saved results in their view. Tells the user if it cannot. */
    public static void open(IWorkbenchPage page, Path path) {
        if (ResultsFile.hasExtension(path)) {
            ResultsLauncher.open(page, path);
        } else {
            Workspace.openModel(page, path);
        }
    }

    /** Asks for a model or saved results, and opens it. */
    static void browse(IWorkbenchPage page) {
        FileDialog dialog = new FileDialog(page.getWorkbenchWindow().getShell(), SWT.OPEN);
        dialog.setText("Open a Model or Results");
        dialog.setFilterExtensions(new String[] {"*.yaml;*.yml;*.qnet;*." + ResultsFile.EXTENSION, "*"});
        dialog.setFilterNames(new String[] {"Models and results", "All files"});
        Optional.ofNullable(dialog.open()).ifPresent(name -> open(page, Path.of(name)));
    }
}
