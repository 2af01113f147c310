package org.hindsight.product;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** The versions of Hindsight that users may have. */
final class Releases {
    static final List<String> EARLIER = List.of("0.1.0", "0.1.1", "0.1.2");

    private Releases() {}

    /** The {@link Signatures} of an earlier release. */
    static List<String> signatures(String release) throws IOException {
        return Files.readAllLines(Shell.ROOT.resolve("releng/signatures/" + release + ".txt"));
    }

    /** The root POM's version. */
    static String present() throws IOException {
        return Files.readString(Shell.ROOT.resolve("pom.xml")).split("</?version>")[1];
    }
}
