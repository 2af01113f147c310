package org.hindsight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library as a plain Maven project outside the checkout sees it: through its jars and POMs alone. */
class LibraryTest {
    private static final List<String> BUNDLES =
            List.of("experiment", "engine", "analysis", "simulator", "model", "events", "study", "format", "cli");
    private static final Pattern COORDINATES = Pattern.compile(
            "<groupId>([^<]*)</groupId>\\s*<artifactId>([^<]*)</artifactId>\\s*<version>([^<]*)</version>");
    private static final Pattern ESTIMATE = Pattern.compile("Value\\[estimate=([^,]*),");

    @TempDir
    private Path folder;

    @Test
    void theExampleBuildsAndGivesTheCommandLinesNumbers() throws Exception {
        Path repository = installedInScratch();
        Path project = folder.resolve("project");
        for (String file : List.of(
                "pom.xml",
                source("Tandem"),
                source("FromFile"),
                source("Shop"),
                source("Centre"),
                source("Progress"))) {
            Files.createDirectories(project.resolve(file).getParent());
            Files.copy(Shell.ROOT.resolve("examples/library").resolve(file), project.resolve(file));
        }
        Shell shell = new Shell(project).with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        Function<List<String>, String[]> maven = goals -> Stream.concat(
                        Stream.of(
                                Shell.inCheckout("mvnw"),
                                "--batch-mode",
                                "--quiet",
                                "-Dmaven.repo.local=" + repository,
                                "-Dmaven.repo.local.tail=" + System.getProperty("localRepository")),
                        goals.stream())
                .toArray(String[]::new);

        List<String> tandem = estimates(shell.run(maven.apply(List.of("compile", "exec:java"))));
        Files.writeString(
                project.resolve("tandem.yaml"),
                """
                sources: {orders: {rate: 1, to: cut}}
                queues:
                  cut: {capacity: 10, servers: 2, rate: 0.6, routes: [{to: pack}]}
                  pack: {capacity: 5, rate: 1.1}
                """);
        assertEquals(2, tandem.size());
        assertPrinted(tandem.get(0), shell, "run", "tandem.yaml", "--samples", "1000");
        assertPrinted(tandem.get(1), shell, "solve", "tandem.yaml");

        assertShop(
                shell.run(maven.apply(List.of("exec:java", "-Dexec.mainClass=org.example.library.Shop"))),
                shell,
                project);

        // Its batch events come from another jar, through the registry.
        String model = Shell.inCheckout("examples/parcel-depot.yaml");
        String pom = Files.readString(project.resolve("pom.xml"));
        assertTrue(pom.contains(">" + Releases.present() + "<"));
        for (String earlier : Releases.EARLIER) {
            // A project that still names an earlier release gets this one.
            Files.writeString(
                    project.resolve("pom.xml"), pom.replace(">" + Releases.present() + "<", ">" + earlier + "<"));
            List<String> fromFile = estimates(shell.run(maven.apply(List.of(
                    "exec:java", "-Dexec.mainClass=org.example.library.FromFile", "-Dexec.arguments=" + model))));
            assertPrinted(fromFile.get(0), shell, "run", model, "--samples", "1000");
        }
    }

    private static String source(String name) {
        return "src/main/java/org/example/library/" + name + ".java";
    }

    private static void assertShop(Shell.Outcome shop, Shell shell, Path project) throws Exception {
        assertEquals(0, shop.status(), shop::toString);
        Files.writeString(
                project.resolve("shop.yaml"),
                """
                parameters: {room: 10, demand: 0.8}
                sources: {orders: {rate: demand, to: cut}}
                queues:
                  cut: {capacity: room, servers: 2, rate: 0.6, to: pack, if-full: block}
                  pack: {capacity: 5, rate: 1.1}
                """);
        assertPrinted(
                after("run: ", shop),
                shell,
                "run",
                "shop.yaml",
                "--precision",
                "0.02",
                "--measure",
                "network.lossProbability");
        assertPrinted(after("demand 1.0: ", shop), shell, "solve", "shop.yaml", "--set", "demand=1");
        String sized = shell.run(
                        Shell.HINDSIGHT,
                        "size",
                        "shop.yaml",
                        "--vary",
                        "room=2:50",
                        "--until",
                        "lossProbability <= 0.001")
                .out();
        assertTrue(sized.contains("room = " + after("least room: ", shop) + " meets"), sized);
        for (String part : List.of("sampling", "EXACT_START", "line 1: ", "Did you mean 'cut'?")) {
            assertTrue(shop.out().contains(part), shop::toString);
        }
    }

    private static String after(String label, Shell.Outcome outcome) {
        return Pattern.compile(Pattern.quote(label) + "(\\S+)")
                .matcher(outcome.out())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** Lays out what mvn install would, where no other build can see it. */
    private Path installedInScratch() throws IOException {
        String version = Releases.present();
        String build = Files.readString(Shell.ROOT.resolve("pom.xml"));
        Path repository = folder.resolve("repository");
        Path group = repository.resolve("org/hindsight");
        Path home = Files.createDirectories(group.resolve("hindsight").resolve(version));
        Files.copy(Shell.ROOT.resolve("pom.xml"), home.resolve("hindsight-" + version + ".pom"));
        for (String bundle : BUNDLES) {
            Path source = Shell.ROOT.resolve("bundles/org.hindsight." + bundle);
            String name = source.getFileName() + "-" + version;
            home = Files.createDirectories(group.resolve(source.getFileName()).resolve(version));
            Files.copy(source.resolve("pom.xml"), home.resolve(name + ".pom"));
            Files.copy(source.resolve("target/" + name + ".jar"), home.resolve(name + ".jar"));
            for (String earlier : Releases.EARLIER) {
                String relocation = "/relocations/" + earlier + ".pom";
                assertTrue(build.contains(relocation + "</file>"), "the build does not install " + relocation);
                Files.copy(
                        source.resolve("target" + relocation),
                        Files.createDirectory(home.resolveSibling(earlier))
                                .resolve(source.getFileName() + "-" + earlier + ".pom"));
            }
        }
        return repository;
    }

    private static List<String> estimates(Shell.Outcome outcome) {
        assertEquals(0, outcome.status(), outcome::toString);
        return ESTIMATE.matcher(outcome.out())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static void assertPrinted(String number, Shell shell, String... arguments) throws Exception {
        String json = shell.run(Stream.of(List.of(Shell.HINDSIGHT), List.of(arguments), List.of("--format", "json"))
                        .flatMap(List::stream)
                        .toArray(String[]::new))
                .out();
        assertTrue(json.contains(number + ","), () -> number + " is not in " + json);
    }

    @Test
    void thePomsNameTheVersionsThatTheProductIsTestedWith() throws IOException {
        Set<String> pinned = thirdParty(Files.readString(Shell.ROOT.resolve("targetplatform/hindsight.target")));
        Set<String> named = new TreeSet<>();
        for (String bundle : BUNDLES) {
            String pom = Files.readString(Shell.ROOT.resolve("bundles/org.hindsight." + bundle + "/pom.xml"));
            named.addAll(thirdParty(pom.replaceAll("(?s)<build>.*</build>", "")));
        }
        assertTrue(named.removeAll(pinned));
        assertEquals(Set.of(), named);
    }

    private static Set<String> thirdParty(String xml) {
        return COORDINATES
                .matcher(xml)
                .results()
                .filter(found -> !found.group(1).equals("org.hindsight"))
                .map(found -> found.group(2) + ":" + found.group(3))
                .collect(Collectors.toSet());
    }

    @Test
    void theManualShowsTheExampleAsItIs() throws IOException {
        String[] blocks =
                Files.readString(Shell.ROOT.resolve("docs/library.md")).split("```java\n");
        StringBuilder examples = new StringBuilder();
        for (String name : List.of("Shop", "Tandem", "Centre")) {
            examples.append(
                    Files.readString(Shell.ROOT.resolve("examples/library").resolve(source(name)))
                            .replace("\n        ", "\n"));
        }
        assertTrue(blocks.length > 1);
        for (int block = 1; block < blocks.length; block++) {
            String shown = blocks[block].split("```")[0];
            assertTrue(examples.toString().contains(shown), shown);
        }
    }
}
