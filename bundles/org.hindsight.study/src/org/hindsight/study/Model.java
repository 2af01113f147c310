package org.hindsight.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.jmt.ModelOrJmt;
import org.hindsight.model.network.Named;

/** A queueing network with its parameters and measures. It is immutable, and a {@link Study} validates it. */
public final class Model {
    private final ModelFile file;

    Model(ModelFile file) {
        this.file = file;
    }

    /**
     * Reads a .yaml or .qnet file, or imports JMT's .jsimg.
     *
     * @throws StudyException if the file is missing, too large, or too malformed to hold any model
     */
    public static Model read(Path file) {
        return new Model(StudyException.translating(() -> ModelOrJmt.read(file)));
    }

    /** The same, with a capacity for the stations that a JMT file leaves unbounded. */
    public static Model read(Path file, int unboundedCapacity) {
        return new Model(StudyException.translating(() -> ModelOrJmt.read(file, OptionalInt.of(unboundedCapacity))));
    }

    /**
     * Reads the text of a .yaml or .qnet file. Problems give its lines, in a file named {@code model}.
     *
     * @throws StudyException if the text is too malformed to hold any model
     */
    public static Model parse(String text) {
        return new Model(
                StudyException.translating(() -> ModelFile.parse("model", text.getBytes(StandardCharsets.UTF_8))));
    }

    /** Starts an empty model with this name. */
    public static ModelBuilder builder(String name) {
        return new ModelBuilder(name);
    }

    /**
     * The engine's network as a model without parameters.
     *
     * @throws StudyException if it has custom events, since a model knows events only by the kinds of plug-ins
     */
    public static Model of(String name, QueueingNetwork network) {
        return NetworkImport.builder(name, network).build();
    }

    /** The model's own name, or else its file's. */
    public String name() {
        return file.title();
    }

    /** The names of the queues, in the order that states have. */
    public List<String> queues() {
        return names(file.network().getQueues());
    }

    /** The names of the parameters. */
    public List<String> parameters() {
        return names(file.network().getParameters());
    }

    private static List<String> names(List<? extends Named> parts) {
        return parts.stream().map(part -> Objects.toString(part.getName(), "")).toList();
    }

    ModelFile file() {
        return file;
    }
}
