package org.hindsight.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.lanes.VectorLanes;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.study.internal.compile.CompiledModel;
import org.hindsight.study.internal.compile.ModelCompiler;
import org.hindsight.study.internal.extension.Extensions;

/** The benchmark's model files, and larger ones of the same make. */
final class Models {
    static final Path ROOT = Path.of(System.getProperty("hindsight.root"));
    static final Path HOME = ROOT.resolve("releng/org.hindsight.benchmarks");
    static final List<String> GENERAL = List.of("diamond", "ten-queues", "pools", "mesh-100", "mesh-1000");

    private Models() {}

    static Path file(String name) {
        return HOME.resolve("models/" + name + ".yaml");
    }

    static ModelFile read(String name) {
        return ModelFile.read(file(name));
    }

    static CompiledModel compile(ModelFile file, Map<String, String> settings) {
        return ModelCompiler.compile(file, settings, Extensions.installed());
    }

    static EventTable table(String name, Map<String, String> settings) {
        return table(read(name), settings);
    }

    static EventTable table(ModelFile file, Map<String, String> settings) {
        return new EventTable(compile(file, settings).network());
    }

    static Simulation simulate(EventTable table, Method method) {
        return new Simulation(table, method, 1, Simulation.DEFAULT_HORIZON_LIMIT, Monitor.NONE);
    }

    /** Makes something under this value of the property that decides for or against vector lanes. */
    static <T> T withLanes(String choice, Supplier<T> maker) {
        System.setProperty(VectorLanes.PROPERTY, choice);
        try {
            return maker.get();
        } finally {
            System.clearProperty(VectorLanes.PROPERTY);
        }
    }

    static ModelFile parse(String yaml) {
        return ModelFile.parse("model.yaml", yaml.getBytes(StandardCharsets.UTF_8));
    }

    /** The text of a mesh like mesh-100, with any number of queues. */
    static String mesh(int queues) {
        StringBuilder sources = new StringBuilder("sources:\n");
        StringBuilder stations = new StringBuilder("queues:\n");
        for (int queue = 0; queue < queues; queue++) {
            sources.append(String.format(Locale.ROOT, "  s%d: {rate: 0.3, to: q%d}\n", queue, queue));
            stations.append(String.format(
                    Locale.ROOT,
                    "  q%d: {capacity: 20, rate: 1, routes: [{to: q%d, probability: 0.3, if-full: block}, {to: q%d, probability: 0.25}]}\n",
                    queue,
                    (queue + 1) % queues,
                    (7 * queue + 3) % queues));
        }
        return sources.append(stations).toString();
    }

    /** One of the models that have no measures of their own, with one that needs each customer's times. */
    static ModelFile withShareOfWaits(String name, String queue) {
        try {
            return parse(Files.readString(file(name)) + "measures: {level: share(" + queue + ".waitingTime <= 1)}\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
