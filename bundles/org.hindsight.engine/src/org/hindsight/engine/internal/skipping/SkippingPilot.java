package org.hindsight.engine.internal.skipping;

import org.hindsight.engine.internal.coupling.Pilot;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.structure.Stall;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/** Forward couplings on the active events alone, which also tell how many events were skipped, on average. */
public final class SkippingPilot {
    private static final int MOST_RUNS = 64;
    private static final long LETTER_BUDGET = 1 << 16;
    private static final long GLANCE = 4096;

    /** About a second. */
    private static final long PATIENCE = 1 << 24;

    /** The first stretch of the past, in mean coupling times, that costs least on the benchmark's models. */
    private static final double FIRST_HORIZON = 1.7;

    private final Dependents dependents;
    private final Alphabet alphabet;
    private final ActiveBox box;
    private double events;
    private long letters;
    private int runs;

    private SkippingPilot(Dependents dependents) {
        this.dependents = dependents;
        alphabet = new Alphabet(dependents);
        box = new ActiveBox(dependents, alphabet);
    }

    /** @throws LimitException if a run takes more active events than the limit */
    public static Pilot of(Dependents dependents, long seed, long limit, Monitor monitor) {
        SkippingPilot pilot = new SkippingPilot(dependents);
        long mostLetters = Math.min(limit, SkippingSampler.MOST_LETTERS);
        while (pilot.runs < MOST_RUNS && pilot.letters < LETTER_BUDGET) {
            if (!pilot.couples(seed, mostLetters, monitor)) {
                throw SkippingSampler.pastLimit(mostLetters);
            }
        }
        double mean = pilot.events / pilot.runs;
        double workPerEvent = pilot.activeShare() * eventsPerLetter(dependents.table);
        return new Pilot(
                mean, (long) (FIRST_HORIZON * mean), (FIRST_HORIZON + 0.5) * mean * workPerEvent, workPerEvent);
    }

    /** The share of events that are active over the first few thousand, on a fixed stream. */
    public static double glance(EventTable table, Monitor monitor) {
        SkippingPilot pilot = new SkippingPilot(new Dependents(table));
        while (pilot.runs < MOST_RUNS && pilot.letters < GLANCE) {
            pilot.couples(0, GLANCE, monitor);
        }
        return pilot.activeShare();
    }

    /** How many plain events cost as much as one active event does here, as the benchmark measures it. */
    public static double eventsPerLetter(EventTable table) {
        return 12 + 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(table.size()));
    }

    private double activeShare() {
        return letters == 0 ? 1 : letters / events;
    }

    private boolean couples(long seed, long mostLetters, Monitor monitor) {
        RandomStream stream = RandomStream.of(seed, RandomStream.Purpose.PILOT, runs++);
        box.reset();
        for (long drawn = 0; drawn < mostLetters && !box.isPoint() && alphabet.totalRate() > 0; drawn++) {
            if (drawn % EventSource.BLOCK == 0) {
                monitor.checkCancelled();
            }
            if (drawn == PATIENCE) {
                monitor.stalled(Stall.of(dependents.table, box.lowest(), box.highest()));
            }
            events += dependents.table.totalRate() / alphabet.totalRate();
            letters++;
            int letter = alphabet.draw(stream.bitsAt(drawn), 0);
            if (letter != Alphabet.SHARP) {
                box.apply(letter);
            }
        }
        return box.isPoint();
    }
}
