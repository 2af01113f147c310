package org.hindsight.analysis.internal.chain.rules;

import java.util.List;
import org.hindsight.simulator.internal.network.RouteSpec;

/**
 * A route out of one source, queue or join.
 *
 * @param turn for a round robin the position of its turn among a state's dials, and otherwise -1
 * @param picks at least one
 */
record Exit(RouteSpec route, int turn, List<Pick> picks) {
    /** A target, with the numbers of the {@link Way}s in which one waits for it: where one is, or outside a region. */
    record Pick(Target target, int stayingWay, int outsideWay) {}
}
