package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** Takes code that draws at random through all of its outcomes, by running it once for each. */
final class Chance {
    private record Draw(double[] weights, int taken) {}

    private final List<Draw> draws = new ArrayList<>();
    private int made;

    private Chance() {}

    /** @param play must make the same draws whenever the earlier ones fell alike */
    static void forEachOutcome(Consumer<Chance> play) {
        Chance chance = new Chance();
        do {
            chance.made = 0;
            play.accept(chance);
        } while (chance.turnLastDraw());
    }

    int pick(double... weights) {
        if (made == draws.size()) {
            draws.add(new Draw(weights, possibleFrom(weights, 0)));
        }
        return draws.get(made++).taken();
    }

    int pickAnyOf(int count) {
        return pick(DoubleStream.generate(() -> 1.0 / count).limit(count).toArray());
    }

    /** The product of the weights of this outcome's draws. */
    double weight() {
        double product = 1;
        for (Draw draw : draws) {
            product *= draw.weights()[draw.taken()];
        }
        return product;
    }

    private boolean turnLastDraw() {
        while (!draws.isEmpty()) {
            Draw last = draws.remove(draws.size() - 1);
            int next = possibleFrom(last.weights(), last.taken() + 1);
            if (next < last.weights().length) {
                draws.add(new Draw(last.weights(), next));
                return true;
            }
        }
        return false;
    }

    private static int possibleFrom(double[] weights, int first) {
        int position = first;
        while (position < weights.length && weights[position] <= 0) {
            position++;
        }
        return position;
    }
}
