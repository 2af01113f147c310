package org.hindsight.ui.internal.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Points the Edit menu at the model editor in front. */
public final class EditContributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart part) {
        if (part instanceof ModelEditor editor && editor.actions() != null) {
            editor.actions().shareAll(getActionBars());
        }
    }
}
