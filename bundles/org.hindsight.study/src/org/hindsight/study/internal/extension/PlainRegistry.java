package org.hindsight.study.internal.extension;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;

/** Equinox's extension registry without OSGi. The named jars share one class loader, so one may use another. */
final class PlainRegistry {
    private static final String OUR_POINTS = "org.hindsight.";

    private final ClassLoader loader;
    private final IExtensionRegistry registry = RegistryFactory.createRegistry(new Strategy(), null, null);
    private final List<IContributor> contributors = new ArrayList<>();
    private String complaint = "";

    /** @param withClassPath whether the installed plug-ins are to be found on the class path too */
    PlainRegistry(boolean withClassPath, List<Path> jars) {
        // Under OSGi this loader also sees the API of the bundles that register as its buddies.
        ClassLoader own = PlainRegistry.class.getClassLoader();
        try {
            List<URL> urls = new ArrayList<>();
            for (Path jar : jars) {
                urls.add(jar.toUri().toURL());
            }
            loader = jars.isEmpty() ? own : new URLClassLoader(urls.toArray(URL[]::new), own);
            for (URL manifest : withClassPath ? Collections.list(own.getResources("plugin.xml")) : List.<URL>of()) {
                try (InputStream xml = manifest.openStream()) {
                    add(
                            manifest.getPath().replaceAll(".*/([^/_]+)[^/]*/plugin.xml", "$1"),
                            xml.readAllBytes(),
                            manifest.toString());
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        jars.forEach(this::addJar);
    }

    /** A jar without a plugin.xml is a library for the others. */
    private void addJar(Path path) {
        try (JarFile jar = new JarFile(path.toFile())) {
            JarEntry xml = jar.getJarEntry("plugin.xml");
            Attributes headers = jar.getManifest() == null
                    ? new Attributes()
                    : jar.getManifest().getMainAttributes();
            String name = Objects.requireNonNullElse(
                    headers.getValue("Bundle-SymbolicName"), path.getFileName().toString());
            if (xml != null) {
                add(name.replaceAll(";.*", "").strip(), jar.getInputStream(xml).readAllBytes(), path.toString());
            }
        } catch (IOException unreadable) {
            throw new InputException(
                    Severity.ERROR,
                    path.toString(),
                    0,
                    "this plug-in is no readable jar (" + InputFiles.reason(unreadable) + ")",
                    "Build or fetch it again, or remove it.");
        }
    }

    private void add(String name, byte[] xml, String origin) {
        if (!InputFiles.decode(xml).contains(OUR_POINTS)) {
            return;
        }
        String id = Integer.toString(contributors.size());
        IContributor contributor = new RegistryContributor(id, name, null, null);
        if (!registry.addContribution(new ByteArrayInputStream(xml), contributor, false, name, null, null)) {
            throw new InputException(
                    Severity.ERROR,
                    origin,
                    0,
                    "the plugin.xml of plug-in " + Words.quote(name) + " cannot be read (" + complaint + ")",
                    "Correct it, or remove the plug-in.");
        }
        contributors.add(contributor);
    }

    Stream<IConfigurationElement> elements(String point) {
        return contributors.stream()
                .flatMap(contributor -> Stream.of(registry.getExtensions(contributor)))
                .filter(extension ->
                        extension.getExtensionPointUniqueIdentifier().equals(point))
                .flatMap(extension -> Stream.of(extension.getConfigurationElements()));
    }

    private final class Strategy extends RegistryStrategy {
        Strategy() {
            super(null, null);
        }

        @Override
        public Object createExecutableExtension(RegistryContributor contributor, String className, String overridden)
                throws CoreException {
            try {
                return Class.forName(className, true, loader).getConstructor().newInstance();
            } catch (ReflectiveOperationException failure) {
                throw new CoreException(new Status(IStatus.ERROR, contributor.getName(), className, failure));
            }
        }

        @Override
        public void log(IStatus status) {
            complaint =
                    Stream.of(status.getChildren()).findFirst().orElse(status).getMessage();
        }

        /** Nobody listens, and the default would start a thread. */
        @Override
        public void scheduleChangeEvent(Object[] listeners, Map<String, ?> deltas, Object target) {}
    }
}
