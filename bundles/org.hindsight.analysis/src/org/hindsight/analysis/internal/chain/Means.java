package org.hindsight.analysis.internal.chain;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hindsight.analysis.internal.chain.rules.Census;
import org.hindsight.analysis.internal.chain.rules.Dynamics;
import org.hindsight.analysis.internal.chain.rules.Floor;
import org.hindsight.analysis.internal.chain.rules.Journal;
import org.hindsight.analysis.internal.chain.rules.State;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** The steady-state means of all that is measured, added up over the states. */
final class Means {
    private final CustomerNetwork network;
    private final Cuts cuts;
    private final int queues;
    private final int classes;

    /** By kind, and then by place and class. */
    private final double[][] levels;

    private final double[][] flows;
    private final double[] averages;
    private final double[] sizes;
    private final Histogram[] lengths;

    /** By queue and class: the rate of those let in, by the length that they find. */
    private final Histogram[] found;

    private final Histogram[] heights;
    private final double[] atCut;
    private final double[][] atCutWhileHigh;
    private final boolean[] isAtCut;
    private final Dynamics dynamics;
    private double probability;

    Means(Floor floor, Cuts cuts) {
        this.cuts = cuts;
        network = floor.network();
        queues = network.queues().size();
        classes = network.classes().size();
        levels = new double[Quantity.values().length][queues * classes];
        flows = new double[Journal.Happening.values().length][queues * classes];
        averages = new double[network.measures().size()];
        sizes = new double[averages.length];
        lengths = histograms(queues);
        found = histograms(queues * classes);
        heights = histograms(cuts.size());
        atCut = new double[cuts.size()];
        atCutWhileHigh = new double[cuts.size()][cuts.size()];
        isAtCut = new boolean[cuts.size()];
        dynamics = new Dynamics(floor, this::addTransition);
    }

    private static Histogram[] histograms(int count) {
        return Stream.generate(Histogram::new).limit(count).toArray(Histogram[]::new);
    }

    void add(State state, double itsProbability) {
        probability = itsProbability;
        new Census(state, this::addLevel).take();
        for (int queue = 0; queue < queues; queue++) {
            lengths[queue].add(state.lengths()[queue], probability);
        }
        for (int position = 0; position < averages.length; position++) {
            if (network.measures().get(position) instanceof MeasureSpec.TimeAverage average) {
                double term = probability * average.function().valueAt(state.lengths());
                averages[position] += term;
                sizes[position] += Math.abs(term);
            }
        }
        Arrays.fill(isAtCut, false);
        dynamics.listFrom(state);
        for (int cut = 0; cut < heights.length; cut++) {
            int height = cuts.pile(cut).heightIn(state);
            heights[cut].add(height, probability);
            atCut[cut] += isAtCut[cut] ? probability : 0;
            for (int other = 0; 2 * height > cuts.height(cut) && other < heights.length; other++) {
                atCutWhileHigh[other][cut] += isAtCut[other] ? probability : 0;
            }
        }
    }

    private void addLevel(Quantity quantity, int place, int customerClass, double value) {
        levels[quantity.ordinal()][place * classes + customerClass] += probability * value;
    }

    private void addTransition(State next, double rate, Journal journal) {
        if (cuts.markPassedBy(next, isAtCut)) {
            return;
        }
        double flow = probability * rate;
        journal.readBy((happening, place, customerClass, number) -> {
            boolean admitted = happening == Journal.Happening.ADMITTED;
            flows[happening.ordinal()][place * classes + customerClass] += admitted ? flow : flow * number;
            if (admitted) {
                found[place * classes + customerClass].add(number, flow);
            }
        });
    }

    /** As the census counts it, for one class. */
    double level(Quantity quantity, int place, int customerClass) {
        return levels[quantity.ordinal()][place * classes + customerClass];
    }

    double flow(Journal.Happening happening, int place, int customerClass) {
        return flows[happening.ordinal()][place * classes + customerClass];
    }

    double average(int position) {
        return averages[position];
    }

    /** The mean of its absolute value. A mean of terms of both signs may be 0, and is accurate only beside this. */
    double sizeOfAverage(int position) {
        return sizes[position];
    }

    Histogram lengths(int queue) {
        return lengths[queue];
    }

    Histogram found(int queue, int customerClass) {
        return found[queue * classes + customerClass];
    }

    Histogram heights(int cut) {
        return heights[cut];
    }

    /** The probability of the states from which this cut bars a transition. */
    double atCut(int cut) {
        return atCut[cut];
    }

    /** The part of that in which another pile is over half as high as its own cut. */
    double atCutWhileHigh(int cut, int other) {
        return atCutWhileHigh[cut][other];
    }
}
