package org.hindsight.ui.internal.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hindsight.ui.internal.canvas.DiagramPage;
import org.hindsight.ui.internal.canvas.DiagramView;
import org.hindsight.ui.internal.results.ResultsView;

/** Carries out the commands that act on the model editor in front. Each is known by the last part of its id. */
public final class EditorCommand extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ModelEditor editor) {
            editor.finishTyping();
            String id = event.getCommand().getId();
            String name = id.substring(id.lastIndexOf('.') + 1);
            DiagramPage diagram = editor.diagram();
            switch (name) {
                case "zoomIn" -> diagram.view().zoomBy(DiagramView.ZOOM_STEP);
                case "zoomOut" -> diagram.view().zoomBy(1 / DiagramView.ZOOM_STEP);
                case "fit" -> diagram.view().fit();
                case "arrange" -> diagram.edits().arrange();
                case "duplicate" -> diagram.edits().duplicateSelection();
                case "exportSvg" -> diagram.export("svg");
                case "exportPng" -> diagram.export("png");
                default ->
                    ResultsView.ask(
                            name, editor.getSite().getPage(), editor.document().path(), editor.document()::snapshot);
            }
        }
        return null;
    }
}
