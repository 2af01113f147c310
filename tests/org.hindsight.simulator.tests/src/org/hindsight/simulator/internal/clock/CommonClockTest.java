package org.hindsight.simulator.internal.clock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts must lie within 5 standard deviations, under 1.6% of their means: a false alarm has a probability below 1e-5. */
class CommonClockTest {
    private static final double TIME = 1e5;

    private static final class Counted extends CommonClock.Member {
        private final double rate;
        private long count;

        Counted(CommonClock clock, double rate) {
            super(clock, rate);
            this.rate = rate;
        }

        @Override
        protected void occur() {
            count++;
        }
    }

    /** Beside a rate of 1,000 that stands still, nearly every choice is made by walking through the members. */
    @ParameterizedTest
    @CsvSource({"false, 2", "true, 2", "false, 1000"})
    void thoseWhoRunOccurAtTheirRates(boolean coupled, double stillRate) {
        Agenda agenda = new Agenda(0);
        Draws draws = new Draws(agenda, 1);
        CommonClock clock = draws.commonClock();
        Counted still = new Counted(clock, stillRate);
        List<Counted> running = DoubleStream.of(1, 3, 2)
                .mapToObj(rate -> new Counted(clock, rate))
                .toList();
        clock.open();
        agenda.open();
        assertEquals(Double.POSITIVE_INFINITY, clock.due());
        running.forEach(member -> member.setRunning(true));
        if (coupled) {
            draws.couple(7, 1);
        }

        while (clock.due() < TIME) {
            clock.ring();
        }

        assertEquals(0, still.count);
        assertEquals(coupled, clock.wastedTicks() > 0);
        for (Counted member : running) {
            double mean = member.rate * TIME;
            assertTrue(Math.abs(member.count - mean) < 5 * Math.sqrt(mean), member.count + " at " + member.rate);
        }
    }
}
