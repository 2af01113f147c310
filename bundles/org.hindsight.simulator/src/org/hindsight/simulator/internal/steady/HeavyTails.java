package org.hindsight.simulator.internal.steady;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/**
 * Finds the laws whose rare long times decide a mean, so that runs miss them and intervals are too narrow. A long service of
 * length x holds up about x customers for about x each, so the variance of a mean wait needs its fourth moment. With k servers
 * to spare it takes k + 1 long services at once, and the moment of order (4 + k) / (1 + k) is enough. Where the line is bounded,
 * or nobody waits, the second moment is enough, and every law has that.
 */
final class HeavyTails {
    /** Deviations over means from which a lognormal or Weibull law is as bad, where customers pile up behind one server. */
    private static final double HUGE_FOR_WAITS = 5;
    /** The same for any law and any mean. */
    private static final double HUGE_FOR_MEANS = 30;

    private static final String MEND = "Read these intervals with care, or use a law with a lighter tail.";

    private final Stages stages;
    private final Report report;

    private HeavyTails(Stages stages, Report report) {
        this.stages = stages;
        this.report = report;
    }

    static void check(Stages stages, Supplier<List<NominalLoad>> loads, Report report) {
        HeavyTails tails = new HeavyTails(stages, report);
        List<SourceSpec> sources = stages.network().sources();
        for (int source = 0; source < sources.size(); source++) {
            if (sources.get(source).arrivals() instanceof SourceSpec.Renewal renewal) {
                tails.checkMean(renewal.interval(), Flaw.Part.SOURCE, source, "interval of " + report.source(source));
            }
        }
        List<Integer> suspects = stages.queuesOf(stages.all()
                .filter(stage ->
                        stages.get(stage).isQueue() && tails.lawsAt(stage).anyMatch(HeavyTails::isSuspect)));
        if (!suspects.isEmpty()) {
            BitSet open = stages.graph(stages::next)
                    .reachedFrom(stage -> stages.get(stage).kind() == Stage.Kind.SOURCE || stages.isEventEntry(stage));
            suspects.forEach(
                    queue -> tails.checkQueue(queue, loads.get().get(queue).load(), open));
        }
    }

    private Stream<Law> lawsAt(int number) {
        Stage stage = stages.get(number);
        return Stream.concat(
                stages.servers().law(stage).stream(),
                stages.servers().queue(stage.place()).breakdowns().map(QueueSpec.Breakdowns::repair).stream());
    }

    private static boolean isSuspect(Law law) {
        return Double.isFinite(law.tailIndex()) || spread(law) >= HUGE_FOR_WAITS;
    }

    private static double spread(Law law) {
        return law.mean() == 0 ? 0 : law.deviation() / law.mean();
    }

    private void checkQueue(int queue, double load, BitSet open) {
        List<Integer> here = stages.atQueue(queue);
        QueueSpec spec = stages.servers().queue(queue);
        boolean pilesUp = !spec.shares()
                && spec.order() != QueueSpec.Order.LAST_COME_PREEMPTIVE
                && Room.isLimit(spec.servers())
                && here.stream()
                        .anyMatch(stage -> open.get(stage) && !stages.mayVanish(stage) && hasEndlessLine(stage));
        double spare = load < 1 ? Math.ceil(spec.servers() * (1 - load)) - 1 : 0;
        for (Law law : here.stream().flatMap(this::lawsAt).distinct().toList()) {
            boolean isRepair = spec.breakdowns()
                    .filter(breakdowns -> breakdowns.repair() == law)
                    .isPresent();
            String subject = (isRepair ? "repair of " : "time of ") + report.queue(queue);
            boolean isWide =
                    (law.kind() == LawKind.LOGNORMAL || law.kind() == LawKind.WEIBULL) && spread(law) >= HUGE_FOR_WAITS;
            if (pilesUp && law.tailIndex() <= (4 + spare) / (1 + spare)) {
                report.warning(
                        Flaw.Part.QUEUE,
                        queue,
                        "the " + subject + " has a heavy tail, of index " + report.number(law.tailIndex())
                                + ", so the estimates of its mean length, waiting time and response time have no finite"
                                + " variance, and their intervals are meaningless",
                        "Judge by a share or a percentile, or give the queue a capacity, or the law a smaller deviation.");
            } else if (pilesUp && isWide && spare == 0) {
                report.warning(Flaw.Part.QUEUE, queue, wide(subject, law, "its mean length and waiting time"), MEND);
            } else {
                checkMean(law, Flaw.Part.QUEUE, queue, subject);
            }
        }
    }

    /** In the queue, or outside a region around it. */
    private boolean hasEndlessLine(int number) {
        Stage stage = stages.get(number);
        Room room = stages.room();
        List<Integer> regions = room.regionsAround(stage.place());
        return !Room.isLimit(room.most(stage.place(), stage.customerClass()))
                || !room.mayBeFull(stage.place())
                        && regions.stream()
                                .allMatch(region -> room.region(region).waits(stage.customerClass()));
    }

    private void checkMean(Law law, Flaw.Part part, int position, String subject) {
        if (spread(law) >= HUGE_FOR_MEANS) {
            report.warning(part, position, wide(subject, law, "the means that depend on it"), MEND);
        }
    }

    private String wide(String subject, Law law, String measures) {
        return "the " + subject + " has a heavy tail, with a deviation " + report.number(spread(law))
                + " times its mean, so " + measures
                + " rest on times that a run seldom sees, and their intervals may be"
                + " far too narrow";
    }
}
