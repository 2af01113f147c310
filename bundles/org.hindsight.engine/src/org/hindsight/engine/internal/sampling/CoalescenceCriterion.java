package org.hindsight.engine.internal.sampling;

/** Says when a box is small enough, because what is asked for is the same all over it. Threads may share it. */
public interface CoalescenceCriterion {
    boolean isMet(int[] low, int[] high);
}
