package org.hindsight.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.ModelDocument;
import org.hindsight.model.internal.file.ModelResource;
import org.hindsight.model.internal.file.Problem;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.ui.internal.EditedModel;
import org.hindsight.ui.internal.Pause;
import org.hindsight.ui.internal.Ui;

/** Keeps the Problems view in step with an editor's model, saved or not, for as long as the editor is open. */
final class Markers {
    static final String TYPE = "org.hindsight.ui.problem";
    static final String ELEMENT = "element";

    private static final int MOST = 200;

    private final ModelEditor editor;
    private final Pause pause;
    private final List<IMarker> markers = new ArrayList<>();

    Markers(ModelEditor editor, Control owner) {
        this.editor = editor;
        pause = new Pause(owner, () -> replace(editor.document().problems()));
        owner.addDisposeListener(event -> replace(List.of()));
    }

    void refresh() {
        pause.restart();
    }

    private void replace(List<ModelDocument.Located> problems) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IFile file = ResourceUtil.getFile(editor.getEditorInput());
        IResource resource = file != null && file.exists() ? file : workspace.getRoot();
        try {
            workspace.run(
                    monitor -> {
                        workspace.deleteMarkers(markers.toArray(IMarker[]::new));
                        markers.clear();
                        for (ModelDocument.Located located : problems.subList(0, Math.min(MOST, problems.size()))) {
                            markers.add(mark(resource, located));
                        }
                    },
                    null,
                    IWorkspace.AVOID_UPDATE,
                    null);
        } catch (CoreException failure) {
            Ui.log(failure);
        }
    }

    private static IMarker mark(IResource resource, ModelDocument.Located located) throws CoreException {
        Problem problem = located.problem();
        IMarker marker = resource.createMarker(TYPE);
        marker.setAttribute(
                IMarker.SEVERITY,
                problem.severity() == Severity.WARNING ? IMarker.SEVERITY_WARNING : IMarker.SEVERITY_ERROR);
        marker.setAttribute(IMarker.MESSAGE, Captions.message(problem.cause(), problem.mend()));
        marker.setAttribute(IMarker.LINE_NUMBER, Math.max(1, problem.line()));
        marker.setAttribute(IDE.EDITOR_ID_ATTR, EditedModel.EDITOR_ID);
        marker.setAttribute(
                ELEMENT,
                located.element()
                        .map(ModelResource::fragment)
                        .filter(path -> path.length() < 10_000)
                        .orElse("?"));
        return marker;
    }
}
