package org.hindsight.model.internal.file;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Suggestions;
import org.hindsight.model.internal.validation.Words;

/** Reads users' files, in the encodings in which editors save them. */
public final class InputFiles {
    private static final Pattern ACCENTS = Pattern.compile("\\P{ASCII}{2,}");

    private InputFiles() {}

    /** @throws InputException if the file cannot be read or has more bytes than the limit */
    public static byte[] read(Path path, int limit) {
        try (InputStream stream = Files.newInputStream(path)) {
            return readWithin(stream, limit, path, "the file");
        } catch (NoSuchFileException missing) {
            throw new InputException(Severity.ERROR, path.toString(), 0, "there is no such file", nearestFile(path));
        } catch (IOException failure) {
            String cause =
                    Files.isDirectory(path) ? "this is a folder" : "the file cannot be read (" + reason(failure) + ")";
            throw new InputException(Severity.ERROR, path.toString(), 0, cause, "Name a file that you may read.");
        }
    }

    /** As {@link #read}, but unpacks a gzip file. The limit holds for what comes out as well. */
    public static byte[] readUnpacked(Path path, int limit) {
        byte[] content = read(path, limit);
        if (!startsWith(content, 0x1f, 0x8b)) {
            return content;
        }
        try (InputStream stream = new GZIPInputStream(new ByteArrayInputStream(content))) {
            return readWithin(stream, limit, path, "once unpacked, the file");
        } catch (IOException broken) {
            throw new InputException(
                    Severity.ERROR,
                    path.toString(),
                    0,
                    broken instanceof EOFException
                            ? "the file is incomplete: its packed data ends too soon"
                            : "the packed data is damaged (" + broken.getMessage() + ")",
                    "Copy or pack it again.");
        }
    }

    private static byte[] readWithin(InputStream stream, int limit, Path path, String subject) throws IOException {
        byte[] content = stream.readNBytes(limit + 1);
        if (content.length > limit) {
            throw new InputException(
                    Severity.LIMIT,
                    path.toString(),
                    0,
                    subject + " is past the limit of " + (limit >> 20) + " MB",
                    "Check that it is the right file.");
        }
        return content;
    }

    /** The cause of a failure, without the paths that Java puts in its place. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such folder";
        }
        return failure instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : failure.getMessage();
    }

    private static String nearestFile(Path path) {
        try (Stream<Path> siblings = Files.list(path.toAbsolutePath().getParent())) {
            List<String> names = siblings.limit(10_000)
                    .map(sibling -> sibling.getFileName().toString())
                    .sorted()
                    .toList();
            return new Suggestions()
                    .nearest(path.getFileName().toString(), names)
                    .map(name -> "Did you mean " + Words.quote(name) + "?")
                    .orElse("Check its name.");
        } catch (IOException | UncheckedIOException noFolder) {
            return "Check the name of its folder.";
        }
    }

    /** UTF-16 by its byte-order mark or zero bytes; else UTF-8 where the bytes are valid as such; else Windows-1252. */
    public static String decode(byte[] content) {
        String text;
        if (startsWith(content, 0xff, 0xfe) || content.length > 1 && content[0] != 0 && content[1] == 0) {
            text = new String(content, StandardCharsets.UTF_16LE);
        } else if (startsWith(content, 0xfe, 0xff) || content.length > 1 && content[0] == 0 && content[1] != 0) {
            text = new String(content, StandardCharsets.UTF_16BE);
        } else {
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(content))
                        .toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(content, Charset.forName("windows-1252"));
            }
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** Windows-1252 is a guess. Western text seldom has two accents in a row, while other encodings are full of them. */
    static void doubtEncoding(byte[] content, String text, SourceMap source) {
        boolean wasGuessed = text.length() == content.length;
        Matcher run = ACCENTS.matcher(text);
        if (wasGuessed && run.find()) {
            source.warn(
                    (int) text.substring(0, run.end()).lines().count(),
                    "the file is not UTF-8, and as Windows-1252 it has " + Words.quote(run.group()) + " here",
                    "If that is not what you typed, save it as UTF-8.");
        }
    }

    /** Text from a web page or word processor can hold spaces that a parser takes for letters. */
    static Optional<InputException> hardSpace(String text, int line, SourceMap source) {
        return text.lines()
                .skip(Math.max(0, line - 1))
                .findFirst()
                .filter(written -> line > 0 && written.contains("\u00a0"))
                .map(written -> source.fatal(
                        Severity.ERROR,
                        line,
                        "this line cannot be read, and it has a no-break space (U+00A0)",
                        "Type a plain space in its place."));
    }

    private static boolean startsWith(byte[] content, int first, int second) {
        return content.length > 1 && content[0] == (byte) first && content[1] == (byte) second;
    }
}
