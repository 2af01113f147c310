package org.hindsight.ui.application.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.hindsight.ui.internal.Ui;

/** The stand-alone workbench. The system property {@code hindsight.open} names a file to open in it. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        Display.setAppName("Hindsight");
        Display display = PlatformUI.createDisplay();
        try {
            Location workspace = Platform.getInstanceLocation();
            if (!workspace.lock()) {
                MessageDialog.openError(
                        null,
                        "Hindsight",
                        "Another Hindsight is using the workspace "
                                + workspace.getURL().getPath()
                                + ". Close it, or name another folder with --workspace.");
                return EXIT_OK;
            }
            PlatformUI.createAndRunWorkbench(
                    display,
                    new Advisor(Optional.ofNullable(System.getProperty("hindsight.open"))
                            .map(Path::of)));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        Ui.later(PlatformUI.getWorkbench()::close);
    }
}
