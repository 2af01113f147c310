package org.hindsight.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hindsight.format.internal.Format;
import org.hindsight.model.internal.file.AtomicFile;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.Problem;
import org.hindsight.model.internal.jmt.JmtExport;
import org.hindsight.model.internal.jmt.JmtImport;
import org.hindsight.model.internal.jmt.ModelOrJmt;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.NetworkRules;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Severity;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Convert a model between .yaml, .qnet and JMT's .jsimg.",
        footer = {
            "%nExamples:",
            "  hindsight convert examples/help-desk.yaml help-desk.qnet",
            "  hindsight convert help-desk.qnet help-desk.yaml",
            "  hindsight convert examples/car-wash.jsimg car-wash.yaml"
        })
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Parameters(index = "0", paramLabel = "IN", description = "The model to read.")
    private Path input;

    @CommandLine.Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write; its extension gives the form.")
    private Path output;

    @Option(names = "--format", paramLabel = "F", description = "The form of the summary: text (default), json or csv.")
    private Format format = Format.TEXT;

    @Mixin
    private UnboundedOption unbounded = new UnboundedOption();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Optional<FileForm> form = FileForm.of(output.toString());
        if (form.isEmpty() && !JmtImport.isJmtName(output.toString())) {
            throw new InputException(
                    Severity.ERROR,
                    output.toString(),
                    0,
                    "the extension is not that of a model",
                    "End the name with .yaml, .yml, .qnet or .jsimg.");
        }
        ModelFile file = ModelOrJmt.read(input, unbounded.capacity());
        // Only the rules of the file: a model that deadlocks, or needs a plug-in, can still be carried over whole.
        Findings findings = new Findings();
        NetworkValues values = NetworkRules.check(file.network(), Map.of(), findings);
        Optional<byte[]> content = Optional.empty();
        if (!findings.preventRunning() && file.source().problems().isEmpty()) {
            content = form.map(own -> own.write(file.network())).or(() -> JmtExport.write(file, values, findings));
        }
        List<Problem> problems = file.source().problemsWith(findings.all());
        byte[] bytes = content.orElseThrow(() -> new InputException(problems));
        try (AtomicFile written = OutputOptions.open(output, input)) {
            written.stream().write(bytes);
            written.commit();
        }
        problems.forEach(warning -> terminal.say(warning.toString()));
        form.ifPresent(own -> file.dataLeftBehind(output).forEach(warning -> terminal.say(warning.toString())));
        if (file.source().hasComments()) {
            terminal.say(new Problem(
                            Severity.WARNING,
                            input.toString(),
                            0,
                            "its comments are no part of the model and stay behind",
                            "Text under notes is carried over.")
                    .toString());
        }
        format.printConversion(input.toString(), output.toString(), terminal.out());
        return ExitStatus.DONE;
    }
}
