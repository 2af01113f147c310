package org.hindsight.spark.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.serializer.JavaSerializer;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BlockRunner;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.study.internal.scale.Cluster;
import org.hindsight.study.internal.scale.JobDescription;

/** One Spark application, started for the first job and shared by all the points of a sweep. */
final class SparkCluster implements Cluster {
    static final String MASTER_TIMEOUT = "spark.hindsight.masterTimeout";
    static final String WORKER_TIMEOUT = "spark.hindsight.workerTimeout";
    static final int POLL_MILLIS = 100;

    private static final String STANDALONE = "spark://";
    private static final int KNOCK_MILLIS = 5000;
    private static final int STOP_SECONDS = 10;
    private static final Pattern ON_THIS_MACHINE =
            Pattern.compile("local(\\[.*])?|spark://(localhost|127(\\.\\d+){3}):\\d+");

    private final String master;
    private final byte[] plugins;
    private final SparkConf settings = new SparkConf();
    private JavaSparkContext context;
    private Failure unreachable;
    private Path scratch;

    SparkCluster(String master, byte[] plugins) {
        this.master = master;
        this.plugins = plugins;
    }

    /** Whether spark-submit started this process, and so has settled the jars, the folders and the kind of master. */
    static boolean isSubmitted() {
        return System.getProperty("spark.submit.deployMode") != null;
    }

    /** Whether this is the driver in YARN's cluster mode, whose application master sets the property before it starts one. */
    static boolean isInYarnMaster() {
        return System.getProperty("spark.yarn.app.id") != null;
    }

    /** Starts the process's one context at once. The clusters of commands then share it. */
    static Cluster startedForYarn() {
        SparkCluster cluster = new SparkCluster(System.getProperty("spark.master"), new byte[0]);
        cluster.context(Monitor.NONE);
        return cluster;
    }

    @Override
    public BlockRunner runnerFor(JobDescription description) {
        return new BlockRunner() {
            @Override
            public <B> void sum(SummableJob<B> job, long start, long end, Monitor monitor, Predicate<B> merger) {
                long patience = seconds(WORKER_TIMEOUT, "120s");
                Order order = new Order(description.encode(), plugins, job.fingerprint(monitor));
                new Waves<>(context(monitor), job, start, end, patience).run(order, monitor, merger);
            }
        };
    }

    private long seconds(String setting, String byDefault) {
        try {
            return JavaUtils.timeStringAsSec(settings.get(setting, byDefault));
        } catch (NumberFormatException unreadable) {
            throw new Failure(setting + " is no duration", "Write one such as " + byDefault + ".");
        }
    }

    /** Several points of a sweep ask at once, and only the first tries. */
    private synchronized JavaSparkContext context(Monitor monitor) {
        monitor.checkCancelled();
        if (context == null && unreachable == null) {
            try {
                configure();
                context = connect(monitor);
            } catch (Failure failure) {
                unreachable = failure;
            }
        }
        if (context == null) {
            throw unreachable;
        }
        return context;
    }

    private void configure() {
        // Kryo, a common default of clusters, writes no records and limits a result's size. Sums are bytes already.
        settings.set("spark.serializer", JavaSerializer.class.getName());
        settings.setMaster(master)
                .setIfMissing("spark.app.name", "Hindsight")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        if (ON_THIS_MACHINE.matcher(master).matches()) {
            settings.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        if (isSubmitted()) {
            return;
        }
        try {
            scratch = Files.createTempDirectory("hindsight-spark");
        } catch (IOException failure) {
            throw new Failure(
                    "Spark's temporary folder cannot be made (" + InputFiles.reason(failure) + ")",
                    "Name another place, as in JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
        }
        // The default codec leaves a native library in the temporary folder.
        settings.setIfMissing("spark.local.dir", scratch.toString()).setIfMissing("spark.io.compression.codec", "lzf");
        if (master.startsWith(STANDALONE)) {
            settings.setIfMissing(
                    "spark.jars",
                    SparkCluster.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toString());
        }
    }

    /** Spark waits for a silent master inside its constructor, so that runs on a thread which can be left behind. */
    private JavaSparkContext connect(Monitor monitor) {
        boolean standalone = master.startsWith(STANDALONE);
        // YARN and Kubernetes queue an application for as long as they see fit.
        long patience = standalone ? seconds(MASTER_TIMEOUT, "30s") : Long.MAX_VALUE;
        CompletableFuture<JavaSparkContext> connecting = inBackground(() -> {
            if (standalone) {
                knock();
            }
            return isInYarnMaster()
                    ? new JavaSparkContext(SparkContext.getOrCreate(settings))
                    : new JavaSparkContext(settings);
        });
        long start = System.nanoTime();
        while (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) < patience) {
            monitor.checkCancelled();
            try {
                return connecting.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                continue;
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException failed) {
                throw failed.getCause() instanceof Failure failure ? failure : failure("start", failed.getCause());
            }
        }
        throw new Failure(
                "the Spark master " + master + " did not answer within " + patience + " s",
                "Check that it is a master's port, of the same Spark version; " + MASTER_TIMEOUT + " sets the wait.");
    }

    /** Spark would try a closed port for a minute, and keep the reason to its log. */
    private void knock() {
        List<String> reasons = new ArrayList<>();
        for (String address : master.substring(STANDALONE.length()).split(",")) {
            int colon = address.lastIndexOf(':');
            try (Socket socket = new Socket()) {
                InetSocketAddress place = new InetSocketAddress(
                        address.substring(0, Math.max(0, colon)), Integer.parseInt(address.substring(colon + 1)));
                if (!place.isUnresolved()) {
                    socket.connect(place, KNOCK_MILLIS);
                    return;
                }
                reasons.add("no such host");
            } catch (IOException | IllegalArgumentException closed) {
                reasons.add(closed.getMessage());
            }
        }
        throw new Failure(
                "the Spark master " + master + " cannot be reached (" + String.join(", ", reasons) + ")",
                "Check its address and that it is running.");
    }

    /** Keeps the first line of Spark's message, since the rest is a stack trace. */
    static Failure failure(String verb, Throwable cause) {
        String message = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        return new Failure(
                "Spark could not " + verb + " ("
                        + message.lines().findFirst().orElse("").strip() + ")",
                "Check Spark's settings and its workers' logs.");
    }

    private static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(task, "Hindsight Spark");
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** A cluster that hangs on leaving must not hold back a finished result. */
    @Override
    public synchronized void close() {
        if (context != null) {
            inBackground(() -> {
                        context.stop();
                        return true;
                    })
                    .exceptionally(failure -> false)
                    .completeOnTimeout(false, STOP_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
        if (scratch != null) {
            FileUtils.deleteQuietly(scratch.toFile());
        }
    }
}
