package org.hindsight.engine.internal.lanes;

import java.util.Optional;

/**
 * Finds the Vector API. Naming its module on the command line makes Java print a warning at every start. So the product
 * has Java export {@code jdk.internal.module} instead, through which it is loaded here, and only for long runs.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";
    private static final Optional<LaneKernel> KERNEL = load();

    private VectorModule() {}

    /** Empty if this Java lacks the module, or does not let us load it. */
    static Optional<LaneKernel> kernel() {
        return KERNEL;
    }

    private static Optional<LaneKernel> load() {
        try {
            if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, NAME);
            }
            return Optional.of(new VectorKernel());
        } catch (ReflectiveOperationException | LinkageError absent) {
            return Optional.empty();
        }
    }
}
