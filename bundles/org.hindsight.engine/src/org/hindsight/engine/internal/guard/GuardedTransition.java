package org.hindsight.engine.internal.guard;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.UnsuitableModelException;

/**
 * Calls a custom event's transition, and turns whatever it does wrong into an error that names it. States are the lengths
 * of the event's own queues. One thread at a time may use an instance.
 */
public final class GuardedTransition {
    private final String label;
    private final List<String> names;
    private final int[] capacities;
    private final Consumer<int[]> step;
    private final BiConsumer<int[], int[]> envelope;
    private final int[] lowBefore;
    private final int[] highBefore;
    private final int[] image;
    private final int[] imageBefore;

    /**
     * @param names of the event's queues
     * @param step changes a state in place
     * @param envelope changes a box in place; null for a transition that claims to be monotone
     */
    public GuardedTransition(
            String label,
            List<String> names,
            int[] capacities,
            Consumer<int[]> step,
            BiConsumer<int[], int[]> envelope) {
        this.label = label;
        this.names = names;
        this.capacities = capacities;
        this.step = step;
        this.envelope = envelope;
        lowBefore = new int[capacities.length];
        highBefore = new int[capacities.length];
        image = new int[capacities.length];
        imageBefore = new int[capacities.length];
    }

    /** The capacities of the event's queues, as a new array. */
    int[] capacities() {
        return capacities.clone();
    }

    boolean hasEnvelope() {
        return envelope != null;
    }

    public void apply(int[] lengths) {
        apply(lengths, lowBefore);
    }

    private void apply(int[] lengths, int[] before) {
        System.arraycopy(lengths, 0, before, 0, lengths.length);
        try {
            step.accept(lengths);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw fault("threw " + thrown + " in state " + describe(before), thrown);
        }
        for (int position = 0; position < lengths.length; position++) {
            if (lengths[position] < 0 || lengths[position] > capacities[position]) {
                throw fault("left the capacity range: it took " + describe(before) + " to " + describe(lengths)
                        + ", but the capacities are " + describe(capacities));
            }
        }
    }

    /** Maps a box, and watches that its corners stay in order. */
    public void applyToBox(int[] low, int[] high) {
        if (Arrays.equals(low, high)) {
            apply(low);
            System.arraycopy(low, 0, high, 0, low.length);
        } else if (hasEnvelope()) {
            applyEnvelope(low, high);
            requireHeld(lowBefore, lowBefore, highBefore, low, high);
            requireHeld(highBefore, lowBefore, highBefore, low, high);
        } else {
            apply(low, lowBefore);
            apply(high, highBefore);
            if (!isBelow(low, high)) {
                throw fault("claims to be monotone but is not: " + describe(lowBefore) + " is below "
                        + describe(highBefore) + ", yet they go to " + describe(low) + " and " + describe(high));
            }
        }
    }

    private void applyEnvelope(int[] low, int[] high) {
        System.arraycopy(low, 0, lowBefore, 0, low.length);
        System.arraycopy(high, 0, highBefore, 0, high.length);
        try {
            envelope.accept(low, high);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw fault("threw " + thrown + " on " + describe(lowBefore, highBefore), thrown);
        }
        for (int position = 0; position < low.length; position++) {
            if (low[position] < 0 || low[position] > high[position] || high[position] > capacities[position]) {
                throw fault("took " + describe(lowBefore, highBefore) + " to " + describe(low, high)
                        + ", which is empty or leaves the capacity range " + describe(capacities));
            }
        }
    }

    /** Refuses an envelope that left out the image of a state of its box. */
    void requireHeld(int[] state, int[] low, int[] high, int[] imageLow, int[] imageHigh) {
        System.arraycopy(state, 0, image, 0, image.length);
        apply(image, imageBefore);
        if (!isBelow(imageLow, image) || !isBelow(image, imageHigh)) {
            throw fault("has a wrong envelope: it takes " + describe(low, high) + " to " + describe(imageLow, imageHigh)
                    + ", yet " + describe(state) + " lies in the first and goes to " + describe(image));
        }
    }

    /** Whether no length in the first state exceeds the second's. */
    public static boolean isBelow(int[] first, int[] second) {
        for (int position = 0; position < first.length; position++) {
            if (first[position] > second[position]) {
                return false;
            }
        }
        return true;
    }

    /** An error that names the event and says what it did. */
    UnsuitableModelException fault(String deed) {
        return fault(deed, null);
    }

    private UnsuitableModelException fault(String deed, Throwable thrown) {
        return new UnsuitableModelException(label + " " + deed, "correct or update its plug-in", thrown);
    }

    String describe(int[] low, int[] high) {
        return "the box from " + describe(low) + " to " + describe(high);
    }

    String describe(int[] lengths) {
        return IntStream.range(0, capacities.length)
                .mapToObj(position -> names.get(position) + "=" + lengths[position])
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
