package org.hindsight.model.internal.file;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.model.internal.results.FirstRelease;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SizeTrial;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.model.results.SweepResult;
import org.hindsight.model.saved.SavedFactory;
import org.hindsight.model.saved.SavedResults;

/**
 * What a {@code .qresults} file holds: results in XMI, each with its own copy of the model.
 *
 * @param model the model's file, which may since have changed or gone
 */
public record ResultsFile(List<Result> results, Optional<Path> model) {
    public static final String EXTENSION = "qresults";

    private static final int LARGEST_FILE = 256 << 20;

    /** @throws InputException if the file is missing, too large, from a newer release or damaged */
    public static ResultsFile read(Path path) {
        SourceMap source = new SourceMap(path.toString());
        byte[] content = InputFiles.read(path, LARGEST_FILE);
        FileKind.RESULTS.require(path.toString(), content);
        SavedResults saved = (SavedResults) QnetFiles.read(content, source, XmiForm.RESULTS);
        if (!source.problems().isEmpty()) {
            throw new InputException(source.problems());
        }
        if (saved.getResults().isEmpty()) {
            throw source.fatal(Severity.ERROR, 1, "the file holds no results", "Run the model again, and save them.");
        }
        for (Result result : saved.getResults()) {
            Optional<String> missing = RequiredParts.missingFrom(result);
            if (missing.isPresent()) {
                throw source.fatal(
                        Severity.ERROR,
                        0,
                        "the results lack a part (" + missing.get() + ")",
                        "Run the model again, and save them.");
            }
        }
        saved.getResults().forEach(FirstRelease::addGuarantee);
        saved.getResults().forEach(result -> requireKnownGuarantees(result, source));
        try {
            Optional<Path> model = Optional.ofNullable(saved.getModelFile())
                    .map(name -> path.toAbsolutePath().resolveSibling(name).normalize());
            return new ResultsFile(List.copyOf(saved.getResults()), model);
        } catch (InvalidPathException fromAnotherSystem) {
            return new ResultsFile(List.copyOf(saved.getResults()), Optional.empty());
        }
    }

    private static void requireKnownGuarantees(Result result, SourceMap source) {
        guarantees(result)
                .filter(key -> key != null
                        && Stream.of(Guarantee.values()).map(Guarantee::key).noneMatch(key::equals))
                .findFirst()
                .ifPresent(key -> {
                    throw source.fatal(
                            Severity.ERROR,
                            1,
                            "there is no guarantee " + Words.quote(key),
                            "Run the model again, and save its results.");
                });
    }

    private static Stream<String> guarantees(Result result) {
        if (result instanceof SweepResult sweep) {
            return sweep.getPoints().stream().map(SweepPoint::getGuarantee);
        }
        if (result instanceof SizeResult sizing) {
            return sizing.getTrials().stream().map(SizeTrial::getGuarantee);
        }
        if (result instanceof CheckResult check) {
            return Stream.of(check.getGuarantee());
        }
        return Stream.of(result instanceof SteadyStateResult steady ? steady.getGuarantee() : null);
    }

    /** Writes the file whole or not at all. */
    public void write(Path path) throws IOException {
        AtomicFile.write(path, bytes(path));
    }

    /** In any letter case. */
    public static boolean hasExtension(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    /** @param path where they will go, since the model is named from there */
    public byte[] bytes(Path path) throws IOException {
        SavedResults saved = SavedFactory.eINSTANCE.createSavedResults();
        saved.setFormatVersion(FormatVersion.of(results));
        Path folder = path.toAbsolutePath().normalize().getParent();
        model.map(file -> file.toAbsolutePath().normalize())
                .map(file -> file.getRoot().equals(folder.getRoot()) ? folder.relativize(file) : file)
                .ifPresent(file -> saved.setModelFile(file.toString().replace(File.separatorChar, '/')));
        results.forEach(result -> saved.getResults().add(EcoreUtil.copy(result)));
        byte[] content = QnetFiles.bytes(saved);
        if (content.length > LARGEST_FILE) {
            throw new IOException("the results are past the limit of " + (LARGEST_FILE >> 20) + " MB");
        }
        return content;
    }
}
