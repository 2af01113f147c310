package org.hindsight.model.internal.file;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;

/**
 * Where the name of an output leads.
 *
 * @param target the end of any symbolic links, which need not exist yet
 */
record OutputPath(Path target, Kind kind) {
    enum Kind {
        NEW,
        FILE,
        /** A device or a pipe. */
        DEVICE,
        /** Something already open, such as /dev/stdout. Whoever opened it has chosen whether to keep its content. */
        DESCRIPTOR
    }

    static OutputPath of(Path path) throws IOException {
        // The system goes first, since it refuses a loop of links and a link that it does not trust.
        Kind kind = kindOf(path);
        Path target = path;
        while (!isDescriptor(target) && Files.isSymbolicLink(target)) {
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return new OutputPath(target, isDescriptor(target) ? Kind.DESCRIPTOR : kind);
    }

    private static Kind kindOf(Path path) throws IOException {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class).isRegularFile() ? Kind.FILE : Kind.DEVICE;
        } catch (NoSuchFileException absent) {
            return Kind.NEW;
        }
    }

    private static boolean isDescriptor(Path path) throws IOException {
        Path folder = path.toAbsolutePath().getParent();
        return folder != null
                && path.getFileName().toString().matches("\\d+")
                && folder.toRealPath().toString().matches("/dev/fd|/proc/\\d+(/task/\\d+)?/fd");
    }

    boolean isStream() {
        return kind == Kind.DEVICE || kind == Kind.DESCRIPTOR;
    }

    OutputStream openStream() throws IOException {
        if (kind == Kind.DEVICE) {
            return Files.newOutputStream(target, StandardOpenOption.WRITE);
        }
        // A descriptor that is open only for reading may be the input, or one of Java's own files.
        if (!Files.getPosixFilePermissions(target, LinkOption.NOFOLLOW_LINKS)
                .contains(PosixFilePermission.OWNER_WRITE)) {
            throw new AccessDeniedException(target.toString());
        }
        String number = target.getFileName().toString();
        if (number.matches("[12]") && Files.isSameFile(target, Path.of("/dev/fd", number))) {
            return leftOpen(number.equals("1") ? FileDescriptor.out : FileDescriptor.err);
        }
        return Files.newOutputStream(target, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
    }

    /** Opening it anew would give it a position of its own, and what the shell writes next would overwrite ours. */
    private static OutputStream leftOpen(FileDescriptor descriptor) {
        return new FilterOutputStream(new FileOutputStream(descriptor)) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                out.write(bytes, from, length);
            }

            @Override
            public void close() {
                // The rest of the program still writes to it.
            }
        };
    }
}
