package org.hindsight.study.internal.scale;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.experiment.internal.batch.Bytes;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Options;
import org.hindsight.study.internal.extension.Extensions;

/**
 * All that must be the same on resuming. A file holds the model and the options themselves, so that a later release
 * can read them in its own terms before it compares.
 *
 * @param model in the .qnet form
 * @param plugins a digest of the third-party jars
 */
record Origin(String command, byte[] model, EObject options, String plugins) {
    static Origin of(String command, ModelFile model, Options options, Extensions plugins) {
        return new Origin(
                command,
                JobDescription.modelOf(model),
                EcoreUtil.copy(options),
                Bytes.digest(PluginJars.pack(plugins)));
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(command);
        Bytes.writeBytes(model, out);
        Bytes.writeBytes(ObjectBytes.encode(options), out);
        out.writeUTF(plugins);
    }

    /** Reads a stored origin, and says how it differs from this one, as in "another seed (...)". */
    Optional<String> differenceFrom(DataInput in) throws IOException {
        Origin stored = new Origin(
                in.readUTF(), Bytes.readBytes(in), ObjectBytes.decode(Bytes.readBytes(in), defaults()), in.readUTF());
        return Differences.ofCommands(stored.command, command)
                .or(() -> Differences.ofModels(stored.model, model))
                .or(() -> Differences.ofOptions(stored.options, options))
                .or(() -> Differences.ofPlugins(stored.plugins, plugins));
    }

    /** The options that nobody has set. */
    EObject defaults() {
        return EcoreUtil.create(options.eClass());
    }
}
