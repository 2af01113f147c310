package org.hindsight.study.internal.scale;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hindsight.experiment.internal.batch.Bytes;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.study.internal.extension.Extensions;

/** The third-party jars of a study as one piece of data, in their order and without their paths. */
public final class PluginJars {
    private static final int LARGEST_JAR = 256 << 20;

    private PluginJars() {}

    /** @throws InputException if a jar cannot be read */
    public static byte[] pack(Extensions extensions) {
        return Bytes.written(out -> {
            out.writeInt(extensions.jars().size());
            for (Path jar : extensions.jars()) {
                Bytes.writeBytes(InputFiles.read(jar, LARGEST_JAR), out);
            }
        });
    }

    /** Writes the jars into a new folder inside this one, and returns their contributions with the installed ones. */
    public static Extensions unpack(byte[] packed, Path parent) {
        return Extensions.including(Bytes.read(packed, in -> {
            Path folder = Files.createTempDirectory(parent, "plugins");
            List<Path> jars = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                jars.add(Files.write(folder.resolve(jars.size() + ".jar"), Bytes.readBytes(in)));
            }
            return jars;
        }));
    }
}
