package org.hindsight.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.model.internal.results.Rows;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.Row;

/** Every analytic bound of a model, or why it does not apply. Times are in uniformized events. */
public final class Bounds extends Answer {
    private final BoundsResult result;

    Bounds(BoundsResult result) {
        super(result);
        this.result = result;
    }

    /** Those that do not apply included. */
    public List<Entry> all() {
        return Entry.of(Rows.of(result));
    }

    /** The least guaranteed upper bound, as on {@code Measure.ofNetwork("couplingTime")}; empty if none applies. */
    public OptionalDouble atMost(Measure measure) {
        return guaranteed(measure, BoundFormula.Side.UPPER)
                .mapToDouble(entry -> entry.value)
                .min();
    }

    /** The greatest guaranteed lower bound; empty if none applies. */
    public OptionalDouble atLeast(Measure measure) {
        return guaranteed(measure, BoundFormula.Side.LOWER)
                .mapToDouble(entry -> entry.value)
                .max();
    }

    private Stream<Entry> guaranteed(Measure measure, BoundFormula.Side side) {
        return all().stream()
                .filter(entry -> entry.measure.equals(measure) && entry.value().isPresent())
                .filter(entry -> entry.side == side || entry.side == BoundFormula.Side.EXACT)
                .filter(entry -> entry.status != BoundFormula.Status.CONJECTURED);
    }

    /** Uniformized events a unit of time. */
    public double uniformizationRate() {
        return result.getUniformizationRate();
    }

    /** One formula's bound on one measure. A queue's term in a sum is a measure whose name ends in {@code Share}. */
    public static final class Entry {
        private final String id;
        private final Measure measure;
        private final BoundFormula.Side side;
        private final BoundFormula.Status status;
        private final double value;
        private final String reason;

        private Entry(Row row) {
            id = row.getBound();
            measure = Measure.of(row).orElseThrow();
            side = BoundFormula.Side.valueOf(row.getSide().toUpperCase(Locale.ROOT));
            status = BoundFormula.Status.valueOf(row.getStatus().toUpperCase(Locale.ROOT));
            value = row.getEstimate();
            reason = row.getReason();
        }

        static List<Entry> of(List<Row> rows) {
            return rows.stream()
                    .filter(row -> row.getBound() != null)
                    .map(Entry::new)
                    .toList();
        }

        /** The formula's name, such as {@code light-traffic}. */
        public String id() {
            return id;
        }

        public Measure measure() {
            return measure;
        }

        public BoundFormula.Side side() {
            return side;
        }

        public BoundFormula.Status status() {
            return status;
        }

        /** Empty if the formula does not apply. */
        public OptionalDouble value() {
            return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
        }

        /** Why it does not apply, for people. */
        public Optional<String> reason() {
            return Optional.ofNullable(reason);
        }
    }
}
