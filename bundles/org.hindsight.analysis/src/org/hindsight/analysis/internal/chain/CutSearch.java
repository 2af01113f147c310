package org.hindsight.analysis.internal.chain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.chain.rules.Floor;
import org.hindsight.analysis.internal.chain.rules.Pile;
import org.hindsight.analysis.internal.chain.rules.TooLargeException;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** Moves the cuts outward until they no longer matter. */
final class CutSearch {
    /** The most that any measure may change, relatively, when all cuts are moved a last time. */
    private static final double TOLERANCE = 1e-9;

    /** Below this a double has too few digits to compare. */
    private static final double TINY = 1e-290;

    private static final int DOUBLINGS_TO_CONNECT = 4;

    private final Floor floor;
    private final CustomerNetwork network;
    private final Limits limits;
    private final Monitor monitor;
    private final List<Measure> builtIn;
    private Cuts cuts;
    private int checks;

    CutSearch(CustomerNetwork network, Limits limits, Monitor monitor) {
        this.network = network;
        this.limits = limits;
        this.monitor = monitor;
        floor = new Floor(network);
        cuts = Cuts.first(Pile.of(floor));
        builtIn = builtInMeasures(network);
    }

    static List<Measure> builtInMeasures(CustomerNetwork network) {
        List<Measure> builtIn = new ArrayList<>();
        for (int asked = Measure.ALL_CLASSES;
                asked < (network.namesClasses() ? network.classes().size() : 0);
                asked++) {
            for (int queue = 0; queue < network.queues().size(); queue++) {
                for (QueueMeasure kind : QueueMeasure.ALL) {
                    builtIn.add(new Measure.OfQueue(queue, asked, kind));
                }
            }
            for (NetworkMeasure kind : NetworkMeasure.ALL) {
                builtIn.add(new Measure.OfNetwork(asked, kind));
            }
        }
        return builtIn;
    }

    /** Where the latest chain was cut, as a clause; empty if nowhere. */
    String whereCut() {
        return IntStream.range(0, cuts.size())
                .boxed()
                .max(Comparator.comparingInt(cuts::height))
                .map(cut -> Explanation.format(
                        ", with %s cut at %,d customers",
                        cuts.pile(cut).name(), (long) cuts.pile(cut).below() + cuts.height(cut)))
                .orElse("");
    }

    /** @throws TooLargeException if the built-in measures have not settled within the limits */
    ChainValues solve() {
        ChainValues settled = null;
        try {
            ChainValues values = withSmallTails();
            while (!values.chain().orElseThrow().cuts().isEmpty()) {
                ChainValues before = values;
                moveToCheck(before, settled != null);
                values = withSmallTails();
                if (agree(before, values)) {
                    settled = values;
                    if (withholdUnsettled(before, values) == 0) {
                        break;
                    }
                }
            }
            return values;
        } catch (TooLargeException tooLarge) {
            if (settled == null) {
                throw tooLarge;
            }
            return settled;
        }
    }

    private ChainValues withSmallTails() {
        while (true) {
            ChainValues values = solveWithinCuts();
            List<Tail> tails = tails(values);
            int worst = IntStream.range(0, cuts.size())
                    .boxed()
                    .max(Comparator.comparingDouble(cut -> tails.get(cut).weight()))
                    .orElse(0);
            IntPredicate waits = cut -> tails.get(cut).mayComeFrom(tails.get(worst));
            Cuts next = cuts.moved(cut -> Math.max(
                    waits.test(cut) ? cuts.height(cut) : tails.get(cut).nextHeight(),
                    heightFor(cut, values, (queue, longest) -> Thresholds.ofRules(network, queue, longest))));
            if (IntStream.range(0, cuts.size()).allMatch(cut -> next.height(cut) == cuts.height(cut))) {
                return values;
            }
            moveTo(
                    next,
                    cuts.moved(cut ->
                            waits.test(cut) ? cuts.height(cut) : tails.get(cut).leastHeight()),
                    values);
        }
    }

    private List<Tail> tails(ChainValues values) {
        return IntStream.range(0, cuts.size())
                .mapToObj(cut -> new Tail(cuts, cut, values.means()))
                .toList();
    }

    /** @param forOwn whether the built-in measures have settled, so that the thresholds of the user's may be tried */
    private void moveToCheck(ChainValues values, boolean forOwn) {
        List<Tail> tails = tails(values);
        Cuts next = cuts.moved(cut -> {
            if (!cuts.isReached(cut, values.means())) {
                return cuts.height(cut);
            }
            int checking = tails.get(cut).checkingHeight();
            int own = IntStream.range(0, forOwn ? network.measures().size() : 0)
                    .map(position -> heightForOwn(position, cut, values))
                    .max()
                    .orElse(0);
            // Each check that has failed shows a measure that settles more slowly than the tails fall.
            return Math.max(Math.max(checking, own), cuts.height(cut) + cuts.height(cut) * Math.min(checks, 8) / 8);
        });
        checks++;
        moveTo(next, next, values);
    }

    /** Gives up at once if even the least cuts that will be needed would pass the limit by far. */
    private void moveTo(Cuts next, Cuts least, ChainValues values) {
        double states = values.states();
        for (int cut = 0; cut < cuts.size(); cut++) {
            double below = cuts.pile(cut).below();
            states *= cuts.isReached(cut, values.means())
                    ? (least.height(cut) + below + 1) / (cuts.height(cut) + below + 1)
                    : 1;
        }
        if (states > 2.0 * limits.states()) {
            cuts = least;
            throw limits.tooManyStates("would have");
        }
        cuts = next;
    }

    /** The cut that lies far enough beyond a threshold of its queue to show the tail there, or 0 if none is needed. */
    private int heightFor(int cut, ChainValues values, IntBinaryOperator threshold) {
        int queue = cuts.pile(cut).queue();
        if (queue == Pile.NO_QUEUE || !cuts.isReached(cut, values.means())) {
            return 0;
        }
        int longest = values.distribution(queue).length - 1;
        int needed = threshold.applyAsInt(queue, longest);
        return needed == 0 ? 0 : cuts.height(cut) + needed - longest + needed / 2 + 2;
    }

    private int heightForOwn(int position, int cut, ChainValues values) {
        return network.measures().get(position) instanceof MeasureSpec.TimeAverage average
                ? heightFor(cut, values, (queue, longest) -> Thresholds.of(average.function(), network, queue, longest))
                : 0;
    }

    private boolean agree(ChainValues before, ChainValues after) {
        return builtIn.stream().allMatch(measure -> agree(measure, before, after));
    }

    private static boolean agree(Measure measure, ChainValues before, ChainValues after) {
        double earlier = before.withinCuts(measure);
        double later = after.withinCuts(measure);
        double size = measure instanceof Measure.OfReward
                ? Math.max(Math.abs(later), after.means().sizeOfAverage(measure.place()))
                : later;
        return Double.isNaN(earlier) && Double.isNaN(later) || Math.abs(earlier - later) <= TOLERANCE * size + TINY;
    }

    /** @return how many of the user's measures have not settled. The values then do without them. */
    private int withholdUnsettled(ChainValues before, ChainValues after) {
        int[] unsettled = IntStream.range(0, network.measures().size())
                .filter(position -> !agree(new Measure.OfReward(position), before, after)
                        || IntStream.range(0, cuts.size()).anyMatch(cut -> heightForOwn(position, cut, after) > 0))
                .toArray();
        for (int position : unsettled) {
            after.withhold(position, "it rests on queues longer than a chain within the limits can hold");
        }
        return unsettled.length;
    }

    /** Low cuts may part states that the network itself connects. */
    private ChainValues solveWithinCuts() {
        RuntimeException first = null;
        for (int doublings = 0; ; doublings++) {
            Exploration exploration = new Exploration(floor, cuts, limits, monitor);
            try {
                return exploration.solve();
            } catch (UnsuitableModelException unsuitable) {
                // A start that is drawn makes the steady state a mixture, which a simulation still estimates.
                RuntimeException refusal = exploration.mayBePartedByStart()
                        ? new LimitException(new Explanation(
                                "the model's chain has several steady states, and chance at the start picks one, as by the first turn of a round robin",
                                "let that route choose at random",
                                Explanation.Remedy.SAMPLING))
                        : unsuitable;
                first = first == null ? refusal : first;
                if (!exploration.mayBePartedByCuts() || doublings == DOUBLINGS_TO_CONNECT) {
                    throw first;
                }
            } catch (TooLargeException tooLarge) {
                throw first == null ? tooLarge : first;
            }
            Cuts low = cuts;
            cuts = low.moved(cut -> 2 * low.height(cut));
        }
    }
}
