package org.hindsight.study.internal.scale;

import java.io.DataInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hindsight.engine.internal.batch.Bytes;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.validation.Severity;

/**
 * What a checkpoint file holds. The file is a line with the format's version, the parts below, and a SHA-256 of both.
 *
 * @param origin a value for each thing that must be the same on resuming, by its name in messages
 * @param points the finished points of a sweep, by their position in it
 * @param jobs those under way, and the last finished one of each question, whose fingerprints vouch for the points
 */
record Progress(Map<String, String> origin, Map<Integer, byte[]> points, List<Job> jobs) {
    /** Format 1's fingerprints also covered what the samples cost, so no other build can compute them. */
    static final String NO_FINGERPRINT = "";

    private static final String MAGIC = "Hindsight checkpoint ";
    private static final String HEADER = MAGIC + "2\n";
    private static final String FIRST_HEADER = MAGIC + "1\n";
    private static final int DIGEST_LENGTH = 64;
    private static final int LARGEST_FILE = 1 << 30;

    /** @param next the index of the first sample that is not in the sum */
    record Job(byte[] recipe, String fingerprint, long next, byte[] sum) {}

    byte[] encode() throws IOException {
        byte[] body = Bytes.written(out -> {
            out.writeBytes(HEADER);
            out.writeInt(origin.size());
            for (Map.Entry<String, String> part : origin.entrySet()) {
                out.writeUTF(part.getKey());
                out.writeUTF(part.getValue());
            }
            out.writeInt(points.size());
            for (Map.Entry<Integer, byte[]> point : points.entrySet()) {
                out.writeInt(point.getKey());
                Bytes.writeBytes(point.getValue(), out);
            }
            out.writeInt(jobs.size());
            for (Job job : jobs) {
                Bytes.writeBytes(job.recipe(), out);
                out.writeUTF(job.fingerprint());
                out.writeLong(job.next());
                Bytes.writeBytes(job.sum(), out);
            }
        });
        if (body.length > LARGEST_FILE - DIGEST_LENGTH) {
            throw new IOException("it is past the limit of " + (LARGEST_FILE >> 20) + " MB");
        }
        return ByteBuffer.allocate(body.length + DIGEST_LENGTH)
                .put(body)
                .put(Bytes.digest(body).getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    /** @throws InputException unless the file is a whole checkpoint in this format */
    static Progress read(Path path) {
        if (!Files.isRegularFile(path)) {
            throw refusal(path, "a checkpoint must be an ordinary file", "Name another.");
        }
        byte[] content = InputFiles.read(path, LARGEST_FILE);
        String start = new String(content, 0, Math.min(content.length, HEADER.length()), StandardCharsets.US_ASCII);
        if (!start.startsWith(MAGIC)) {
            throw refusal(path, "this is no checkpoint, or a damaged one", "Name a file that does not exist yet.");
        }
        byte[] body = Arrays.copyOf(content, Math.max(0, content.length - DIGEST_LENGTH));
        String digest = new String(content, body.length, content.length - body.length, StandardCharsets.US_ASCII);
        if (!digest.equals(Bytes.digest(body))) {
            throw refusal(path, "the checkpoint is damaged", "Restore it, or name another file to start afresh.");
        }
        if (!start.equals(HEADER) && !start.equals(FIRST_HEADER)) {
            throw refusal(
                    path,
                    "the checkpoint has the format of a later release",
                    "Resume with the release that wrote it, or name another file to start afresh.");
        }
        return Bytes.read(body, in -> parse(in, start.equals(HEADER)));
    }

    private static Progress parse(DataInput in, boolean keepsFingerprints) throws IOException {
        in.skipBytes(HEADER.length());
        Map<String, String> origin = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            origin.put(in.readUTF(), in.readUTF());
        }
        Map<Integer, byte[]> points = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            points.put(in.readInt(), Bytes.readBytes(in));
        }
        List<Job> jobs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            byte[] recipe = Bytes.readBytes(in);
            String fingerprint = in.readUTF();
            jobs.add(new Job(
                    recipe, keepsFingerprints ? fingerprint : NO_FINGERPRINT, in.readLong(), Bytes.readBytes(in)));
        }
        return new Progress(origin, points, jobs);
    }

    static InputException refusal(Path path, String cause, String mend) {
        return new InputException(Severity.ERROR, path.toString(), 0, cause, mend);
    }
}
