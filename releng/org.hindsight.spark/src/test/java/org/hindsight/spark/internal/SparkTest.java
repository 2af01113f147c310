package org.hindsight.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.BatchRunner;
import org.hindsight.experiment.internal.batch.BlockRunner;
import org.hindsight.format.internal.Format;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Command;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.Status;
import org.hindsight.study.internal.Environment;
import org.hindsight.study.internal.NetworkStudy;
import org.hindsight.study.internal.StudyListener;
import org.hindsight.study.internal.Sweep;
import org.hindsight.study.internal.extension.Extensions;
import org.hindsight.study.internal.scale.Checkpoint;
import org.hindsight.study.internal.scale.Cluster;
import org.hindsight.study.internal.scale.JobDescription;
import org.hindsight.study.internal.scale.ObjectBytes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spark in local mode against this machine's threads. JSON results have every digit, so they are compared whole. */
class SparkTest {
    private static final Path ROOT = Path.of(System.getProperty("hindsight.root"));
    private static final Path HELP_DESK = ROOT.resolve("examples/help-desk.yaml");
    private static final Path THIRD_PARTY = ROOT.resolve("examples/threshold-routing");
    private static final Path MODULE = ROOT.resolve("releng/org.hindsight.spark");

    @TempDir
    static Path folder;

    private static Path plugin;
    private static Environment local;
    private static Cluster cluster;

    /** What a finished process left. */
    private record Exit(int status, String out, String err) {
        Exit {
            // Lines of progress depend on the machine's pace.
            err = err.replaceAll("(?m)^hindsight: .* (so far|left)\\.\\n", "");
        }
    }

    @BeforeAll
    static void start() throws IOException {
        plugin = buildPlugin();
        local = Environment.local(2, StudyListener.SILENT).with(Extensions.including(List.of(plugin)));
        cluster = new SparkConnector().to("local[3]", local.extensions());
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    /** Its class is on no class path, so a task can have it only from the shipped jar. */
    private static Path buildPlugin() throws IOException {
        String type = "org/example/routing/ThresholdArrival";
        Path classes = folder.resolve("classes");
        String source = THIRD_PARTY.resolve("src/main/java/" + type + ".java").toString();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes.toString(), source));
        Files.copy(THIRD_PARTY.resolve("plugin.xml"), classes.resolve("plugin.xml"));
        Path jar = folder.resolve("routing.jar");
        assertEquals(
                0,
                java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."));
        return jar;
    }

    private static Environment onSpark() {
        return local.with(Optional.of(cluster), Optional.empty());
    }

    private static Options options(long samples, double precision) {
        Options options = NetworkStudy.defaultOptions();
        options.setSamples(samples);
        options.setPrecision(precision);
        return options;
    }

    private static String json(Result result) throws IOException {
        StringWriter text = new StringWriter();
        Format.JSON.print(result, text);
        return text.toString();
    }

    private static void assertSameOnSpark(Function<Environment, Result> question) throws IOException {
        BatchRunner forbidden = new BatchRunner() {
            @Override
            public <B> void run(BatchJob<B> job, long end, Monitor monitor, Predicate<B> merger) {
                throw new AssertionError("the samples were drawn locally");
            }
        };
        Environment remote = new Environment(
                forbidden, local.extensions(), local.listener(), Optional.of(cluster), Optional.empty());
        assertEquals(json(question.apply(local)), json(question.apply(remote)));
    }

    @ParameterizedTest
    @CsvSource({
        "trajectories, 0, 0.005",
        "trajectories, 1, 0",
        "samples, 20011, 0",
        "antithetic, 0, 0.03",
        "reward, 5003, 0"
    })
    void runsGiveTheLocalDigits(String estimator, long samples, double precision) throws IOException {
        Options options = options(samples, precision);
        options.setEstimator(estimator);
        assertSameOnSpark(where -> new NetworkStudy(ModelFile.read(HELP_DESK), options, where).run());
    }

    /** The workers get the times of the empirical law with the model, since its file is gone by then. */
    @ParameterizedTest
    @CsvSource({"lagged", "warm-up"})
    void modelsOfCustomersGiveTheLocalDigits(String method) throws IOException {
        Path times = Files.writeString(folder.resolve("times.txt"), "0.2\n0.5\n1.1\n");
        ModelFile model = ModelFile.read(
                Files.writeString(
                        folder.resolve("customers.yaml"),
                        """
                sources: {s: {rate: 1, to: q}}
                queues: {q: {time: empirical(times.txt), patience: 'gamma(3, 2)'}}
                measures: {slow: 'percentile(q.waitingTime, 90)', cost: 3 * network.lossRate + slow}
                """));
        Files.delete(times);
        Options options = options(150, 0.1);
        options.setMethod(method);
        assertSameOnSpark(where -> new NetworkStudy(model, options, where).run());
    }

    @Test
    void exactStartsWithUnlimitedQueuesGiveTheLocalDigits() throws IOException {
        ModelFile model = ModelFile.read(
                Files.writeString(
                        folder.resolve("unlimited.yaml"),
                        "sources: {s: {rate: 1, to: q}}\nqueues: {q: {rate: 1, patience: exponential(9), to: r}, r: {rate: 2}}"));
        Options options = options(300, 0.02);
        options.setMethod("monotone");
        assertSameOnSpark(where -> new NetworkStudy(model, options, where).run());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "queues: {a: {capacity: 12, rate: 1}, b: {capacity: 10, rate: 0.8}}\n"
                        + "events: [{kind: threshold-arrival, rate: 0.4, queues: [a, b], threshold: 3}]",
                "sources: {s: {rate: 0.5, to: b}}\nqueues: {b: {capacity: 12, time: fixed(1)}}"
            })
    void splittingGivesTheLocalDigits(String text) throws IOException {
        ModelFile model = ModelFile.read(Files.writeString(folder.resolve("rare.yaml"), text));
        Options options = options(100, 0);
        options.setEstimator("splitting");
        options.getMeasures().add("b.fullProbability");
        assertSameOnSpark(where -> new NetworkStudy(model, options, where).run());
    }

    @Test
    void sweepsOfThirdPartyEventsGiveTheLocalDigits() throws IOException {
        Options options = options(0, 0.03);
        options.getVary().add("backlog=1,-1,4");
        options.getCommands().addAll(List.of(Command.RUN, Command.COUPLING, Command.SOLVE));
        assertSameOnSpark(where -> Sweep.run(ModelFile.read(THIRD_PARTY.resolve("model.yaml")), options, where));
    }

    @Test
    void aSweepThatWasStoppedOnSparkResumesLocally() throws Exception {
        Options options = options(0, 0.005);
        options.getVary().add("load=3:6:1");
        ModelFile model = ModelFile.read(HELP_DESK);
        Path file = folder.resolve("progress");
        List<String> remarks = new ArrayList<>();
        try (Checkpoint checkpoint = local.openCheckpoint(file, Checkpoint.Work.SWEEP, model, options, remarks::add)) {
            // The first block to come back is then saved at once.
            Thread.sleep(250);
            StudyListener untilSaved = () -> Files.exists(file);
            Environment stopping = local.with(untilSaved).with(Optional.of(cluster), Optional.of(checkpoint));
            assertEquals(Status.PARTIAL, statusOf(() -> Sweep.run(model, options, stopping)));
        }
        try (Checkpoint checkpoint = local.openCheckpoint(file, Checkpoint.Work.SWEEP, model, options, remarks::add)) {
            assertEquals(
                    json(Sweep.run(model, options, local)),
                    json(Sweep.run(model, options, local.with(Optional.empty(), Optional.of(checkpoint)))));
        }
        assertEquals(1, remarks.size());
    }

    private static Status statusOf(Supplier<Result> work) {
        try {
            return work.get().getStatus();
        } catch (CancellationException beforeAnyResult) {
            return Status.PARTIAL;
        }
    }

    @Test
    void aSampleThatPassesTheHorizonGetsTheLocalRefusal() {
        Options options = options(100_000_000, 0);
        // Far enough for the pilot's few samples, and not for the slowest of many.
        options.setMaxHorizon(new NetworkStudy(ModelFile.read(HELP_DESK), options(5000, 0), local)
                .coupling()
                .getQuantiles()
                .get(6)
                .getEvents());
        Function<Environment, String> refusal = where -> assertThrows(
                        InputException.class,
                        () -> new NetworkStudy(ModelFile.read(HELP_DESK), options, where).coupling())
                .getMessage();
        assertEquals(refusal.apply(local), refusal.apply(onSpark()));
    }

    @Test
    void aWorkerThatWouldDrawOtherSamplesIsRefused() {
        Options reseeded = options(500, 0);
        reseeded.setSeed(2);
        Cluster misled = new Cluster() {
            @Override
            public BlockRunner runnerFor(JobDescription description) {
                return cluster.runnerFor(
                        new JobDescription(description.question(), description.model(), ObjectBytes.encode(reseeded)));
            }

            @Override
            public void close() {}
        };
        NetworkStudy study = new NetworkStudy(
                ModelFile.read(HELP_DESK), options(500, 0), local.with(Optional.of(misled), Optional.empty()));
        assertTrue(assertThrows(Cluster.Failure.class, study::run).getMessage().contains("draws other samples"));
    }

    @Test
    void theJobJarRunsUnderSparkSubmitWithKryoAsTheDefault() throws Exception {
        Path model = THIRD_PARTY.resolve("model.yaml");
        Exit exit = script(
                "",
                "spark-java",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local[2]",
                "--conf",
                "spark.local.dir=" + folder,
                "--conf",
                "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                "--conf",
                "spark.kryo.registrationRequired=true",
                MODULE.resolve("target/hindsight-spark.jar").toString(),
                "run",
                model.toString(),
                "--plugins",
                plugin.toString(),
                "--format",
                "json");
        assertEquals(new Exit(0, json(new NetworkStudy(ModelFile.read(model), options(0, 0), local).run()), ""), exit);
    }

    /** This model's sums are so large that a task for each core would pass the limit several times over. */
    @Test
    void wavesStayBelowTheLimitOnResults() throws Exception {
        Path model = Files.writeString(folder.resolve("wide.yaml"), WavePlanTest.separateQueues(300, 2));
        Options options = options(4000, 0);
        options.setEstimator("samples");
        Exit exit = script(
                "-Dspark.driver.maxResultSize=1m -Dspark.default.parallelism=300",
                "hindsight",
                "run",
                model.toString(),
                "--estimator=samples",
                "--samples=4000",
                "--format=json",
                "--spark=local[2]");
        assertEquals(new Exit(0, json(new NetworkStudy(ModelFile.read(model), options, local).run()), ""), exit);
    }

    /** The solver needs no Spark, and the last command is refused. */
    @ParameterizedTest
    @CsvSource({"run, --samples=100, SUCCEEDED", "solve, --set=load=3, SUCCEEDED", "run, --set=load=-1, FAILED"})
    void yarnsMasterLearnsHowACommandEnded(String command, String option, String verdict) throws Exception {
        Path jar = MODULE.resolve("target/hindsight-spark.jar");
        Exit exit = script(
                "-Dspark.local.dir=" + folder,
                "spark-java",
                "-cp",
                String.join(
                        File.pathSeparator,
                        MODULE.resolve("target/spark/jars") + "/*",
                        jar.toString(),
                        MODULE.resolve("target/test-classes").toString()),
                YarnMasterStandIn.class.getName(),
                jar.toString(),
                command,
                HELP_DESK.toString(),
                option);
        assertTrue(exit.out().endsWith("Reported " + verdict + " with 1 context.\n"), exit::toString);
        assertEquals(verdict.equals("SUCCEEDED"), exit.out().contains("Mean length"), exit::toString);
        assertEquals(verdict.equals("FAILED"), exit.err().contains("ended with status 2"), exit::toString);
    }

    @Test
    void aSilentMasterIsGivenUpInTime() throws Exception {
        try (ServerSocket silent = new ServerSocket(0, 10, InetAddress.getByName("127.0.0.1"))) {
            String master = "spark://127.0.0.1:" + silent.getLocalPort();
            Exit exit = script(
                    "-D" + SparkCluster.MASTER_TIMEOUT + "=4s",
                    "hindsight",
                    "sweep",
                    HELP_DESK.toString(),
                    "--vary",
                    "load=3,4",
                    "--spark",
                    master);
            assertEquals(1, exit.status());
            assertEquals(1, exit.err().lines().count(), exit.err());
            assertTrue(exit.err().contains(master + " did not answer within 4 s"), exit.err());
        }
    }

    private static Exit script(String javaOptions, String name, String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of("sh", MODULE.resolve(name).toString()));
        command.addAll(List.of(arguments));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment()
                .put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + folder + " " + javaOptions);
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), "the command hangs");
            return new Exit(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
