package org.hindsight.ui.application.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.hindsight.ui.internal.Ui;
import org.hindsight.ui.internal.Workspace;
import org.hindsight.ui.internal.start.OpenFile;
import org.hindsight.ui.internal.start.Perspective;
import org.hindsight.ui.internal.start.Welcome;
import org.hindsight.ui.internal.study.StudyJob;

/** Sets up the workbench and its window, and sees that it never starts empty. */
final class Advisor extends WorkbenchAdvisor {
    private static final Point PREFERRED_SIZE = new Point(1440, 900);
    private static final List<String> TEXT_TOOLS = List.of(
            "org.eclipse.ui.edit.text.actionSet.annotationNavigation", "org.eclipse.ui.edit.text.actionSet.navigation");

    private final Optional<Path> file;

    Advisor(Optional<Path> file) {
        this.file = file;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        // The explorer's pictures of projects, which only the IDE's own application would declare.
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Ui.icon("open"), true);
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Ui.icon("open"), true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public void postStartup() {
        Ui.later(() -> {
            IWorkbenchPage page = Ui.page();
            file.ifPresent(path -> OpenFile.open(page, path));
            if (file.isEmpty() && page.getEditorReferences().length == 0) {
                Welcome.open(page);
            }
        });
    }

    @Override
    public boolean preShutdown() {
        Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .forEach(window -> Workspace.closeWelcome(window.getActivePage()));
        return true;
    }

    @Override
    public void postShutdown() {
        try {
            StudyJob.stopAll();
            Job.getJobManager().join(StudyJob.class, null);
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException failure) {
            Ui.log(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(
                        new Point(Math.min(PREFERRED_SIZE.x, screen.width), Math.min(PREFERRED_SIZE.y, screen.height)));
                window.setTitle("Hindsight");
                window.setShowStatusLine(false);
                window.setShowPerspectiveBar(false);
            }

            @Override
            public void postWindowOpen() {
                TEXT_TOOLS.forEach(window.getWindow().getActivePage()::hideActionSet);
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new Menus(bars);
            }
        };
    }
}
