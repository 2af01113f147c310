package org.hindsight.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.ISetSelectionTarget;

/** Where files stand in the workspace. A file from elsewhere is linked into it, and stays where it is. */
public final class Workspace {
    public static final String WELCOME_ID = "org.hindsight.ui.welcome";

    private static final String DEFAULT_PROJECT = "Models";

    private Workspace() {}

    /** The project that files go to unless the user names another; it is made when first needed. */
    public static IProject defaultProject() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(DEFAULT_PROJECT);
    }

    public static void ensure(IProject project) throws CoreException {
        if (!project.exists()) {
            project.create(null);
        }
        if (!project.isOpen()) {
            project.open(null);
            project.setDefaultCharset("UTF-8", null);
        }
    }

    public static Optional<IFile> find(Path path) {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(file -> file.getProject().isOpen())
                .findFirst();
    }

    /** Makes the workspace notice a file that was written past it. */
    public static void refresh(Path path) {
        try {
            for (IFile file : find(path).stream().toList()) {
                file.refreshLocal(IResource.DEPTH_ZERO, null);
            }
        } catch (CoreException failure) {
            Ui.log(failure);
        }
    }

    /** The workspace's file for a path, which is linked into the default project if it has none. */
    public static IFile include(Path path) throws CoreException {
        Path whole = path.toAbsolutePath().normalize();
        refresh(whole);
        Optional<IFile> known = find(whole);
        if (known.isPresent()) {
            return known.get();
        }
        ensure(defaultProject());
        IFile link = unused(defaultProject(), whole.getFileName().toString());
        link.createLink(whole.toUri(), IResource.ALLOW_MISSING_LOCAL, null);
        return link;
    }

    /** A file of that name, with a number in it if the name is taken. */
    public static IFile unused(IContainer folder, String name) {
        IFile file = folder.getFile(IPath.fromOSString(name));
        for (int number = 2; isTaken(file); number++) {
            file = folder.getFile(IPath.fromOSString(name.replaceFirst("(\\.[^.]*)?$", "-" + number + "$0")));
        }
        return file;
    }

    public static boolean isTaken(IFile file) {
        return file.exists()
                || file.getLocation() != null && file.getLocation().toFile().exists();
    }

    /** Opens a model in its editor. Tells the user if it cannot. */
    public static void openModel(IWorkbenchPage page, Path path) {
        try {
            IFile file = include(path);
            page.openEditor(new FileEditorInput(file), EditedModel.EDITOR_ID);
            closeWelcome(page);
            if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
                explorer.selectReveal(new StructuredSelection(file));
            }
        } catch (CoreException failure) {
            Ui.explain(page.getWorkbenchWindow().getShell(), "Cannot Open " + path.getFileName(), failure);
        }
    }

    /** Closes the welcome page, and gives the views back the room that it took. */
    public static void closeWelcome(IWorkbenchPage page) {
        for (IEditorReference welcome : page.findEditors(null, WELCOME_ID, IWorkbenchPage.MATCH_ID)) {
            page.setPartState(welcome, IWorkbenchPage.STATE_RESTORED);
            page.closeEditors(new IEditorReference[] {welcome}, false);
        }
    }
}
