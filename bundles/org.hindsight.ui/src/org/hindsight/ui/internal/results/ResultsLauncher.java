package org.hindsight.ui.internal.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchPage;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ResultsFile;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Result;
import org.hindsight.ui.internal.Ui;
import org.hindsight.ui.internal.Workspace;

/** Opens saved results in their view, beside their model if that is still there. */
public final class ResultsLauncher implements IEditorLauncher {
    @Override
    public void open(IPath file) {
        open(Ui.page(), file.toPath());
    }

    public static void open(IWorkbenchPage page, Path file) {
        try {
            ResultsFile saved = ResultsFile.read(file);
            Optional<Path> model = saved.model()
                    .filter(path -> Files.isRegularFile(path)
                            && FileForm.of(path.toString()).isPresent());
            model.ifPresent(path -> Workspace.openModel(page, path));
            for (int i = saved.results().size() - 1; i >= 0; i--) {
                Result result = saved.results().get(i);
                if (model.isEmpty()) {
                    result.getNotes()
                            .add(
                                    0,
                                    "These are the results of " + Words.quote(result.getModelName())
                                            + ", whose file was not found.");
                }
                ResultStore.SHARED.put(model.orElse(file), result);
            }
            ResultsView.show(page, model.orElse(file));
        } catch (InputException unreadable) {
            Ui.explain(page.getWorkbenchWindow().getShell(), "Cannot Open " + file.getFileName(), unreadable);
        }
    }
}
