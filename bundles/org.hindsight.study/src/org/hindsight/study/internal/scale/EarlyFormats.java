package org.hindsight.study.internal.scale;

import java.io.DataInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.experiment.internal.batch.Bytes;

/**
 * Reads a checkpoint of format 1 or 2. These held values without their names, and only digests of the model and the
 * options. The layouts here are the ones that those files have, so they never change.
 */
final class EarlyFormats {
    static final int LAST = 2;

    private static final ObjectBytes.Layout OPTIONS = new ObjectBytes.Layout(Map.of(
            "Options",
            names("settings seed samples precision measures confidence method estimator"
                    + " maxHorizon epsilon vary commands until everyValue copies"),
            "Setting",
            names("name value")));
    private static final ObjectBytes.Layout POINT = new ObjectBytes.Layout(Map.of(
            "SweepPoint", names("values command status samples message rows"),
            "Row", names("estimate low high scope name measure bound side status reason")));

    private final Map<String, String> origin = new HashMap<>();
    private final Map<Integer, CheckpointContent.Point> points = new TreeMap<>();
    private final List<CheckpointContent.Job> jobs = new ArrayList<>();
    /** A job's description has the model itself. A sweep that drew no samples has no job. */
    private Optional<byte[]> model = Optional.empty();

    /** @param in stands after the first line */
    EarlyFormats(int format, DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            origin.put(in.readUTF(), in.readUTF());
        }
        for (int left = in.readInt(); left > 0; left--) {
            points.put(in.readInt(), new CheckpointContent.Point(format, POINT.named(Bytes.readBytes(in))));
        }
        for (int left = in.readInt(); left > 0; left--) {
            JobDescription description = Bytes.read(
                    Bytes.readBytes(in),
                    part -> new JobDescription(
                            JobDescription.Question.valueOf(part.readUTF()),
                            Bytes.readBytes(part),
                            OPTIONS.named(Bytes.readBytes(part))));
            // The fingerprint, which is of other streams.
            in.readUTF();
            model = Optional.of(description.model());
            jobs.add(new CheckpointContent.Job(
                    description.question(),
                    description.options(),
                    CheckpointContent.NO_FINGERPRINT,
                    in.readLong(),
                    Bytes.readBytes(in)));
        }
    }

    private static List<String> names(String words) {
        return List.of(words.split(" "));
    }

    CheckpointContent progress() {
        return new CheckpointContent(points, jobs);
    }

    Optional<String> differenceFrom(Origin now) {
        return Differences.ofCommands(origin.get("another command"), now.command())
                .or(() -> ofModels(now.model()))
                .or(() -> ofOptions(now))
                .or(() -> Differences.ofPlugins(origin.get("other plug-ins"), now.plugins()));
    }

    /** The digest is of a .qnet file of version 1, which leaves out every feature that is not set. */
    private Optional<String> ofModels(byte[] now) {
        String asThen =
                new String(now, StandardCharsets.UTF_8).replaceFirst(" formatVersion=\"\\d+\"", " formatVersion=\"1\"");
        if (Bytes.digest(asThen.getBytes(StandardCharsets.UTF_8)).equals(origin.get("another model"))) {
            return Optional.empty();
        }
        return model.isPresent() ? Differences.ofModels(model.get(), now) : Optional.of(Differences.MODEL);
    }

    /** The digest covers the options of that time, and any newer one must have its default. */
    private Optional<String> ofOptions(Origin now) {
        boolean sameDigest = spellingsOfCommands(now.options()).stream()
                .anyMatch(spellings ->
                        Bytes.digest(OPTIONS.valuesOf(now.options(), spellings)).equals(origin.get("other options")));
        EObject known = ObjectBytes.decode(
                sameDigest || jobs.isEmpty()
                        ? OPTIONS.named(OPTIONS.valuesOf(now.options()))
                        : jobs.get(0).options(),
                now.defaults());
        known.eSet(feature(known, Differences.SEED), Long.valueOf(origin.get("another seed")));
        if (now.command().equals(Checkpoint.Work.SWEEP.key())) {
            // A point has its own settings and measures, so its job does not tell the sweep's.
            EObject copy = EcoreUtil.copy(now.options());
            for (String name : List.of("settings", "measures")) {
                known.eSet(feature(known, name), List.copyOf(ObjectBytes.values(copy, feature(copy, name))));
            }
        }
        return Differences.ofOptions(known, now.options())
                .or(() -> sameDigest ? Optional.empty() : Optional.of(Differences.OPTIONS));
    }

    /** The digest has each command as it was typed: solve, Solve or SOLVE. */
    private static List<Map<String, String>> spellingsOfCommands(EObject options) {
        List<Map<String, String>> all = List.of(Map.of());
        for (String word : ObjectBytes.values(options, feature(options, "commands")).stream()
                .map(String::valueOf)
                .distinct()
                .toList()) {
            String capitals = word.toUpperCase(Locale.ROOT);
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> earlier : all) {
                for (String spelling : List.of(word, capitals.charAt(0) + word.substring(1), capitals)) {
                    Map<String, String> spellings = new HashMap<>(earlier);
                    spellings.put(word, spelling);
                    longer.add(spellings);
                }
            }
            all = longer;
        }
        return all;
    }

    private static EStructuralFeature feature(EObject options, String name) {
        return options.eClass().getEStructuralFeature(name);
    }
}
