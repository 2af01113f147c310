package org.hindsight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hindsight.product.Jars.Use;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No package may depend on itself through others, so that each can be read after those that it uses. */
class PackageCirclesTest {
    private static final Path GENERATED = Shell.ROOT.resolve("bundles/org.hindsight.model/src-gen");

    @Test
    void theBundlesHaveNoCircle() throws IOException {
        List<Path> bundles;
        try (Stream<Path> files = Files.list(Jars.UPDATE_SITE)) {
            bundles = files.filter(file -> file.getFileName().toString().startsWith("org.hindsight."))
                    .toList();
        }
        List<Use> uses = Jars.uses(bundles);
        assertTrue(uses.stream().anyMatch(use -> use.user().startsWith("org.hindsight.ui.")));
        List<String> circles = circles(uses);
        assertEquals(0, circles.size(), () -> "Packages use each other:\n\n" + String.join("\n", circles));
    }

    @Test
    void aCircleIsFoundAndNamedByItsClasses(@TempDir Path folder) throws IOException {
        Map<String, String> sources = new HashMap<>(Map.of(
                "org.hindsight.a.A", "public class A { org.hindsight.a.util.B next; }",
                "org.hindsight.a.util.B", "public class B { java.util.List<org.hindsight.c.C> next; }",
                "org.hindsight.c.C", "public class C {}"));
        assertEquals(List.of(), circles(Jars.uses(List.of(Jars.bundle(folder, "none", sources)))));

        sources.put("org.hindsight.c.D", "class D { void run() { new org.hindsight.a.A(); } }");
        assertEquals(
                List.of(
                        """
                        org.hindsight.a.A uses org.hindsight.a.util.B
                        org.hindsight.a.util.B uses org.hindsight.c.C
                        org.hindsight.c.D uses org.hindsight.a.A
                        """),
                circles(Jars.uses(List.of(Jars.bundle(folder, "none", sources)))));
    }

    /** For each package a shortest circle through it, leaving out the packages before it so that none is told twice. */
    private static List<String> circles(List<Use> uses) {
        Map<String, Map<String, Use>> graph = new TreeMap<>();
        for (Use use : uses) {
            String from = packageOf(use.user());
            String to = packageOf(use.used());
            if (!from.equals(to) && !registersMetamodels(use.user())) {
                graph.computeIfAbsent(from, name -> new TreeMap<>()).putIfAbsent(to, use);
            }
        }
        return graph.keySet().stream()
                .flatMap(start -> Stream.ofNullable(pathsFrom(start, graph).get(start)))
                .toList();
    }

    private static Map<String, String> pathsFrom(String start, Map<String, Map<String, Use>> graph) {
        Map<String, String> paths = new HashMap<>();
        Deque<String> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty() && !paths.containsKey(start)) {
            String from = open.remove();
            String path = paths.getOrDefault(from, "");
            graph.getOrDefault(from, Map.of()).forEach((to, use) -> {
                if (to.compareTo(start) >= 0 && !paths.containsKey(to)) {
                    paths.put(to, path + use.user() + " uses " + use.used() + "\n");
                    open.add(to);
                }
            });
        }
        return paths;
    }

    /** Each metamodel's generated registration names all the others. */
    private static boolean registersMetamodels(String className) {
        return className.endsWith("PackageImpl")
                && Files.exists(GENERATED.resolve(className.replace('.', '/') + ".java"));
    }

    /** EMF generates x, x.impl and x.util, which use each other. They count as the one package x. */
    private static String packageOf(String className) {
        String name = className.substring(0, className.lastIndexOf('.'));
        String base = name.replaceFirst("\\.(impl|util)$", "");
        return !base.equals(name) && Files.isDirectory(GENERATED.resolve(name.replace('.', '/'))) ? base : name;
    }
}
