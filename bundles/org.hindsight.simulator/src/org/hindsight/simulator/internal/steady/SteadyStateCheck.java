package org.hindsight.simulator.internal.steady;

import java.util.List;
import java.util.Set;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/** What can be known of a network's steady state without a run. */
public final class SteadyStateCheck {
    private final Stages stages;
    private final Wording wording;
    private List<NominalLoad> loads;

    /** @param changes for each of the network's events, those that it was seen to make to its queues' lengths */
    public SteadyStateCheck(CustomerNetwork network, List<Set<List<Integer>>> changes, Wording wording) {
        stages = new Stages(network, new EventFlows(network, changes));
        this.wording = wording;
    }

    public CustomerNetwork network() {
        return stages.network();
    }

    /** False if no customer can ever come to the queue. */
    public boolean isReached(int queue) {
        return !stages.atQueue(queue).isEmpty();
    }

    /** The errors, or else the warnings but for heavy tails. Rules whose premises are broken are not tried. */
    public synchronized List<Flaw> flaws() {
        Report report = new Report(stages.network(), wording);
        if (stages.isCutShort()) {
            return List.of(new Flaw(
                    Flaw.Gravity.LIMIT,
                    Flaw.Part.NETWORK,
                    0,
                    "the model's classes and forks reach too many queues, which is past the limit",
                    Explanation.format(
                            "Keep the queues that each reaches within %,d, over all classes and forks.",
                            Stages.MOST_STAGES)));
        }
        Crowds crowds = new Crowds(stages);
        RouteRules routes = new RouteRules(stages, crowds, report);
        routes.checkPlaces();
        JoinRules.check(stages, report);
        if (!report.hasErrors()) {
            ClosedRules.check(stages, crowds, report);
            Deadlocks.check(stages, crowds, report);
        }
        if (!report.hasErrors()) {
            routes.checkWaysOut();
        }
        if (!report.hasErrors()) {
            Overloads.check(stages, report);
        }
        return report.flaws();
    }

    /** Warnings of the laws that make intervals unreliable, in a network with no errors. */
    public synchronized List<Flaw> heavyTails() {
        Report report = new Report(stages.network(), wording);
        HeavyTails.check(stages, this::nominalLoads, report);
        return report.flaws();
    }

    /** By queue, of a network that is within the limit. */
    public synchronized List<NominalLoad> nominalLoads() {
        if (loads == null) {
            loads = NominalLoads.of(stages);
        }
        return loads;
    }
}
