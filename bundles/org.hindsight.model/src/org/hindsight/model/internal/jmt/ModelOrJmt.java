package org.hindsight.model.internal.jmt;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.internal.validation.NetworkValidator;

/** Reads whatever file a user may name as a model: one of Hindsight's own, or one of JMT's. */
public final class ModelOrJmt {
    private ModelOrJmt() {}

    /** @throws InputException if the file is missing, too large, or not well enough formed to hold any model */
    public static ModelFile read(Path path) {
        return read(path, OptionalInt.empty());
    }

    /**
     * Reads a model in either form, or imports a JMT file.
     *
     * @param unboundedCapacity for the stations that a JMT file leaves unbounded; without it they stay so
     * @throws InputException also with all that an import would change the meaning of, by station
     */
    public static ModelFile read(Path path, OptionalInt unboundedCapacity) {
        byte[] content = InputFiles.read(path, Limits.FILE_BYTES);
        if (JmtImport.isJmt(path.toString(), content)) {
            NetworkValidator.register();
            return JmtImport.parse(path.toString(), content, unboundedCapacity);
        }
        ModelFile file = ModelFile.parse(path.toString(), content);
        if (unboundedCapacity.isPresent()) {
            file.source()
                    .warn(
                            0,
                            "--unbounded-capacity has no effect, since this is no JMT file",
                            "Use --set to change a parameter.");
        }
        return file;
    }
}
