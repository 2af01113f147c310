package org.hindsight.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.hindsight.ui.internal.start.Welcome;
import org.hindsight.ui.internal.study.StudyJob;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Starts the product's own application once, under Xvfb where that is installed and else on the user's display. Any
 * entry in the error log fails the test during which it was made.
 */
final class RunningWorkbench implements BeforeEachCallback, AfterEachCallback {
    private static final List<String> LOG = new CopyOnWriteArrayList<>();

    @Override
    public void beforeEach(ExtensionContext context) {
        Session session =
                context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(Session.class);
        if (Boolean.getBoolean("hindsight.ui.required")) {
            assertEquals("", session.obstacle);
        }
        assumeTrue(session.obstacle.isEmpty(), session.obstacle);
        session.start();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (PlatformUI.isWorkbenchRunning()) {
            StudyJob.stopAll();
            Robot.act(() -> Ui.page().closeAllEditors(false));
            List<String> entries = List.copyOf(LOG);
            LOG.clear();
            assertEquals(List.of(), entries);
        }
    }

    static final class Session implements ExtensionContext.Store.CloseableResource {
        private final String obstacle = findDisplay();
        private Process server;
        private Thread thread;

        private String findDisplay() {
            String missing = "";
            if (Platform.getOS().equals(Platform.OS_MACOSX)) {
                missing = "on macOS the workbench needs the first thread, which the tests have";
            } else if (Platform.getOS().equals(Platform.OS_LINUX) && !startXvfb() && System.getenv("DISPLAY") == null) {
                missing = "there is neither a display nor Xvfb (on Debian: apt-get install xvfb libgtk-3-0)";
            }
            if (!missing.isEmpty()) {
                System.out.println("The workbench's tests cannot run: " + missing + ".");
            }
            return missing;
        }

        private boolean startXvfb() {
            try {
                server = new ProcessBuilder(
                                "Xvfb",
                                "-displayfd",
                                "1",
                                "-screen",
                                "0",
                                "1440x900x24",
                                "-nolisten",
                                "tcp",
                                "-terminate")
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
                String number = server.inputReader().readLine();
                if (number == null) {
                    return false;
                }
                // Java cannot change its own environment, but SWT's native library can.
                Method setenv = Display.class
                        .getClassLoader()
                        .loadClass("org.eclipse.swt.internal.C")
                        .getMethod("setenv", byte[].class, byte[].class, int.class);
                for (Map.Entry<String, String> variable : Map.of(
                                "DISPLAY", ":" + number, "GDK_BACKEND", "x11", "NO_AT_BRIDGE", "1")
                        .entrySet()) {
                    setenv.invoke(
                            null,
                            (variable.getKey() + "\0").getBytes(StandardCharsets.UTF_8),
                            (variable.getValue() + "\0").getBytes(StandardCharsets.UTF_8),
                            1);
                }
                return true;
            } catch (IOException notInstalled) {
                return false;
            } catch (ReflectiveOperationException changedSwt) {
                throw new IllegalStateException(changedSwt);
            }
        }

        void start() {
            if (thread != null) {
                return;
            }
            Platform.addLogListener((status, plugin) -> LOG.add(status.toString()));
            ExamplePlugin.install();
            thread = new Thread(Session::runApplication, "workbench");
            thread.setDaemon(true);
            thread.start();
            while (thread.isAlive()
                    && !(PlatformUI.isWorkbenchRunning()
                            && !PlatformUI.getWorkbench().isStarting())) {
                Robot.pause();
            }
            Robot.await(
                    "the first start shows the welcome page", () -> Ui.page().getActiveEditor() instanceof Welcome);
        }

        private static void runApplication() {
            try {
                IExtension application = Platform.getExtensionRegistry()
                        .getExtension(
                                "org.eclipse.core.runtime.applications",
                                Platform.getProduct().getApplication());
                ((IApplication) application.getConfigurationElements()[0].createExecutableExtension("run")).start(null);
            } catch (Exception failure) {
                throw new IllegalStateException(failure);
            }
        }

        /** Xvfb ends by itself when this process lets go of it; ending it sooner would make GTK end the process. */
        @Override
        public void close() throws InterruptedException {
            if (thread != null) {
                Ui.later(PlatformUI.getWorkbench()::close);
                thread.join(20_000);
                assertFalse(thread.isAlive(), "the workbench closes");
                assertEquals(List.of(), LOG);
            } else if (server != null) {
                server.destroy();
            }
        }
    }
}
