package org.hindsight.study.internal.scale;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.results.ResultsPackage;
import org.hindsight.model.results.SweepPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Stored checkpoints as a later release will meet them. Its metamodel is a copy of today's with features put in front. */
class LaterReleaseTest {
    private static final String ADDED = "added";

    @TempDir
    private Path folder;

    private final EPackage later = laterMetamodel();

    private static EPackage laterMetamodel() {
        EPackage copy = EcoreUtil.copy(ResultsPackage.eINSTANCE);
        for (String name : List.of("Options", "SweepPoint", "Estimate")) {
            EAttribute added = EcoreFactory.eINSTANCE.createEAttribute();
            added.setName(ADDED);
            added.setEType(EcorePackage.Literals.EINT);
            added.setDefaultValueLiteral("7");
            ((EClass) copy.getEClassifier(name)).getEStructuralFeatures().add(0, added);
        }
        return copy;
    }

    private EObject inLaterTerms(byte[] bytes, String type) {
        return ObjectBytes.decode(bytes, EcoreUtil.create((EClass) later.getEClassifier(type)));
    }

    private Origin withAddedOption(Origin origin, int value) {
        EObject options = inLaterTerms(ObjectBytes.encode(origin.options()), "Options");
        options.eSet(options.eClass().getEStructuralFeature(ADDED), value);
        return new Origin(origin.command(), origin.model(), options, origin.plugins());
    }

    private static Origin withVersion(Origin origin, String attribute) {
        String model = new String(origin.model(), StandardCharsets.UTF_8);
        String changed = model.replaceFirst(" formatVersion=\"\\d+\"", attribute);
        assertNotEquals(model, changed);
        return new Origin(
                origin.command(), changed.getBytes(StandardCharsets.UTF_8), origin.options(), origin.plugins());
    }

    private Path rewritten(StoredWork work, Origin origin) throws IOException {
        return Files.write(
                folder.resolve("progress"), read(work.file(), work.origin()).encode(origin));
    }

    private static List<Long> samples(CheckpointContent progress) {
        return progress.jobs().stream().map(CheckpointContent.Job::next).toList();
    }

    private static void assertRefused(Path file, Origin origin, String cause) {
        String message =
                assertThrows(InputException.class, () -> read(file, origin)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @EnumSource
    void anAddedOptionRefusesAFileOnlyOnceItIsSet(StoredWork work) throws IOException {
        CheckpointContent today = read(work.file(), work.origin());
        Origin origin = withAddedOption(work.origin(), 7);
        for (Path file : List.of(work.file(), rewritten(work, work.origin()))) {
            CheckpointContent read = read(file, origin);
            assertEquals(samples(today), samples(read));
            assertEquals(today.points().keySet(), read.points().keySet());
            if (work.command().equals("run")) {
                // Only under these bytes will the run find its sum.
                assertArrayEquals(
                        ObjectBytes.encode(origin.options()),
                        read.jobs().get(0).description(origin).options());
            }
            assertRefused(file, withAddedOption(work.origin(), 8), "other options (added was '7' and is now '8')");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRaisedVersionOfTheModelsFormatRefusesNoEarlyFile(StoredWork work) {
        CheckpointContent read = read(work.file(), withVersion(work.origin(), " formatVersion=\"99\""));
        assertEquals(samples(read(work.file(), work.origin())), samples(read));
    }

    /** There is no version below today's, but a model may also have none. */
    @Test
    void thePresentFormatDoesNotCompareTheVersionsOfModels() throws IOException {
        StoredWork work = StoredWork.SWEEP_2;
        Path file = rewritten(work, withVersion(work.origin(), ""));
        assertEquals(6, read(file, work.origin()).points().size());
    }

    @Test
    void pointsKeepTheirValuesBesideAddedFeatures() {
        StoredWork work = StoredWork.SWEEP_2;
        ObjectBytes.Layout today = ObjectBytes.Layout.of(ResultsPackage.Literals.SWEEP_POINT);
        for (CheckpointContent.Point stored :
                read(work.file(), work.origin()).points().values()) {
            SweepPoint point = stored.decode();
            for (byte[] bytes : List.of(stored.content(), ObjectBytes.encode(point))) {
                EObject read = inLaterTerms(bytes, "SweepPoint");
                assertEquals(7, read.eGet(read.eClass().getEStructuralFeature(ADDED)));
                assertArrayEquals(today.valuesOf(point), today.valuesOf(read));
            }
        }
    }

    @Test
    void whatOnlyALaterReleaseKnowsIsRefusedAndNeverDropped() throws IOException {
        StoredWork work = StoredWork.SWEEP_2;
        String cause = "the format of a later release";
        assertRefused(rewritten(work, withAddedOption(work.origin(), 8)), work.origin(), cause);
        assertRefused(rewritten(work, withVersion(work.origin(), " formatVersion=\"99\"")), work.origin(), cause);
        byte[] point = ObjectBytes.encode(EcoreUtil.create((EClass) later.getEClassifier("SweepPoint")));
        CheckpointContent progress = new CheckpointContent(
                Map.of(0, new CheckpointContent.Point(CheckpointContent.FORMAT, point)), List.of());
        assertRefused(Files.write(folder.resolve("progress"), progress.encode(work.origin())), work.origin(), cause);
    }

    static CheckpointContent read(Path file, Origin origin) {
        return CheckpointContent.read(file, List.of(() -> origin)).content();
    }
}
