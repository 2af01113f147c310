package org.hindsight.spark.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarFile;
import org.apache.spark.SparkFirehoseListener;

/**
 * Treats a job jar as Spark's application master does in YARN's cluster mode, but with a local master. It calls the main
 * class, takes a return for success and anything else for failure, and reports from a shutdown hook.
 */
public final class YarnMasterStandIn {
    /** The real report goes over the network, so a hook that halts the process would cut it off. */
    private static final int REPORT_MILLIS = 300;

    private static final AtomicInteger CONTEXTS = new AtomicInteger();
    private static volatile String verdict = "EXITED EARLY";

    private YarnMasterStandIn() {}

    /** Spark makes one for each context. The real master fails an application that made none. */
    public static final class ContextCounter extends SparkFirehoseListener {
        public ContextCounter() {
            CONTEXTS.incrementAndGet();
        }
    }

    /** @param arguments the jar, and then its own */
    public static void main(String[] arguments) throws Exception {
        System.setProperty("spark.master", "local[2]");
        System.setProperty("spark.submit.deployMode", "cluster");
        System.setProperty("spark.yarn.app.id", "application_1_1");
        System.setProperty("spark.extraListeners", ContextCounter.class.getName());
        Runtime.getRuntime().addShutdownHook(new Thread(YarnMasterStandIn::report));
        try (JarFile jar = new JarFile(arguments[0])) {
            Class.forName(jar.getManifest().getMainAttributes().getValue("Main-Class"))
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) Arrays.copyOfRange(arguments, 1, arguments.length));
            verdict = "SUCCEEDED";
        } catch (InvocationTargetException thrown) {
            System.err.println(thrown.getCause());
            verdict = "FAILED";
        }
        System.exit(0);
    }

    private static void report() {
        try {
            Thread.sleep(REPORT_MILLIS);
        } catch (InterruptedException interrupted) {
            return;
        }
        System.out.println("Reported " + verdict + " with " + CONTEXTS + " context.");
    }
}
