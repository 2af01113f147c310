package org.hindsight.engine.internal.estimation;

import org.hindsight.engine.internal.statistics.Moments;

/** What a batch of sample indexes showed. */
record Observations(Moments moments, LengthWeights weights) {}
