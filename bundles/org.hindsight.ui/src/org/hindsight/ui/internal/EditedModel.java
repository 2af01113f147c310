package org.hindsight.ui.internal;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.hindsight.model.edit.internal.ModelDocument;

/** A model that is open in the editor, as the diagram and the views see it. */
public interface EditedModel {
    String EDITOR_ID = "org.hindsight.ui.editor";

    ModelDocument document();

    ModelSelection selection();

    /** The name on the editor's tab. */
    String getPartName();

    /** Makes one undoable change, and returns the reason if it was refused. */
    Optional<String> edit(String label, Runnable change);

    /** Registers a field whose typing must reach the model before it is saved, run or undone. */
    void addTypist(Control owner, Runnable finish);

    /** Writes to the model what has been typed in the registered fields. */
    void finishTyping();

    /** Makes the workbench's Undo and Redo act on this model from a view. */
    void shareUndo(IActionBars bars);
}
