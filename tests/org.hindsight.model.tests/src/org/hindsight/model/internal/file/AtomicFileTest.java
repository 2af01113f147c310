package org.hindsight.model.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFileTest {
    private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

    @TempDir
    private Path folder;

    @BeforeEach
    void needsUnix() {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("unix"));
    }

    @Test
    void danglingLinksStayAndTheirFileIsMade() throws IOException {
        Files.createDirectory(folder.resolve("far"));
        Path second = Files.createSymbolicLink(folder.resolve("far/second"), Path.of("file"));
        Path first = Files.createSymbolicLink(folder.resolve("first"), Path.of("far/second"));
        AtomicFile.write(first, NEW);
        assertTrue(Files.isSymbolicLink(first) && Files.isSymbolicLink(second));
        assertEquals("new", Files.readString(folder.resolve("far/file")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"link", "missing/file"})
    void aLinkThatLeadsToNoFolderIsRefusedAndStays(String target) throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of(target));
        assertThrows(IOException.class, () -> AtomicFile.write(link, NEW));
        assertEquals(Path.of(target), Files.readSymbolicLink(link));
    }

    @Test
    void anotherUsersFileStaysTheirs() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
        Files.setAttribute(file, "unix:uid", 4321);
        Files.setAttribute(file, "unix:gid", 8765);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
        AtomicFile.write(file, NEW);
        assertEquals(before, Files.readAttributes(file, "unix:uid,gid,mode"));
        assertEquals("new", Files.readString(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ab", "abcd", "abcdefgh"})
    void aFileThatMayNotBeReplacedIsOverwrittenInPlace(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "1234");
        Object identity = Files.getAttribute(file, "unix:ino");
        try (FileChannel draft = FileChannel.open(Files.writeString(folder.resolve("draft"), content))) {
            AtomicFile.overwrite(draft, file);
        }
        assertEquals(content, Files.readString(file));
        assertEquals(identity, Files.getAttribute(file, "unix:ino"));
    }

    @Test
    void theDraftIsSyncedAndThenItsFolder() throws IOException {
        Path events = folder.resolve("events.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            AtomicFile.write(folder.resolve("file"), NEW);
            recording.dump(events);
        }
        List<Path> synced = RecordingFile.readAllEvents(events).stream()
                .sorted(Comparator.comparing(RecordedEvent::getStartTime))
                .map(event -> Path.of(event.getString("path")))
                .filter(path -> path.startsWith(folder))
                .toList();
        assertEquals(2, synced.size(), synced::toString);
        assertEquals(folder, synced.get(0).getParent());
        assertEquals(folder, synced.get(1));
    }
}
