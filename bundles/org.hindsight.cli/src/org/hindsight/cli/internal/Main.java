package org.hindsight.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Starts the command line on a plain class path, which takes a fraction of the time that OSGi would. */
public final class Main {
    /** How long Ctrl-C waits for the result so far to be printed. */
    private static final int GRACE_SECONDS = 20;

    private static final int FIRST_WITHOUT_OLD_LOCALES = 21;

    private Main() {}

    /** Returns the exit status, for a host that must end the process itself. */
    public static int execute(String... arguments) {
        Terminal terminal = prepare();
        Thread clock = terminal.startClock();
        try {
            return Hindsight.execute(terminal, arguments);
        } finally {
            clock.interrupt();
        }
    }

    private static Terminal prepare() {
        // By default picocli searches the class path for Groovy, and loads converters for types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("hindsight.terminal"));
    }

    public static void main(String[] arguments) {
        // EMF makes a date format as it starts, and Java's older locale data load far sooner. Later Javas warn of them.
        if (Runtime.version().feature() < FIRST_WITHOUT_OLD_LOCALES) {
            System.getProperties().putIfAbsent("java.locale.providers", "COMPAT");
        }
        Terminal terminal = prepare();
        terminal.startClock();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            terminal.cancel();
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(ExitStatus.OTHER, GRACE_SECONDS, TimeUnit.SECONDS)
                            .join());
        }));
        try {
            status.complete(Hindsight.execute(terminal, arguments));
        } finally {
            status.complete(ExitStatus.OTHER);
        }
        System.exit(status.join());
    }
}
