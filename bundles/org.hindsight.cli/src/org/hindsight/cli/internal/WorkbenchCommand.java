package org.hindsight.cli.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.study.internal.extension.Extensions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Open the workbench, to draw a model, run it and see the results.",
        footer = {"%nExamples:", "  hindsight workbench", "  hindsight workbench examples/help-desk.yaml"})
final class WorkbenchCommand implements Callable<Integer> {
    private static final int MOST_WORKSPACES = 50;

    private final Terminal terminal;

    @CommandLine.Parameters(arity = "0..1", paramLabel = "MODEL", description = "A model, or saved results, to open.")
    private Path model;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "Where new models and the window's layout are kept. Default: Hindsight in your home folder.")
    private Path workspace;

    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of third-party bundles; repeatable.")
    private List<Path> plugins = new ArrayList<>();

    WorkbenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (model != null) {
            // Says here, and not in a window, if there is no such file.
            InputFiles.read(model, Integer.MAX_VALUE >> 3);
        }
        Extensions.including(plugins);
        if (System.getProperty("os.name").equals("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .allMatch(name -> name == null || name.isEmpty())) {
            throw InputException.usage(
                    "the workbench needs a display, and DISPLAY is not set",
                    "Start it from a desktop, or log in with ssh -X.");
        }
        // A workspace serves one workbench at a time, so each further one gets the next default.
        for (int number = 1; number <= (workspace == null ? MOST_WORKSPACES : 1); number++) {
            Path folder = workspace != null
                    ? workspace.toAbsolutePath().normalize()
                    : Path.of(System.getProperty("user.home"), number == 1 ? "Hindsight" : "Hindsight-" + number);
            try (FileChannel channel = lockFile(folder);
                    FileLock lock = channel.tryLock()) {
                if (lock != null) {
                    return watch(WorkbenchProcess.start(folder, Optional.ofNullable(model), plugins), folder);
                }
            }
        }
        throw InputException.usage(
                "another workbench is using the workspace", "Close it, or name another folder with --workspace.");
    }

    private static FileChannel lockFile(Path folder) {
        try {
            return FileChannel.open(
                    Files.createDirectories(folder.resolve(".metadata")).resolve("launcher.lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
        } catch (IOException failure) {
            throw new InputException(
                    Severity.ERROR,
                    folder.toString(),
                    0,
                    "the workspace cannot be written (" + InputFiles.reason(failure) + ")",
                    "Name a folder of your own with --workspace.");
        }
    }

    private int watch(Process workbench, Path folder) throws InterruptedException {
        while (!workbench.waitFor(200, TimeUnit.MILLISECONDS)) {
            if (terminal.isCancelled()) {
                workbench.destroy();
            }
        }
        if (workbench.exitValue() != 0 && !terminal.isCancelled()) {
            terminal.say("hindsight: error: the workbench failed; " + folder.resolve(WorkbenchProcess.CONSOLE)
                    + " may say why. On Linux it needs GTK 3 and a display that it may use.");
        }
        return workbench.exitValue() == 0 ? ExitStatus.DONE : ExitStatus.OTHER;
    }
}
