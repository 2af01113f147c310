package org.hindsight.experiment.internal.run;

/** Why a run ended. */
public enum Ending {
    COMPLETE,
    /** The most samples allowed did not give the precision. */
    LIMIT,
    CANCELLED
}
