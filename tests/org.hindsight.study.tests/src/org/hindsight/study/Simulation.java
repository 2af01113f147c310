package org.hindsight.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

/**
 * Lagged pairs on a typed model, held to exact values. At its confidence, 200 comparisons raise a false alarm with a
 * probability below 1e-4. Each must also tell its value from one that is a tenth larger, or from what a given fault would make of it.
 */
record Simulation(Model model, Estimates estimates) {

    private static final StudyOptions OPTIONS = StudyOptions.defaults()
            .withSeed(1)
            .withThreads(1)
            .withConfidence(1 - 5e-7)
            .withMethodNamed("lagged");

    static Simulation of(String text) {
        return of(Model.parse(text), 30);
    }

    static Simulation of(Model model, int samples) {
        SteadyState result = new Study(
                        model,
                        OPTIONS.withSamples(Boolean.getBoolean("hindsight.calibration.whole") ? 4L * samples : samples))
                .run();
        assertEquals(SteadyState.Guarantee.UNBIASED, result.guarantee(), result.guaranteeReason());
        return new Simulation(model, result.estimates());
    }

    /** @param path such as desk.meanLength, network.throughput or classes.gold.queues.desk.waitingTime */
    Estimate estimate(String path) {
        String[] parts = path.split("\\.");
        if (parts.length == 1) {
            return estimates.get(Measure.ofUser(path));
        }
        String place = parts[parts.length - 2];
        String name = parts[parts.length - 1];
        Measure measure = place.equals("network") ? Measure.ofNetwork(name) : Measure.ofQueue(place, name);
        return estimates.get(parts.length > 2 ? measure.forClass(parts[1]) : measure);
    }

    Simulation gives(String path, double truth) {
        return gives(path, truth, 1.1 * truth);
    }

    /** @param tooHigh what a fault would give */
    Simulation gives(String path, double truth, double tooHigh) {
        Estimate found = estimate(path);
        assertTrue(
                found.low() - 1e-9 <= truth && truth <= found.high() + 1e-9, path + " is " + truth + ", not " + found);
        assertTrue(found.high() < tooHigh, path + " is " + truth + ", and too loosely " + found);
        return this;
    }

    /** No exact method may take the model for one that it knows. */
    void isNotSolvedFor(String feature) {
        String message = assertThrows(StudyException.class, () -> new Study(model).solve())
                .getMessage();
        assertTrue(message.contains(feature), message);
    }
}
