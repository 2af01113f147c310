package org.hindsight.engine.internal.lanes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import org.hindsight.experiment.internal.SettingException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The trial on a clock that only the rivals move. */
class AutotunerTest {
    private static final long SECOND = 1_000_000_000L;
    private static final int EVENTS = 10_000;

    private long now;

    /** @param nanosAnEvent by the time */
    private LongSupplier rival(LongUnaryOperator nanosAnEvent) {
        return () -> {
            now += EVENTS * nanosAnEvent.applyAsLong(now);
            return EVENTS;
        };
    }

    private boolean wins(LongUnaryOperator inLanes, LongUnaryOperator scalar) {
        return Autotuner.wins(rival(inLanes), rival(scalar), () -> now, pause -> now += pause);
    }

    @Test
    void lanesWinAsSoonAsTheyAreCompiled() {
        assertTrue(wins(time -> time < SECOND ? 2000 : 1, time -> 3));
        assertEquals(SECOND, now, SECOND / 10.0);
    }

    /** The scalar loops around the vector code are compiled only after some thousands of calls. */
    @Test
    void nearlyFastLanesGetTheRoundsThatMakeThemFast() {
        AtomicLong rounds = new AtomicLong();
        assertTrue(wins(time -> time < SECOND ? 2000 : rounds.incrementAndGet() < 2000 ? 5 : 1, time -> 3));
        assertTrue(now < 3 * SECOND);
    }

    @ParameterizedTest
    @ValueSource(longs = {4, 2000})
    void slowerLanesAreGivenUp(long nanosAnEvent) {
        assertFalse(wins(time -> nanosAnEvent, time -> 3));
        assertTrue(now < 11 * SECOND);
    }

    @Test
    void oneSlowScalarRoundDecidesNothing() {
        assertFalse(wins(time -> 4, time -> time <= 4 * EVENTS ? 100 : 3));
    }

    @Test
    void anUnknownChoiceIsRefused() {
        String message = assertThrows(
                        SettingException.class, () -> LaneNetworks.under("yes", () -> new Autotuner(null)))
                .getMessage();
        assertTrue(message.contains("auto, always or never"), message);
    }
}
