package org.hindsight.study.internal.extension;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;

/**
 * The contributions to Hindsight's extension points. Under OSGi the installed ones come from the platform's registry;
 * on a plain class path, and for folders of plug-ins, the same plugin.xml files go into a registry of their own.
 * Nothing is read until a point is asked for.
 */
public final class Extensions {
    private static final Extensions INSTALLED = new Extensions(List.of());

    private final List<Path> jars;
    private PlainRegistry plain;

    private Extensions(List<Path> jars) {
        this.jars = jars;
    }

    public static Extensions installed() {
        return INSTALLED;
    }

    /**
     * The installed contributions and those of the jars in these folders.
     *
     * @throws InputException if a folder cannot be listed
     */
    public static Extensions including(List<Path> folders) {
        return folders.isEmpty()
                ? INSTALLED
                : new Extensions(folders.stream()
                        .flatMap(folder -> jarsIn(folder).stream())
                        .distinct()
                        .toList());
    }

    private static List<Path> jarsIn(Path folder) {
        try (Stream<Path> files = Files.isRegularFile(folder) ? Stream.of(folder) : Files.list(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .map(file -> file.toAbsolutePath().normalize())
                    .sorted()
                    .toList();
        } catch (IOException unlisted) {
            throw new InputException(
                    Severity.ERROR,
                    folder.toString(),
                    0,
                    "the plug-in folder cannot be read (" + InputFiles.reason(unlisted) + ")",
                    "Give --plugins a folder of bundle jars.");
        }
    }

    /** The third-party jars that were named. */
    public List<Path> jars() {
        return jars;
    }

    /** @throws InputException if a named jar is no readable plug-in */
    public synchronized List<IConfigurationElement> elements(String point) {
        IExtensionRegistry platform = RegistryFactory.getRegistry();
        if (plain == null) {
            plain = new PlainRegistry(platform == null, jars);
        }
        Stream<IConfigurationElement> installed =
                platform == null ? Stream.empty() : Stream.of(platform.getConfigurationElementsFor(point));
        return Stream.concat(installed, plain.elements(point)).toList();
    }

    /** How messages name the plug-in that contributed an element. */
    public static String owner(IConfigurationElement element) {
        return "plug-in " + Words.quote(element.getContributor().getName());
    }

    /**
     * Makes the object that an element's class attribute names.
     *
     * @throws UnsuitableModelException if that fails, naming the plug-in
     */
    public static <T> T create(IConfigurationElement element, Class<T> type) {
        try {
            return type.cast(element.createExecutableExtension("class"));
        } catch (CoreException | RuntimeException | LinkageError failure) {
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new UnsuitableModelException(
                    owner(element) + " could not make the " + type.getSimpleName() + " of its class "
                            + Words.quote(element.getAttribute("class")) + " (" + cause
                            + ")",
                    "correct or update the plug-in",
                    failure);
        }
    }
}
