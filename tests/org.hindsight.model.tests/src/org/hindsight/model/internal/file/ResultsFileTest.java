package org.hindsight.model.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.results.MeasureValue;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SteadyStateResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsFileTest {
    @TempDir
    Path folder;

    private SteadyStateResult save(Path file) throws IOException {
        SteadyStateResult result = ResultsFactory.eINSTANCE.createSteadyStateResult();
        result.setNetwork(Texts.parse("m.yaml", Texts.EVERYTHING).network());
        result.setOptions(ResultsFactory.eINSTANCE.createOptions());
        NetworkMeasure.ALL.forEach(measure -> result.getValues().add(awkward(measure.key())));
        result.setGuarantee("exact-start");
        QueueResult queue = ResultsFactory.eINSTANCE.createQueueResult();
        queue.setName(result.getNetwork().getQueues().get(0).getName());
        QueueMeasure.ALL.forEach(measure -> queue.getValues().add(awkward(measure.key())));
        result.getQueues().add(queue);
        new ResultsFile(List.of(result), Optional.of(folder.resolve("models/m.yaml"))).write(file);
        return result;
    }

    /** A value that needs all its digits, with an end that is no number. */
    private static MeasureValue awkward(String name) {
        MeasureValue value = ResultsFactory.eINSTANCE.createMeasureValue();
        value.setName(name);
        value.setEstimate(0.1 + 0.2);
        value.setHigh(Double.NaN);
        return value;
    }

    @Test
    void resultsComeBackToTheLastBit() throws IOException {
        Path file = folder.resolve("r.qresults");
        SteadyStateResult result = save(file);
        ResultsFile read = ResultsFile.read(file);
        assertTrue(EcoreUtil.equals(result, read.results().get(0)));
        assertEquals(Optional.of(folder.resolve("models/m.yaml")), read.model());
        assertTrue(Files.readString(file).contains("modelFile=\"models/m.yaml\""));
    }

    @Test
    void onlyResultsThatNeedItHaveTheNewestFormat() throws IOException {
        Path file = folder.resolve("r.qresults");
        SteadyStateResult plain = save(file);
        assertTrue(Files.readString(file).contains("formatVersion=\"2\""));
        List<Consumer<SteadyStateResult>> changes = List.of(
                result -> result.getOptions().setRequire("unbiased"),
                result -> result.setGuarantee("unbiased"),
                result -> result.getNetwork().setTimeUnit("min"),
                result -> result.getNetwork().getQueues().get(0).setCapacity(null));
        for (Consumer<SteadyStateResult> change : changes) {
            SteadyStateResult newer = EcoreUtil.copy(plain);
            change.accept(newer);
            new ResultsFile(List.of(plain, newer), Optional.empty()).write(file);
            assertEquals("3", Files.readString(file).replaceFirst("(?s).*?formatVersion=\"(\\d+).*", "$1"));
            assertTrue(EcoreUtil.equals(newer, ResultsFile.read(file).results().get(1)));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "formatVersion=\"2\"|formatVersion=\"5\"|newer release",
                "exact-start|luck|no guarantee 'luck'",
                "?>|?><!DOCTYPE a>|DOCTYPE",
                "urn:hindsight:results|urn:other|not a file of Hindsight results",
                "/@network/|/@nothing/|leads to no queue",
                "<values |<values href=\"other.xml#/\" |outside this file",
                "estimate=\"0.3|estimate=\"x|cannot be"
            })
    void aDamagedFileIsRefusedWithItsCause(String good, String bad, String cause) throws IOException {
        Path file = folder.resolve("r.qresults");
        save(file);
        Files.writeString(file, Files.readString(file).replace(good, bad));
        String message =
                assertThrows(InputException.class, () -> ResultsFile.read(file)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
