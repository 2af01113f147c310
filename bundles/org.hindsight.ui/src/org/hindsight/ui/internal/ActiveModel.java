package org.hindsight.ui.internal;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Follows the model editor in front, for a view that shows something of its model. */
public final class ActiveModel implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Runnable changed;
    private EditedModel editor;

    /** @param changed hears when another editor comes to the front, and of each change to its model */
    public ActiveModel(IWorkbenchPage page, Control owner, Runnable changed) {
        this.page = page;
        this.changed = changed;
        page.addPartListener(this);
        owner.addDisposeListener(event -> {
            page.removePartListener(this);
            follow(null);
        });
        follow(page.getActiveEditor());
    }

    public Optional<EditedModel> editor() {
        return Optional.ofNullable(editor);
    }

    private boolean follow(IEditorPart part) {
        EditedModel next = part instanceof EditedModel model ? model : null;
        if (next == editor) {
            return false;
        }
        editor().ifPresent(old -> old.document().removeListener(changed));
        editor = next;
        editor().ifPresent(now -> now.document().addListener(changed));
        return true;
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (follow(page.getActiveEditor())) {
            changed.run();
        }
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        partActivated(part);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (editor != null && part.getPart(false) == editor) {
            follow(page.getActiveEditor() == editor ? null : page.getActiveEditor());
            changed.run();
        }
    }
}
