package org.hindsight.engine.internal.sampling;

/**
 * Times a forward coupling to the event. That time has the law of the coupling time from the past (Dopper, Gaujal and
 * Vincent 2006, proposition 4). A single queue can meet and part again going forward; the number of steps on which it
 * is apart has the mean of its coupling time from the past. An instance belongs to one thread.
 */
public interface CouplingTimer {
    /** The coupling time of the run with this index; each queue's steps apart go to the start of the array. */
    long time(long index, double[] stepsApart);
}
