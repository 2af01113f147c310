package org.hindsight.ui.internal.editor;

import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.hindsight.model.edit.internal.Elements;
import org.hindsight.ui.internal.Ui;

/** What the Edit menu does in one model editor. */
final class EditActions {
    private final ModelEditor editor;
    private final Action undo;
    private final Action redo;
    private final Action delete;
    private final Action selectAll;

    EditActions(ModelEditor editor) {
        this.editor = editor;
        CommandStack commands = editor.document().commands();
        undo = Ui.action("Undo", null, () -> afterTyping(commands::undo));
        redo = Ui.action("Redo", null, () -> afterTyping(commands::redo));
        delete = Ui.action("Delete", null, () -> {
            if (editor.isTextShown()) {
                editor.text().widget().invokeAction(ST.DELETE_NEXT);
            } else {
                editor.diagram().edits().deleteSelection();
            }
        });
        selectAll = Ui.action("Select All", null, this::selectAll);
    }

    private void afterTyping(Runnable step) {
        editor.finishTyping();
        step.run();
    }

    private void selectAll() {
        if (Display.getCurrent().getFocusControl() instanceof Text field) {
            field.selectAll();
        } else if (editor.isTextShown()) {
            editor.text().widget().selectAll();
        } else {
            editor.document().network().map(Elements::placed).ifPresent(editor.selection()::select);
        }
    }

    void refresh() {
        CommandStack commands = editor.document().commands();
        undo.setEnabled(commands.canUndo() || editor.text().isTyping());
        undo.setText(commands.canUndo() ? "&Undo " + commands.getUndoCommand().getLabel() : "&Undo");
        redo.setEnabled(commands.canRedo());
        redo.setText(commands.canRedo() ? "&Redo " + commands.getRedoCommand().getLabel() : "&Redo");
    }

    void shareUndo(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        bars.updateActionBars();
    }

    void shareAll(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.DELETE.getId(), delete);
        bars.setGlobalActionHandler(ActionFactory.SELECT_ALL.getId(), selectAll);
        shareUndo(bars);
    }
}
