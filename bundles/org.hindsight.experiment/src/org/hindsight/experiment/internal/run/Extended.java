package org.hindsight.experiment.internal.run;

/** A method's sum of observations, and beside it the sum of something more that was observed with them. */
public record Extended<B, E>(B base, E more) {}
