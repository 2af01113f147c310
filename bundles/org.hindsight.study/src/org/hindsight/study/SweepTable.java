package org.hindsight.study;

import java.util.List;
import java.util.Optional;
import org.hindsight.model.internal.validation.Suggestions;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.model.results.SweepResult;

/** The answers of a sweep, at each combination of its parameters' values. */
public final class SweepTable extends Answer {
    private final SweepResult result;

    SweepTable(SweepResult result) {
        super(result);
        this.result = result;
    }

    /** Those that vary; the last varies fastest. */
    public List<String> parameters() {
        return List.copyOf(result.getParameters());
    }

    /** One for each combination and question, in that order. A stopped sweep has the first ones. */
    public List<Point> points() {
        return result.getPoints().stream().map(Point::new).toList();
    }

    /** One question's answer at one value of each parameter. */
    public final class Point {
        private final SweepPoint point;

        private Point(SweepPoint point) {
            this.point = point;
        }

        /** @throws StudyException if the sweep did not vary it */
        public double value(String parameter) {
            int position = result.getParameters().indexOf(parameter);
            if (position < 0) {
                throw StudyException.usage(
                        "the sweep did not vary " + Words.quote(parameter),
                        new Suggestions().mend(parameter, parameters(), "parameters"));
            }
            return point.getValues().get(position);
        }

        public StudyOptions.Question question() {
            return switch (point.getCommand()) {
                case RUN -> StudyOptions.Question.RUN;
                case SOLVE -> StudyOptions.Question.SOLVE;
                case COUPLING -> StudyOptions.Question.COUPLING;
                case BOUNDS -> StudyOptions.Question.BOUNDS;
            };
        }

        public Status status() {
            return Status.of(point.getStatus());
        }

        /** What went wrong or fell short here, for people. */
        public Optional<String> message() {
            return Optional.ofNullable(point.getMessage());
        }

        /** The measures that the options name, or all if they name none. A refused point and one of bounds have none. */
        public Estimates estimates() {
            return new Estimates(point.getRows());
        }

        /** Empty unless bounds were asked here. */
        public List<Bounds.Entry> bounds() {
            return Bounds.Entry.of(point.getRows());
        }

        /** Empty unless the point has a steady state. */
        public Optional<SteadyState.Guarantee> guarantee() {
            return Optional.ofNullable(point.getGuarantee()).map(SteadyState.Guarantee::of);
        }

        /** The number of independent samples; 0 if none were needed. */
        public long samples() {
            return point.getSamples();
        }
    }
}
