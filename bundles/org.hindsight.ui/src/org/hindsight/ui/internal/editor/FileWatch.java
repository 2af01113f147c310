package org.hindsight.ui.internal.editor;

import java.nio.file.Files;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.ui.internal.Banner;
import org.hindsight.ui.internal.Ui;
import org.hindsight.ui.internal.Workspace;

/** Notices when an editor's file is changed, moved or removed. An editor with nothing unsaved follows the file. */
final class FileWatch implements IResourceChangeListener {
    private static final int MILLISECONDS = 1000;

    private final ModelEditor editor;
    private final Composite owner;
    private final Banner banner;

    FileWatch(ModelEditor editor, Composite grid) {
        this.editor = editor;
        owner = grid;
        banner = new Banner(grid);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        grid.addDisposeListener(event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(this));
        grid.getDisplay().timerExec(MILLISECONDS, this::poll);
    }

    private void poll() {
        if (!owner.isDisposed()) {
            owner.getDisplay().timerExec(MILLISECONDS, this::poll);
            check();
        }
    }

    void check() {
        Action save = Ui.action("Save Mine", null, () -> editor.doSave(null));
        if (!editor.document().isChangedOnDisk()) {
            banner.hide();
        } else if (!Files.isReadable(editor.document().path())) {
            banner.show("The file is no longer on disk.", Ink.AMBER, save);
        } else if (editor.isDirty()) {
            banner.show(
                    "Another program has changed the file, and you have changes that are not saved.",
                    Ink.AMBER,
                    Ui.action("Load the File", null, this::reload),
                    save);
        } else {
            reload();
        }
    }

    private void reload() {
        try {
            editor.finishTyping();
            editor.document().reload();
            Workspace.refresh(editor.document().path());
            banner.hide();
        } catch (InputException unreadable) {
            banner.show(Ui.reason(unreadable), Ink.RED);
        }
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        IFile file = ResourceUtil.getFile(editor.getEditorInput());
        IResourceDelta change = file == null ? null : event.getDelta().findMember(file.getFullPath());
        if (change != null && change.getKind() == IResourceDelta.REMOVED) {
            IPath moved = change.getMovedToPath();
            Ui.later(() ->
                    follow(moved == null ? null : file.getWorkspace().getRoot().getFile(moved)));
        }
    }

    /** @param moved null if the file was deleted */
    private void follow(IFile moved) {
        if (owner.isDisposed()) {
            return;
        }
        if (moved != null && moved.getLocation() != null) {
            ResultStore.SHARED.move(
                    editor.document().path(), moved.getLocation().toPath());
            editor.showInput(new FileEditorInput(moved));
            editor.document().movedTo(moved.getLocation().toPath());
        } else if (!editor.isDirty()) {
            editor.getSite().getPage().closeEditor(editor, false);
        }
    }
}
