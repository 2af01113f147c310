package org.hindsight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the built bundles' released packages to the lists in releng/signatures. */
class ReleasedApiTest {
    private static Set<String> built;

    @BeforeAll
    static void readBundles() throws Exception {
        built = Signatures.of(Jars.UPDATE_SITE);
    }

    @Test
    void whatEarlierReleasesPromisedStillHolds() throws Exception {
        for (String release : Releases.EARLIER) {
            List<String> promised = Releases.signatures(release);
            assertFalse(promised.isEmpty());
            assertNone(Compatibility.breaches(promised, built), "This breaks code written against " + release);
        }
    }

    @Test
    void signaturesNameOnlyReleasedTypesAndTheJdks() {
        assertNone(Compatibility.leaks(built), "These name a type that is not released");
    }

    @Test
    void theCommittedListIsUpToDate() throws Exception {
        List<String> listed = Files.readAllLines(Shell.ROOT.resolve("releng/signatures/present.txt"));
        String mend = "If that is meant, run releng/signatures/update and commit the list";
        assertNone(Compatibility.lacking(built, listed), "These are new, and would be promised for ever. " + mend);
        assertNone(Compatibility.lacking(listed, built), "These are gone. " + mend);
    }

    private static void assertNone(List<String> lines, String meaning) {
        assertEquals(0, lines.size(), () -> meaning + ":\n" + String.join("\n", lines) + "\n");
    }
}
