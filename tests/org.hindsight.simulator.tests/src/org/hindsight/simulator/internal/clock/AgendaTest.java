package org.hindsight.simulator.internal.clock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgendaTest {
    private static final class Settable extends Alarm {
        private final List<Settable> rung;
        private double time = Double.POSITIVE_INFINITY;

        Settable(Agenda agenda, List<Settable> rung) {
            super(agenda);
            this.rung = rung;
        }

        @Override
        protected double due() {
            return time;
        }

        @Override
        protected void ring() {
            time = Double.POSITIVE_INFINITY;
            rung.add(this);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 9, 100})
    void theEarliestRingsAndOfEqualOnesTheFirstMade(int count) {
        Agenda agenda = new Agenda(0);
        List<Settable> rung = new ArrayList<>();
        List<Settable> alarms =
                Stream.generate(() -> new Settable(agenda, rung)).limit(count).toList();
        agenda.open();
        SplittableRandom random = new SplittableRandom(count);
        for (int step = 0; step < 2000; step++) {
            for (int change = 0; change < 2; change++) {
                Settable alarm = alarms.get(random.nextInt(count));
                alarm.time = agenda.now() + random.nextInt(20);
                alarm.touch();
            }
            Settable first = Collections.min(alarms, Comparator.comparingDouble(alarm -> alarm.time));
            assertEquals(first.time, agenda.next());
            agenda.ringNext();
            assertSame(first, rung.get(step));
        }
    }
}
