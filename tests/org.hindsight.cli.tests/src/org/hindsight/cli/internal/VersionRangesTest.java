package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** A plug-in that names the versions of the first release still starts in OSGi. */
class VersionRangesTest {
    private static final List<String> BUNDLES = List.of("engine", "analysis", "study", "export");
    private static final List<String> PACKAGES =
            List.of("engine", "engine.event", "engine.network", "analysis", "analysis.bounds", "study", "export");

    /** As the example has it, as PDE writes it, and as OSGi advises for those who implement an interface. */
    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "[0.1.0,1.0.0)", "[0.1.0,0.2.0)"})
    void theRangeIsMet(String range) throws Exception {
        assertEquals(Bundle.ACTIVE, stateOnStart("Import-Package", clauses(PACKAGES, "version", range)));
        assertEquals(Bundle.ACTIVE, stateOnStart("Require-Bundle", clauses(BUNDLES, "bundle-version", range)));
    }

    @Test
    void aRangeThatLeavesOutThisReleaseIsNotMet() {
        assertThrows(
                BundleException.class,
                () -> stateOnStart("Require-Bundle", clauses(BUNDLES, "bundle-version", "[0.0.1,0.1.0)")));
    }

    private static String clauses(List<String> names, String attribute, String range) {
        return names.stream()
                .map(name -> "org.hindsight." + name + ";" + attribute + "=\"" + range + "\"")
                .collect(Collectors.joining(","));
    }

    private static int stateOnStart(String header, String value) throws IOException, BundleException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "org.example.ranges");
        headers.putValue(header, value);
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        new JarOutputStream(jar, manifest).close();
        Bundle own = FrameworkUtil.getBundle(VersionRangesTest.class);
        own.start(Bundle.START_TRANSIENT);
        Bundle plugin = own.getBundleContext().installBundle("ranges", new ByteArrayInputStream(jar.toByteArray()));
        try {
            plugin.start();
            return plugin.getState();
        } finally {
            plugin.uninstall();
        }
    }
}
