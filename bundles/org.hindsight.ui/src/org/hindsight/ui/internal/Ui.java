package org.hindsight.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.study.StudyException;

/** The small things that every part of the workbench needs. */
public final class Ui {
    public static final String BUNDLE = "org.hindsight.ui";

    private Ui() {}

    /** @param name of a PNG file in the icons folder, without its extension */
    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(BUNDLE, "icons/" + name + ".png")
                .orElseThrow();
    }

    /** Shared, so never to be disposed. */
    public static Image image(String name) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.getDescriptor(BUNDLE + name) == null) {
            images.put(BUNDLE + name, icon(name));
        }
        return images.get(BUNDLE + name);
    }

    public static Color colour(int ink) {
        return new Color(ink >> 16 & 0xff, ink >> 8 & 0xff, ink & 0xff);
    }

    /** @param icon null for none */
    public static Action action(String text, String icon, Runnable work) {
        Action action = new Action(text) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setImageDescriptor(icon == null ? null : icon(icon));
        return action;
    }

    /** Runs the work soon on the display's thread, unless the workbench is closing. */
    public static void later(Runnable work) {
        Display display =
                PlatformUI.isWorkbenchRunning() ? PlatformUI.getWorkbench().getDisplay() : null;
        if (display != null && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    work.run();
                }
            });
        }
    }

    public static IWorkbenchPage page() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return (window == null ? PlatformUI.getWorkbench().getWorkbenchWindows()[0] : window).getActivePage();
    }

    /** Shows or hides a child of a grid, which closes up around it. */
    public static void show(Control control, boolean shown) {
        GridData place = (GridData) control.getLayoutData();
        if (place.exclude == shown) {
            place.exclude = !shown;
            control.setVisible(shown);
        }
        control.requestLayout();
    }

    /** Users' text for a label, menu or tooltip, where an ampersand would mark a shortcut. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** For a fault of ours or the platform's, never for bad input. */
    public static void log(Throwable failure) {
        ILog.of(Ui.class).error(String.valueOf(failure.getMessage()), failure);
    }

    /** Tells the user why something that they asked for could not be done. */
    public static void explain(Shell shell, String title, Exception failure) {
        MessageDialog.openError(shell, title, reason(failure));
    }

    public static String reason(Exception failure) {
        if (failure instanceof InputException input) {
            return input.problems().stream()
                    .limit(3)
                    .map(problem -> Captions.message(problem.cause(), problem.mend()))
                    .collect(Collectors.joining("\n"));
        }
        if (failure instanceof StudyException refused) {
            return refused.problems().stream()
                    .limit(3)
                    .map(problem -> Captions.message(problem.cause(), problem.mend()))
                    .collect(Collectors.joining("\n"));
        }
        return failure instanceof IOException io
                ? "The file cannot be written: " + InputFiles.reason(io) + "."
                : String.valueOf(failure.getMessage());
    }

    /** Asks where to save a file, starting beside a model. @param extensions the first is the default */
    public static Optional<Path> askWhereToSave(Shell shell, String title, Path model, String... extensions) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterPath(String.valueOf(model.toAbsolutePath().getParent()));
        dialog.setFileName(model.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "." + extensions[0]);
        dialog.setFilterExtensions(new String[] {
            Stream.of(extensions).map(extension -> "*." + extension).collect(Collectors.joining(";"))
        });
        String name = dialog.open();
        if (name == null
                || Stream.of(extensions)
                        .anyMatch(extension -> name.toLowerCase(Locale.ROOT).endsWith("." + extension))) {
            return Optional.ofNullable(name).map(Path::of);
        }
        Path completed = Path.of(name + "." + extensions[0]);
        boolean mayWrite = !Files.exists(completed)
                || MessageDialog.openQuestion(shell, title, "Replace " + completed.getFileName() + "?");
        return mayWrite ? Optional.of(completed) : Optional.empty();
    }
}
