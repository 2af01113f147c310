package org.hindsight.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.SpareThreads;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.study.Study;
import org.hindsight.study.StudyException;
import org.hindsight.study.StudyOptions;
import org.hindsight.study.internal.bridge.Bridge;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The {@code hindsight} command: finds the subcommand, and turns whatever goes wrong into a message and a status. */
@Command(
        name = "hindsight",
        header = "Steady-state results for queueing networks, with no warm-up to guess.",
        customSynopsis = "hindsight COMMAND MODEL [options]",
        footer = {
            "%nExamples:",
            "  hindsight run examples/help-desk.yaml",
            "  hindsight run examples/help-desk.yaml --set load=5 --precision 0.001",
            "  hindsight run --help",
            "%nExit status: 0 done, 2 bad input or no steady state, 3 a limit was reached, 1 otherwise."
        })
final class Hindsight {
    /** Only the one that is called gets built, since building them all takes a good part of a quick run's time. */
    private static final List<Map.Entry<String, Function<Terminal, Callable<Integer>>>> COMMANDS = List.of(
            Map.entry("run", RunCommand::new),
            Map.entry("sample", SampleCommand::new),
            Map.entry("coupling", CouplingCommand::new),
            Map.entry("check", CheckCommand::new),
            Map.entry("bounds", BoundsCommand::new),
            Map.entry("solve", SolveCommand::new),
            Map.entry("sweep", SweepCommand::new),
            Map.entry("size", SizeCommand::new),
            Map.entry("chain", ChainCommand::new),
            Map.entry("report", ReportCommand::new),
            Map.entry("convert", ConvertCommand::new),
            Map.entry("workbench", WorkbenchCommand::new));

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    private boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    private boolean version;

    private Hindsight() {}

    static int execute(Terminal terminal, String... arguments) {
        int status = explainingFailures(terminal, arguments);
        terminal.clearProgress();
        if (status == ExitStatus.OTHER && terminal.isTimedOut()) {
            terminal.say("hindsight: the limit of --max-time was reached.");
            return ExitStatus.LIMIT;
        }
        return status;
    }

    private static int explainingFailures(Terminal terminal, String... arguments) {
        try {
            int status = dispatch(terminal, arguments);
            terminal.out().flush();
            return status;
        } catch (ParameterException misuse) {
            terminal.say(UsageErrors.explain(misuse).toString());
            return ExitStatus.BAD_INPUT;
        } catch (InputException refused) {
            terminal.say(refused.getMessage());
            return refused.isPastLimit() ? ExitStatus.LIMIT : ExitStatus.BAD_INPUT;
        } catch (StudyException refused) {
            terminal.say(refused.getMessage());
            return ExitStatus.of(refused.severity());
        } catch (CancellationException stopped) {
            terminal.say("hindsight: stopped before there was any result.");
            return ExitStatus.OTHER;
        } catch (OutOfMemoryError full) {
            terminal.say("hindsight: error: the memory limit of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB was reached. Raise it, as in JAVA_OPTS=-Xmx8g, or use fewer --threads.");
            return ExitStatus.LIMIT;
        } catch (IOException failure) {
            return failedWrite(terminal, failure);
        } catch (UncheckedIOException failure) {
            return failedWrite(terminal, failure.getCause());
        } catch (Exception | StackOverflowError fault) {
            terminal.say(Words.printable("hindsight: internal error: " + fault + " at "
                    + Arrays.stream(fault.getStackTrace()).findFirst().orElse(null)
                    + ". Please report it, with the model."));
            return ExitStatus.OTHER;
        }
    }

    private static int failedWrite(Terminal terminal, IOException failure) {
        // A reader such as head that has seen enough is no news.
        if (!"Broken pipe".equals(failure.getMessage())) {
            terminal.say("hindsight: error: the output could not be written (" + InputFiles.reason(failure) + ").");
        }
        return ExitStatus.OTHER;
    }

    private static int dispatch(Terminal terminal, String... arguments) throws Exception {

        String called = arguments.length == 0 ? "" : arguments[0];
        boolean known = COMMANDS.stream().anyMatch(command -> command.getKey().equals(called));
        // EMF takes as long to start as picocli, so they start side by side. Its packages deadlock if two threads start
        // them.
        FutureTask<StudyOptions> emf = new FutureTask<>(StudyOptions::defaults);
        if (known) {
            SpareThreads.start(emf);
        }
        Hindsight root = new Hindsight();
        CommandLine line = new CommandLine(root);
        COMMANDS.stream()
                .filter(command -> !known || command.getKey().equals(called))
                .forEach(command ->
                        line.addSubcommand(command.getKey(), command.getValue().apply(terminal)));
        if (known) {
            emf.get();
            if (called.equals("run")) {
                Bridge.rehearse();
            }
        }
        // A model's name may start with @.
        line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true).setOverwrittenOptionsAllowed(true);
        CommandLine.ParseResult parsed = line.parseArgs(called.equals("help") ? helpOn(arguments) : arguments);
        CommandLine.ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (root.version) {
            terminal.out().write("Hindsight " + Study.version() + "\n");
        } else if (root.help) {
            terminal.out().write(usage(last.commandSpec().commandLine()));
        } else if (parsed.hasSubcommand()) {
            return last.commandSpec()
                    .commandLine()
                    .<Callable<Integer>>getCommand()
                    .call();
        } else {
            terminal.say(usage(line).stripTrailing());
            return ExitStatus.BAD_INPUT;
        }
        return ExitStatus.DONE;
    }

    private static String[] helpOn(String... arguments) {
        return Stream.concat(Arrays.stream(arguments).skip(1), Stream.of("--help"))
                .toArray(String[]::new);
    }

    private static String usage(CommandLine command) {
        command.getCommandSpec()
                .usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .longOptionsMaxWidth(24)
                .width(88)
                .optionListHeading("%nOptions:%n")
                .commandListHeading("%nCommands:%n");
        return command.getUsageMessage(CommandLine.Help.Ansi.OFF);
    }
}
