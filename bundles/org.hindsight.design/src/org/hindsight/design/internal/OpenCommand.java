package org.hindsight.design.internal;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.hindsight.model.edit.internal.RefusedEdit;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.ui.internal.Ui;

/** Takes the selected model file, or that of the editor in front, to an open Sirius editor. */
public final class OpenCommand extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        String representation = id.endsWith("Queues")
                ? ModelSession.QUEUES
                : id.endsWith("Routing") ? ModelSession.ROUTING : ModelSession.DIAGRAM;
        try {
            IFile model = model(event)
                    .orElseThrow(() -> new RefusedEdit("Select a model file, or open one in an editor, first."));
            if (IDE.saveAllEditors(new IResource[] {model}, true)) {
                ModelSession.open(model, representation);
            }
        } catch (InputException | RefusedEdit | IllegalStateException failure) {
            Ui.explain(HandlerUtil.getActiveShell(event), "Cannot Open in Sirius", failure);
        }
        return null;
    }

    private static Optional<IFile> model(ExecutionEvent event) {
        if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement() instanceof IFile selected) {
            return Optional.of(selected);
        }
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        return Editors.network(editor)
                .map(network -> network.eResource().getURI().toPlatformString(true))
                .map(path -> ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(path)))
                .or(() -> Optional.ofNullable(editor).map(part -> ResourceUtil.getFile(part.getEditorInput())));
    }
}
