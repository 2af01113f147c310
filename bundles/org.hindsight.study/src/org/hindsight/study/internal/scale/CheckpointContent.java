package org.hindsight.study.internal.scale;

import java.io.DataInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.batch.Bytes;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SweepPoint;

/**
 * What a checkpoint file holds. The file is a line with the format's version, the origin, the parts below, and a
 * SHA-256 of all that.
 *
 * @param points the finished points of a sweep, by their position in it
 * @param jobs those under way, and the last finished one of each question, whose fingerprints show that this build would compute the same points
 */
record CheckpointContent(Map<Integer, Point> points, List<Job> jobs) {
    static final int FORMAT = 5;
    /**
     * Up to this format the engine had other random streams, so no fingerprint can match. The sums have today's layout
     * and the same means, and samples of today's streams are independent of theirs, so the work goes on from them.
     */
    private static final int LAST_WITH_OTHER_STREAMS = 4;

    static final String NO_FINGERPRINT = "";

    /** Up to this format, the reason why a bound did not apply said "event" twice. */
    private static final int LAST_WITH_DOUBLED_WORD = 3;

    private static final String MAGIC = "Hindsight checkpoint ";
    private static final int DIGEST_LENGTH = 64;
    private static final int LARGEST_FILE = 1 << 30;

    /** @param format of the file that first held the point, which tells by what rules it was computed */
    record Point(int format, byte[] content) {
        SweepPoint decode() {
            return ObjectBytes.decode(content, ResultsFactory.eINSTANCE.createSweepPoint());
        }

        /** In the words that this release would use. */
        SweepPoint reworded() {
            SweepPoint point = decode();
            if (format <= LAST_WITH_DOUBLED_WORD) {
                point.getRows().stream()
                        .filter(row -> row.getReason() != null)
                        .forEach(row -> row.setReason(row.getReason().replace("the event event ", "the event ")));
            }
            return point;
        }
    }

    /**
     * The work on the origin's model for one question and set of options.
     *
     * @param next the index of the first sample that is not in the sum
     */
    record Job(JobDescription.Question question, byte[] options, String fingerprint, long next, byte[] sum) {
        /** As this release would write it, so that the same work is known by the same bytes. */
        JobDescription description(Origin origin) {
            return new JobDescription(
                    question, origin.model(), ObjectBytes.encode(ObjectBytes.decode(options, origin.defaults())));
        }
    }

    byte[] encode(Origin origin) throws IOException {
        byte[] body = Bytes.written(out -> {
            out.writeBytes(header(FORMAT));
            origin.write(out);
            out.writeInt(points.size());
            for (Map.Entry<Integer, Point> point : points.entrySet()) {
                out.writeInt(point.getKey());
                out.writeInt(point.getValue().format());
                Bytes.writeBytes(point.getValue().content(), out);
            }
            out.writeInt(jobs.size());
            for (Job job : jobs) {
                out.writeUTF(job.question().name());
                Bytes.writeBytes(job.options(), out);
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

    private static String header(int format) {
        return MAGIC + format + "\n";
    }

    /** A file's content, and the position of its origin among those offered. */
    record Found(int origin, CheckpointContent content) {}

    /**
     * @param origins the present one, and then others that the same command could have had in an earlier release
     * @throws InputException unless the file is a whole checkpoint of one of them, in a format that is known
     */
    static Found read(Path path, List<Supplier<Origin>> origins) {
        if (!Files.isRegularFile(path)) {
            throw refusal(path, "a checkpoint must be an ordinary file", "Name another.");
        }
        byte[] content = InputFiles.read(path, LARGEST_FILE);
        String start =
                new String(content, 0, Math.min(content.length, header(FORMAT).length()), StandardCharsets.US_ASCII);
        if (!start.startsWith(MAGIC)) {
            throw refusal(path, "this is no checkpoint, or a damaged one", "Name a file that does not exist yet.");
        }
        byte[] body = Arrays.copyOf(content, Math.max(0, content.length - DIGEST_LENGTH));
        String digest = new String(content, body.length, content.length - body.length, StandardCharsets.US_ASCII);
        if (!digest.equals(Bytes.digest(body))) {
            throw refusal(path, "the checkpoint is damaged", "Restore it, or name another file to start afresh.");
        }
        int format = IntStream.rangeClosed(1, FORMAT)
                .filter(known -> start.equals(header(known)))
                .findFirst()
                .orElseThrow(() -> ofALaterRelease(path));
        List<String> differences = new ArrayList<>();
        for (Supplier<Origin> offered : origins) {
            Reading reading = parse(path, format, offered.get(), body);
            if (reading.difference().isEmpty()) {
                return new Found(differences.size(), reading.progress());
            }
            differences.add(reading.difference().get());
        }
        // The origin that differs least is the likeliest to be meant.
        throw refusal(
                path,
                "the checkpoint was made with " + Collections.min(differences, Comparator.comparingInt(String::length)),
                "Resume with just what made it, or name another file to start afresh.");
    }

    private static Reading parse(Path path, int format, Origin origin, byte[] body) {
        try {
            return Bytes.read(body, in -> parse(format, origin, in));
        } catch (IllegalArgumentException | InputException unknownName) {
            throw ofALaterRelease(path);
        }
    }

    /** @param difference how the file's origin differs from the present one */
    private record Reading(Optional<String> difference, CheckpointContent progress) {}

    private static Reading parse(int format, Origin origin, DataInput in) throws IOException {
        in.skipBytes(header(format).length());
        if (format <= EarlyFormats.LAST) {
            EarlyFormats early = new EarlyFormats(format, in);
            return new Reading(early.differenceFrom(origin), early.progress());
        }
        Optional<String> difference = origin.differenceFrom(in);
        Map<Integer, Point> points = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            points.put(in.readInt(), new Point(in.readInt(), Bytes.readBytes(in)));
        }
        // One that cannot be read whole must be found before any work is done.
        points.values().forEach(Point::decode);
        List<Job> jobs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            JobDescription.Question question = JobDescription.Question.valueOf(in.readUTF());
            byte[] options = Bytes.readBytes(in);
            String fingerprint = in.readUTF();
            jobs.add(new Job(
                    question,
                    options,
                    format <= LAST_WITH_OTHER_STREAMS ? NO_FINGERPRINT : fingerprint,
                    in.readLong(),
                    Bytes.readBytes(in)));
        }
        return new Reading(difference, new CheckpointContent(points, jobs));
    }

    private static InputException ofALaterRelease(Path path) {
        return refusal(
                path,
                "the checkpoint has the format of a later release",
                "Resume with the release that wrote it, or name another file to start afresh.");
    }

    static InputException refusal(Path path, String cause, String mend) {
        return new InputException(Severity.ERROR, path.toString(), 0, cause, mend);
    }
}
