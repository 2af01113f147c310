package org.hindsight.model.internal.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Optional;

/**
 * A file that is written whole or not at all: the bytes go to a neighbour, which takes its place on {@link #commit}.
 * Symbolic links to it stay, and so do its owner, group and permissions.
 */
public final class AtomicFile implements AutoCloseable {
    private final Path target;
    /** Null, as is the channel, for a device, pipe or descriptor, which cannot be replaced and is written directly. */
    private final Path draft;

    private final FileChannel channel;
    private final OutputStream stream;
    /** False where the draft could not be given the target's owner and group. */
    private final boolean mayReplace;

    /** Opens the draft at once, so that an unwritable place is known before any work is done. */
    public AtomicFile(Path path) throws IOException {
        OutputPath output = OutputPath.of(path);
        target = output.target();
        if (output.isStream()) {
            draft = null;
            channel = null;
            stream = output.openStream();
            mayReplace = false;
            return;
        }
        boolean exists = output.kind() == OutputPath.Kind.FILE;
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(path.toString());
        }
        draft = target.resolveSibling(".hindsight-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        channel = FileChannel.open(
                draft, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
        stream = Channels.newOutputStream(channel);
        draft.toFile().deleteOnExit();
        mayReplace = !exists || copyOwnership(target, draft);
    }

    /** Returns whether the owner and group could be copied as well as the permissions. */
    private static boolean copyOwnership(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return true;
        }
        PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
        PosixFileAttributes present = view.readAttributes();
        view.setPermissions(wanted.permissions());
        try {
            if (!present.group().equals(wanted.group())) {
                view.setGroup(wanted.group());
            }
            if (!present.owner().equals(wanted.owner())) {
                view.setOwner(wanted.owner());
            }
            return true;
        } catch (FileSystemException onlyRootMay) {
            return false;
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
        return stream;
    }

    public void commit() throws IOException {
        if (mayReplace) {
            moveTo(target);
        } else if (draft != null) {
            channel.force(true);
            overwrite(channel, target);
        }
    }

    /**
     * Keeps what was written under the target's name with an ending added, and leaves the target as it was.
     *
     * @return that name; empty if the bytes went straight to a stream
     */
    public Optional<Path> commitAs(String ending) throws IOException {
        return draft == null
                ? Optional.empty()
                : Optional.of(moveTo(target.resolveSibling(target.getFileName() + ending)));
    }

    private Path moveTo(Path name) throws IOException {
        channel.force(true);
        channel.close();
        Files.move(draft, name, StandardCopyOption.ATOMIC_MOVE);
        syncFolderOf(name);
        return name;
    }

    /** Until its folder is on the disk, a power cut can undo a renaming. */
    private static void syncFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(file.toAbsolutePath().getParent(), StandardOpenOption.READ)) {
            folder.force(true);
        } catch (IOException unsupported) {
            // Windows and some network drives cannot do this, and the file is in place all the same.
        }
    }

    /** Copies into the file itself, which keeps its owner. It grows first, so a full disk leaves it as it was. */
    static void overwrite(FileChannel content, Path file) throws IOException {
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE)) {
            long shared = Math.min(out.size(), content.size());
            try {
                copy(content, shared, content.size(), out);
            } catch (IOException full) {
                out.truncate(shared);
                throw full;
            }
            copy(content, 0, shared, out);
            out.truncate(content.size());
            out.force(true);
        }
    }

    private static void copy(FileChannel content, long from, long to, FileChannel out) throws IOException {
        out.position(from);
        while (out.position() < to) {
            content.transferTo(out.position(), to - out.position(), out);
        }
    }

    /** Drops the draft unless it was committed. */
    @Override
    public void close() throws IOException {
        stream.close();
        if (draft != null) {
            Files.deleteIfExists(draft);
        }
    }
}
