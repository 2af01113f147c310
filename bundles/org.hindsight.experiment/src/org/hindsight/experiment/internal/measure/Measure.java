package org.hindsight.experiment.internal.measure;

/** One steady-state measure, known by its place, its class of customers and its kind. */
public sealed interface Measure {
    /** In place of the number of a class: all customers together. */
    int ALL_CLASSES = -1;

    /** As in {@link Definition}. */
    Formula formula();

    /** As in {@link Definition}. */
    default Formula customerFormula() {
        return formula();
    }

    /** As in {@link Mean}. */
    int place();

    /** As in {@link Definition}. A user's measure is. */
    boolean isOriginal();

    default Mean first() {
        return formula().first().at(place());
    }

    default Mean second() {
        return formula().second().at(place());
    }

    /** A measure that every model has. */
    sealed interface BuiltIn extends Measure {
        Definition kind();

        /** The number of a class, or {@link #ALL_CLASSES}. */
        int customerClass();

        @Override
        default Formula formula() {
            return kind().formula();
        }

        @Override
        default Formula customerFormula() {
            return kind().customerFormula();
        }

        @Override
        default boolean isOriginal() {
            return kind().isOriginal();
        }
    }

    /** A measure of one queue. */
    record OfQueue(int queue, int customerClass, QueueMeasure kind) implements BuiltIn {
        public OfQueue(int queue, QueueMeasure kind) {
            this(queue, ALL_CLASSES, kind);
        }

        @Override
        public int place() {
            return queue;
        }
    }

    /** A measure of the whole network. */
    record OfNetwork(int customerClass, NetworkMeasure kind) implements BuiltIn {
        public OfNetwork(NetworkMeasure kind) {
            this(ALL_CLASSES, kind);
        }

        @Override
        public int place() {
            return 0;
        }
    }

    /** The mean of the user's measure at this position. */
    record OfReward(int position) implements Measure {
        private static final Formula FORMULA = Formula.mean(Quantity.REWARD);

        @Override
        public Formula formula() {
            return FORMULA;
        }

        @Override
        public boolean isOriginal() {
            return true;
        }

        @Override
        public int place() {
            return position;
        }
    }
}
