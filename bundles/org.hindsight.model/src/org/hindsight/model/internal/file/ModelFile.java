package org.hindsight.model.internal.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.internal.validation.NetworkValidator;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;

/**
 * A model as read from a file, not yet validated.
 *
 * @param asOnceImported the model that earlier releases made of the same file, and that their checkpoints hold
 */
public record ModelFile(Network network, SourceMap source, Optional<Supplier<ModelFile>> asOnceImported) {
    public ModelFile(Network network, SourceMap source) {
        this(network, source, Optional.empty());
    }

    /**
     * Reads a model in either of Hindsight's own forms.
     *
     * @throws InputException if the file is missing, too large, or not well enough formed to hold any model
     */
    public static ModelFile read(Path path) {
        return parse(path.toString(), InputFiles.read(path, Limits.FILE_BYTES));
    }

    /** A name with neither form's extension, such as that of a pipe, is told by its first character. */
    public static ModelFile parse(String fileName, byte[] content) {
        ModelFile file = parseAlone(fileName, content);
        DataFiles.load(file.network(), fileName);
        FormatVersion.doubt(file.network(), file.source());
        return file;
    }

    /** A model that has no file. Its empirical laws name theirs from the working directory. */
    public static ModelFile built(Network network) {
        DataFiles.load(network, "");
        return new ModelFile(network, new SourceMap(""));
    }

    /** A model made from another program's file, beside which its laws find theirs. */
    public static ModelFile imported(Network network, SourceMap source, Optional<Supplier<ModelFile>> asOnceImported) {
        DataFiles.load(network, source.file());
        return new ModelFile(network, source, asOnceImported);
    }

    /** Without the files that its empirical laws name. */
    static ModelFile parseAlone(String fileName, byte[] content) {
        NetworkValidator.register();
        FileKind.MODEL.require(fileName, content);
        SourceMap source = new SourceMap(fileName);
        FileForm form = FileForm.of(fileName)
                .orElseGet(() ->
                        InputFiles.decode(content).stripLeading().startsWith("<") ? FileForm.QNET : FileForm.YAML);
        if (form == FileForm.QNET) {
            return new ModelFile(QnetFiles.read(content, source), source);
        }
        String text = InputFiles.decode(content);
        InputFiles.doubtEncoding(content, text, source);
        return new ModelFile(YamlReader.read(YamlParser.parse(text, source), source), source);
    }

    /** Warnings for the files of its empirical laws that a copy of the model at this path would not find. */
    public List<Problem> dataLeftBehind(Path copy) {
        return network.getDataFiles().stream()
                .filter(data -> !Files.exists(copy.resolveSibling(data.getName())))
                .map(data -> new Problem(
                        Severity.WARNING,
                        copy.toString(),
                        0,
                        "its empirical law names " + Words.quote(data.getName()) + ", which is not beside it",
                        "Copy that file there too."))
                .toList();
    }

    /** The model's name, or else the file's without its folder and extension. */
    public String title() {
        String name = network.getName();
        return name == null || name.isBlank()
                ? source.file().replaceAll(".*[/\\\\]", "").replaceAll("\\.[^.]*$", "")
                : name;
    }
}
