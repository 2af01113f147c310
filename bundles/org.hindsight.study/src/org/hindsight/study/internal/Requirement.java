package org.hindsight.study.internal;

import java.util.function.Supplier;
import org.hindsight.experiment.internal.run.Guarantee;

/** The weakest guarantee that a study's options allow. */
record Requirement(Guarantee weakest) {
    /** A pilot or a run has shown that only a forbidden guarantee can be had. The message is the cause. */
    static final class Unmet extends RuntimeException {
        static final String MEND = "Leave out --require to accept the weaker result.";

        private static final long serialVersionUID = 1L;

        private Unmet(String cause) {
            super(cause);
        }
    }

    boolean forbids(Guarantee guarantee) {
        return guarantee.compareTo(weakest) > 0;
    }

    /**
     * @param why it is no stronger, as a clause without its full stop
     * @throws Unmet if the guarantee is forbidden
     */
    void hold(Guarantee guarantee, Supplier<String> why) {
        if (forbids(guarantee)) {
            throw new Unmet("--require " + weakest.key() + " cannot be met: the result would be " + guarantee.key()
                    + ", " + why.get());
        }
    }
}
