package org.hindsight.analysis.internal.chain.rules;

import java.util.Arrays;
import java.util.List;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/** The routes out of one source, queue or join, and the draw among them. */
final class Exits {
    /** Probabilities that are meant to add up to 1 may exceed it by this much, or fall short of it by the next. */
    private static final double EXCESS = 1e-9;

    private static final double SHORTFALL = 1e-14;

    private final CustomerNetwork network;
    private final String owner;
    private final List<Exit> all;
    private final Chances[] constant;

    /** The routes that can be taken; null stands for none. */
    private record Chances(Exit[] exits, double[] probabilities) {}

    Exits(CustomerNetwork network, String owner, List<Exit> all) {
        this.network = network;
        this.owner = owner;
        this.all = all;
        constant = new Chances[network.classes().size()];
    }

    List<Exit> all() {
        return all;
    }

    /** Null if the customer takes no route. */
    Exit draw(int customerClass, int[] lengths, Draws draws) {
        Chances chances = chances(customerClass, lengths);
        int taken = draws.among(chances.exits.length);
        draws.weigh(chances.probabilities[taken]);
        return chances.exits[taken];
    }

    /** For an unlimited source, which leaves no probability over but for rounding. */
    Exit drawSome(int customerClass, int[] lengths, Draws draws) {
        Chances chances = chances(customerClass, lengths);
        int count = chances.exits.length - (chances.exits[chances.exits.length - 1] == null ? 1 : 0);
        int taken = draws.among(count);
        draws.weigh(chances.probabilities[taken]
                / Arrays.stream(chances.probabilities, 0, count).sum());
        return chances.exits[taken];
    }

    private Chances chances(int customerClass, int[] lengths) {
        if (constant[customerClass] != null) {
            return constant[customerClass];
        }
        Exit[] exits = new Exit[all.size() + 1];
        double[] probabilities = new double[exits.length];
        int count = 0;
        double sum = 0;
        boolean varies = false;
        for (Exit exit : all) {
            if (exit.route().isFor(customerClass)) {
                double probability = exit.route().probability().valueAt(lengths);
                varies |= !exit.route().probability().isConstant();
                sum += probability;
                if (!(probability >= -EXCESS && sum <= 1 + EXCESS)) {
                    throw impossible(lengths);
                }
                if (probability > 0) {
                    exits[count] = exit;
                    probabilities[count++] = probability;
                }
            }
        }
        if (sum < 1 - SHORTFALL) {
            probabilities[count++] = 1 - sum;
        }
        Chances chances = new Chances(Arrays.copyOf(exits, count), probabilities);
        constant[customerClass] = varies ? null : chances;
        return chances;
    }

    private UnsuitableModelException impossible(int[] lengths) {
        return new UnsuitableModelException(
                "the probabilities of the routes of '" + owner + "' leave their range at "
                        + Floor.describe(network, queue -> lengths[queue]),
                "keep each between 0 and 1, and their sum at most 1, with min, max or if");
    }
}
