package org.hindsight.cli.internal;

import java.nio.file.Path;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.study.StudyOptions;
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

    /** @throws InputException if the output would replace the checkpoint */
    StudyOptions applyTo(StudyOptions options, OutputOptions output) {
        output.path().ifPresent(this::requireApartFrom);
        StudyOptions given = checkpointFile == null ? options : options.withCheckpoint(checkpointFile);
        return master == null ? given : given.withCluster(master);
    }

    private void requireApartFrom(Path output) {
        if (checkpointFile != null
                && output.toAbsolutePath()
                        .normalize()
                        .equals(checkpointFile.toAbsolutePath().normalize())) {
            throw InputException.usage("the output would replace the checkpoint", "Give them different names.");
        }
    }
}
