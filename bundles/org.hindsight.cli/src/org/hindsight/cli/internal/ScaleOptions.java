package org.hindsight.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.Result;
import org.hindsight.study.internal.Environment;
import org.hindsight.study.internal.scale.Checkpoint;
import org.hindsight.study.internal.scale.Cluster;
import picocli.CommandLine.Option;

/** For long work: where it runs, and where its progress is kept. */
final class ScaleOptions {
    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Keep the progress here; the same command resumes from it.")
    private Path checkpointFile;

    /** By default the one that spark-submit was given. */
    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Draw the samples on Apache Spark, as in spark://host:7077. It never changes the result.")
    private String master = System.getProperty("spark.master");

    /** A question that may take long. */
    interface Work {
        Result answer(ModelFile file, Options options, Environment environment);
    }

    /** Prints the answer, and returns the exit status. */
    int print(Checkpoint.Work name, ModelCommand command, Work work) throws IOException {
        command.output.path().ifPresent(this::requireApartFrom);
        return command.print(() -> {
            ModelFile file = command.read();
            Options options = command.options();
            Environment local = command.environment();
            try (Cluster cluster = master == null ? null : connector().to(master, local.extensions());
                    Checkpoint checkpoint = checkpointFile == null
                            ? null
                            : local.openCheckpoint(
                                    checkpointFile,
                                    name,
                                    file,
                                    options,
                                    remark -> command.terminal.say(Words.printable(remark)))) {
                return work.answer(
                        file, options, local.with(Optional.ofNullable(cluster), Optional.ofNullable(checkpoint)));
            }
        });
    }

    private void requireApartFrom(Path output) {
        if (checkpointFile != null
                && output.toAbsolutePath()
                        .normalize()
                        .equals(checkpointFile.toAbsolutePath().normalize())) {
            throw InputException.usage("the output would replace the checkpoint", "Give them different names.");
        }
    }

    private static Cluster.Connector connector() {
        return ServiceLoader.load(Cluster.Connector.class, ScaleOptions.class.getClassLoader())
                .findFirst()
                .orElseThrow(
                        () -> InputException.usage(
                                "Spark is not part of this installation",
                                "Use ./hindsight in a checkout, which fetches it, or give hindsight-spark.jar to spark-submit."));
    }
}
