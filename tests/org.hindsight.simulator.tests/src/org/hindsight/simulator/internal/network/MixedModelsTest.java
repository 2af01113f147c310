package org.hindsight.simulator.internal.network;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.testing.customers.Feature;
import org.hindsight.testing.customers.MixedModels;
import org.hindsight.testing.customers.SolvedModel;
import org.junit.jupiter.api.Test;

/** The random models must have what they are there to test. */
class MixedModelsTest {
    private static final List<SolvedModel> MODELS = IntStream.range(0, Feature.values().length)
            .mapToObj(MixedModels::even)
            .toList();

    private static long count(Predicate<SolvedModel> test) {
        return MODELS.stream().filter(test).count();
    }

    private static boolean isOften(SolvedModel solved, QueueMeasure kind) {
        return IntStream.range(0, solved.network().queues().size())
                .anyMatch(queue -> solved.values().get(new Measure.OfQueue(queue, kind)) > 0.02);
    }

    @Test
    void eachFeatureOccursAndMostModelsMixSeveral() {
        for (Feature feature : Feature.values()) {
            assertTrue(count(solved -> feature.isIn(solved.network())) > 0, feature::name);
        }
        long mixed = count(solved -> Stream.of(Feature.values())
                        .filter(feature -> feature.isIn(solved.network()))
                        .count()
                >= 4);
        assertTrue(mixed > MODELS.size() / 2, mixed + " models");
    }

    @Test
    void customersAreOftenRefusedBlockedAndKeptOutsideAndOftenGiveUp() {
        for (QueueMeasure kind :
                List.of(QueueMeasure.LOSS_PROBABILITY, QueueMeasure.BLOCKED_SHARE, QueueMeasure.ABANDON_PROBABILITY)) {
            assertTrue(count(solved -> isOften(solved, kind)) >= 3, kind::key);
        }
        assertTrue(count(solved -> solved.chain().meanOutsideRegions() > 0.02) >= 1);
    }
}
