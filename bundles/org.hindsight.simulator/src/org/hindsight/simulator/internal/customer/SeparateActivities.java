package org.hindsight.simulator.internal.customer;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** An activity for each class, where classes do not compete. Coupled runs then agree in one class whatever the others do. */
public final class SeparateActivities implements Activity {
    private final Activity[] byClass;
    private final List<Activity> all;

    /** @param byClass null for a class that never comes */
    public SeparateActivities(Activity[] byClass) {
        this.byClass = byClass;
        all = Arrays.stream(byClass).filter(Objects::nonNull).toList();
    }

    @Override
    public void start(Hold hold) {
        byClass[hold.customer().customerClass].start(hold);
    }

    @Override
    public void stop(Hold hold) {
        byClass[hold.customer().customerClass].stop(hold);
    }

    /** Only events take anyone, and a network with events has one class. */
    @Override
    public Customer anyone() {
        return all.get(0).anyone();
    }

    @Override
    public void setPaused(boolean paused) {
        all.forEach(activity -> activity.setPaused(paused));
    }

    @Override
    public void describe(State state) {
        all.forEach(activity -> activity.describe(state));
    }
}
