package org.hindsight.simulator.internal.clock;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawByLength;
import org.hindsight.experiment.internal.law.Replay;
import org.hindsight.experiment.internal.law.Series;

/** The services of one queue in one run, where some depend on its length or on the services before. */
public final class ChangingLaws {

    private final Law[] laws;
    private final Series.Bookmark[] marks;
    private final IntSupplier length;

    private ChangingLaws(List<Optional<Law>> byClass, IntSupplier length) {
        this.length = length;
        laws = byClass.stream().map(law -> law.orElse(null)).toArray(Law[]::new);
        marks = Arrays.stream(laws)
                .map(law -> law instanceof Series ? new Series.Bookmark() : null)
                .toArray(Series.Bookmark[]::new);
    }

    /** Null where every law is independent of the run. */
    public static ChangingLaws ifNeeded(List<Optional<Law>> byClass, IntSupplier length) {
        return byClass.stream()
                        .flatMap(Optional::stream)
                        .anyMatch(law -> law instanceof Series || law instanceof LawByLength)
                ? new ChangingLaws(byClass, length)
                : null;
    }

    /** @param counts for each class, how many lines of its trace are passed over */
    public void begin(IntToLongFunction counts) {
        for (int customerClass = 0; customerClass < laws.length; customerClass++) {
            if (laws[customerClass] instanceof Replay replay) {
                replay.skip(marks[customerClass], counts.applyAsLong(customerClass));
            }
        }
    }

    Law now(int customerClass) {
        return laws[customerClass] instanceof LawByLength byLength
                ? byLength.at(length.getAsInt())
                : laws[customerClass];
    }

    double draw(int customerClass, Draws draws, Draws.Site site) {
        Law law = now(customerClass);
        SplitMix random = draws.at(site);
        return law instanceof Series series
                ? series.next(marks[customerClass], random)
                : draws.samplerOf(law).sample();
    }

    /** Where each series stands, which is all that it keeps. */
    public IntStream positions() {
        return Arrays.stream(marks).filter(Objects::nonNull).mapToInt(Series.Bookmark::position);
    }

    /** How far each trace is ahead of the same in another run. */
    public IntStream linesAhead(ChangingLaws other) {
        return IntStream.range(0, laws.length)
                .filter(each -> laws[each] instanceof Replay)
                .map(each -> Math.floorMod(
                        marks[each].position() - other.marks[each].position(), ((Replay) laws[each]).lines()));
    }
}
