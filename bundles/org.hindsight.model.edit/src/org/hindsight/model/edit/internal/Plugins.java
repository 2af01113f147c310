package org.hindsight.model.edit.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hindsight.study.internal.extension.Extensions;

/** The plug-ins that editors know: those installed, and those in the folders that the workbench was started with. */
public final class Plugins {
    private static final Extensions EXTENSIONS = Extensions.including(
            Stream.of(System.getProperty("hindsight.plugins", "").split(File.pathSeparator))
                    .filter(folder -> !folder.isEmpty())
                    .map(Path::of)
                    .toList());

    private Plugins() {}

    public static Extensions extensions() {
        return EXTENSIONS;
    }
}
