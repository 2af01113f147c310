package org.hindsight.model.internal.file;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.hindsight.model.network.Network;

/** The two forms of a model file. */
public enum FileForm {
    YAML,
    QNET;

    /** By the name's extension, in any letter case. */
    public static Optional<FileForm> of(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        if (name.endsWith(".yaml") || name.endsWith(".yml")) {
            return Optional.of(YAML);
        }
        return name.endsWith(".qnet") ? Optional.of(QNET) : Optional.empty();
    }

    /** The file's bytes. The same model always gives the same bytes, and the model is not changed. */
    public byte[] write(Network network) {
        return this == YAML
                ? YamlWriter.write(network).getBytes(StandardCharsets.UTF_8)
                : QnetFiles.write(network, false);
    }

    /** The XMI form with the times of its empirical laws, which is read with no other file at hand. */
    public static byte[] selfContained(Network network) {
        return QnetFiles.write(network, true);
    }

    /**
     * The text of a file that held an earlier state of the model. Every comment is kept, and in YAML also the wording
     * and layout of whatever has not changed.
     *
     * @param earlier must parse without problems
     */
    public String rewrite(String earlier, Network network) {
        return this == YAML ? YamlPatch.rewrite(earlier, network) : QnetFiles.rewrite(earlier, network);
    }
}
