package org.hindsight.study;

import java.nio.file.Path;
import java.util.Map;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.jmt.ModelOrJmt;
import org.hindsight.study.internal.compile.ModelCompiler;
import org.hindsight.study.internal.extension.Extensions;

/** Reads networks from the files that the command line takes. */
public final class ModelFiles {
    private ModelFiles() {}

    /**
     * The network in a .yaml or .qnet file, with its queues in the file's order. Kinds of event come from the installed
     * plug-ins, or outside OSGi from the jars on the class path.
     *
     * @param settings values or expressions that stand in for the parameters that they name
     * @throws IllegalArgumentException with the file, line, cause and mend of each problem
     */
    public static QueueingNetwork read(Path file, Map<String, String> settings) {
        try {
            return ModelCompiler.compile(ModelOrJmt.read(file), settings, Extensions.installed())
                    .network();
        } catch (InputException refused) {
            throw new IllegalArgumentException(refused.getMessage(), refused);
        }
    }
}
