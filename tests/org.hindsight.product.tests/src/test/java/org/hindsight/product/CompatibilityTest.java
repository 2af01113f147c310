package org.hindsight.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows that the check of the released packages fails when it should, on a small bundle that is changed in each way. */
class CompatibilityTest {
    private static final String EXPORTS = "api;version=\"0.1.0\",inner;x-friends:=\"one,other\"";
    private static final String SOURCE =
            """
            public class Api implements Cloneable {
                public static final int LIMIT = 3;
                public Api(int size) {}
                public java.util.List<String> names() { return null; }
                protected void hook() {}
                private void own() {}
                public enum Side { UPPER, LOWER }
                public interface Plug { void run(); default void stop() {} }
            }
            """;

    @TempDir
    private static Path folder;

    private static Set<String> released;

    @BeforeAll
    static void release() throws Exception {
        released = signatures(EXPORTS, SOURCE);
    }

    private static Set<String> signatures(String exports, String source) throws Exception {
        Map<String, String> sources = Map.of("api.Api", source, "inner.Secret", "public interface Secret {}");
        return Signatures.of(Jars.bundle(folder, exports, sources).getParent());
    }

    private static Set<String> after(String old, String replacement) throws Exception {
        assertTrue(SOURCE.contains(old), old);
        return signatures(EXPORTS, SOURCE.replace(old, replacement));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            names()                | titles()                       | names()
            List<String>           | List<Integer>                  | names()
            names()                | names() throws Exception       | names()
            Api(int size)          | Api(long size)                 | new(int)
            LIMIT = 3              | LIMIT = 4                      | LIMIT = 3
            implements Cloneable   | ''                             | is a java.lang.Cloneable
            public class           | public final class             | public class
            protected void hook    | void hook                      | hook()
            protected void hook    | protected final void hook      | hook()
            UPPER, LOWER           | UPPER                          | LOWER
            default void stop() {} | void stop();                   | default void stop()
            void run();            | void run(); void pause();      | abstract void pause()
            interface Plug         | interface Plug extends AutoCloseable | abstract void close()
            """)
    void aChangeThatBreaksOldCodeIsABreach(String old, String replacement, String named) throws Exception {
        List<String> breaches = Compatibility.breaches(released, after(old, replacement));
        assertTrue(breaches.stream().anyMatch(line -> line.contains(named)), breaches::toString);
    }

    @Test
    void keepingAPackageForFriendsIsABreach() throws Exception {
        Set<String> present = signatures("api;x-friends:=\"one\"", SOURCE);
        assertEquals(Set.of(), present);
        assertEquals(released.size(), Compatibility.breaches(released, present).size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            private void own | public void own
            void run();      | void run(); default void pause() {}
            public enum      | public interface Other { void run(); } public enum
            """)
    void anAdditionChangesTheListAndBreaksNothing(String old, String replacement) throws Exception {
        Set<String> present = after(old, replacement);
        assertNotEquals(List.of(), Compatibility.lacking(present, released));
        assertEquals(List.of(), Compatibility.breaches(released, present));
        assertEquals(List.of(), Compatibility.leaks(present));
    }

    @Test
    void whatIsPrivateIsNotListed() throws Exception {
        assertEquals(released, after("own()", "other(inner.Secret secret)"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            List<String> | List<inner.Secret>
            Cloneable    | inner.Secret
            int size     | org.w3c.dom.Node foreign
            """)
    void aTypeThatIsNotReleasedIsALeak(String old, String replacement) throws Exception {
        assertEquals(1, Compatibility.leaks(after(old, replacement)).size());
    }
}
