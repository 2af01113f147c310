package org.hindsight.spark.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Optional;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.study.internal.Environment;
import org.hindsight.study.internal.NetworkStudy;
import org.hindsight.study.internal.StudyListener;
import org.hindsight.study.internal.scale.Cluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Masters that cannot be used. */
class SparkConnectorTest {
    private static final Path MODEL = Path.of(System.getProperty("hindsight.root"), "examples/help-desk.yaml");

    private final Environment local = Environment.local(2, StudyListener.SILENT);

    @Test
    void aClosedPortIsReportedAtOnce() throws IOException {
        int port;
        try (ServerSocket closing = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = closing.getLocalPort();
        }
        try (Cluster closed = new SparkConnector().to("spark://127.0.0.1:" + port, local.extensions())) {
            NetworkStudy study = new NetworkStudy(
                    ModelFile.read(MODEL),
                    NetworkStudy.defaultOptions(),
                    local.with(Optional.of(closed), Optional.empty()));
            assertTrue(
                    assertThrows(Cluster.Failure.class, study::run).getMessage().contains("cannot be reached"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "locale", "local[0]", "spark://127.0.0.1", "127.0.0.1:7077"})
    void aMisspeltMasterIsAUsageError(String master) {
        assertThrows(InputException.class, () -> new SparkConnector().to(master, local.extensions()));
    }
}
