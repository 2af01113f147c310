package org.hindsight.model.internal.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** A file that is written whole or not at all: the bytes go to a neighbour, which takes its place on {@link #commit}. */
public final class AtomicFile implements AutoCloseable {
    private final Path target;
    /** Null for a device or pipe, which cannot be replaced and is written directly. */
    private final Path draft;

    private final FileChannel channel;

    /** Opens the draft at once, so that an unwritable place is known before any work is done. */
    public AtomicFile(Path path) throws IOException {
        boolean exists = Files.exists(path);
        if (exists && !Files.isRegularFile(path)) {
            target = path;
            draft = null;
            channel = FileChannel.open(path, StandardOpenOption.WRITE);
            return;
        }
        if (exists && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        target = exists ? path.toRealPath() : path.toAbsolutePath();
        draft = target.resolveSibling(".hindsight-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        channel = FileChannel.open(draft, StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
        draft.toFile().deleteOnExit();
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }

    public static void write(Path path, byte[] content) throws IOException {
        try (AtomicFile file = new AtomicFile(path)) {
            file.stream().write(content);
            file.commit();
        }
    }

    /** Unbuffered; leave closing it to this file. */
    public OutputStream stream() {
        return Channels.newOutputStream(channel);
    }

    public void commit() throws IOException {
        commitAs("");
    }

    /** Keeps what was written under the target's name with an ending added, and leaves the target as it was. */
    public void commitAs(String ending) throws IOException {
        if (draft != null) {
            channel.force(true);
            channel.close();
            Files.move(draft, target.resolveSibling(target.getFileName() + ending), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Drops the draft unless it was committed. */
    @Override
    public void close() throws IOException {
        channel.close();
        if (draft != null) {
            Files.deleteIfExists(draft);
        }
    }
}
