package org.hindsight.engine.internal.skipping;

import java.util.Arrays;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * Coupling from the past with oracle skipping (Varloot, Bušić and Bouillard 2013): only events that change the box are
 * drawn and kept, in a word. A later round starts further back, so its box is smaller, and events that were idle may
 * now act; those were never drawn, so they are drawn afresh and woven in among the word's letters.
 *
 * <p>The past is measured out by a letter that does nothing. The paper ends each round's new stretch at one such letter,
 * which makes its length geometric; here it ends at the {@value #SHARPS}th, which makes it nearly fixed, so that a
 * pilot can aim it. Memory is two ints for each active event of a sample.
 */
public final class SkippingSampler implements Sampler {
    /** A word of so many letters takes 200 MB, and there are two. */
    static final long MOST_LETTERS = 50_000_000;

    private static final int SHARPS = 12;
    private static final double GROWTH = 1.8;

    private final double totalRate;
    private final long seed;
    private final double firstHorizon;
    private final long limit;
    private final Monitor monitor;
    private final Alphabet alphabet;
    private final ActiveBox box;
    private final ActiveBox oldBox;
    private int[] word = new int[256];
    private int[] oldWord = new int[256];
    private int length;
    private RandomStream stream;
    private long drawn;
    private long drawnBefore;

    /** @param limit on the letters drawn for a sample */
    public SkippingSampler(Dependents dependents, long seed, double firstHorizon, long limit, Monitor monitor) {
        totalRate = dependents.table.totalRate();
        this.seed = seed;
        this.firstHorizon = Math.max(1, firstHorizon);
        this.limit = Math.min(limit, MOST_LETTERS);
        this.monitor = monitor;
        alphabet = new Alphabet(dependents);
        box = new ActiveBox(dependents, alphabet);
        oldBox = new ActiveBox(dependents, alphabet);
    }

    static LimitException pastLimit(long limit) {
        return new LimitException(new Explanation(
                Explanation.format(
                        "the network does not couple within the limit of %,d active events a sample for skipping",
                        limit),
                "lower the capacities",
                Explanation.Remedy.MONOTONE_METHOD));
    }

    @Override
    public void sample(long index, int[] state) {
        stream = RandomStream.of(seed, RandomStream.Purpose.SKIPPING, index);
        drawnBefore += drawn;
        drawn = 0;
        int round = 0;
        do {
            int[] spare = oldWord;
            oldWord = word;
            word = spare;
            length = 0;
            box.reset();
            drawNewStretch(sharpRate(round));
            if (round > 0) {
                weaveOldWord(round);
            }
            round++;
        } while (!box.isPoint());
        System.arraycopy(box.lowest(), 0, state, 0, box.lowest().length);
    }

    /** Each round's stretch makes the whole past {@value #GROWTH} times as long. */
    private double sharpRate(int round) {
        double events = round == 0 ? firstHorizon : firstHorizon * (GROWTH - 1) * StrictMath.pow(GROWTH, round - 1.0);
        return SHARPS * totalRate / events;
    }

    private void drawNewStretch(double sharpRate) {
        for (int sharps = 0; sharps < SHARPS; ) {
            int letter = draw(sharpRate);
            sharps += letter == Alphabet.SHARP ? 1 : 0;
            keep(letter);
        }
    }

    private void weaveOldWord(int rounds) {
        oldBox.reset();
        int next = 0;
        for (int round = rounds - 1; round >= 0; round--) {
            double sharpRate = sharpRate(round);
            for (int sharps = 0; sharps < SHARPS; ) {
                int letter = draw(sharpRate);
                if (letter == Alphabet.SHARP || oldBox.isActive(letter)) {
                    // Some letter that the old box saw comes here, and the word says which.
                    letter = oldWord[next++];
                    if (letter == Alphabet.SHARP) {
                        sharps++;
                    } else {
                        oldBox.apply(letter);
                    }
                }
                if (letter == Alphabet.SHARP || box.isActive(letter)) {
                    keep(letter);
                }
            }
        }
        oldBox.retire();
    }

    private int draw(double sharpRate) {
        if (drawn % EventSource.BLOCK == 0) {
            monitor.checkCancelled();
        }
        if (drawn == limit) {
            throw pastLimit(limit);
        }
        return alphabet.draw(stream.bitsAt(drawn++), sharpRate);
    }

    private void keep(int letter) {
        if (letter != Alphabet.SHARP) {
            box.apply(letter);
        }
        if (length == word.length) {
            word = Arrays.copyOf(word, (int) Math.min(2L * length, MOST_LETTERS + 1));
        }
        word[length++] = letter;
    }

    @Override
    public long eventsDrawn() {
        return drawnBefore + drawn;
    }
}
