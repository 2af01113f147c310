package org.example.routing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.EventTestKit;
import org.junit.jupiter.api.Test;

class ThresholdArrivalTest {
    @Test
    void isMonotoneAtEveryThreshold() {
        for (int threshold = 0; threshold <= 10; threshold++) {
            EventTestKit.verify(new ThresholdArrival(), EventSetup.of(10, 3).with("threshold", threshold));
        }
    }

    @Test
    void refusesAThresholdThatCannotBeReached() {
        assertThrows(IllegalArgumentException.class, () -> new ThresholdArrival()
                .create(EventSetup.of(10, 3).with("threshold", 11)));
    }
}
