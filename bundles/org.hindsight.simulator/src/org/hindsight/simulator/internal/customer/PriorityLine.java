package org.hindsight.simulator.internal.customer;

import java.util.Arrays;

/** The best priority first, and among equals the first to come. */
public class PriorityLine implements Line, Rivals {
    private final int[] levelOfClass;
    private final LinkedLine[] levels;

    /** @param levelOfClass 0 is the best */
    public PriorityLine(int[] levelOfClass) {
        this.levelOfClass = levelOfClass;
        levels = new LinkedLine[Arrays.stream(levelOfClass).max().orElseThrow() + 1];
        Arrays.setAll(levels, level -> new LinkedLine(false));
    }

    @Override
    public void add(Customer customer) {
        levels[levelOfClass[customer.customerClass]].add(customer);
    }

    /** Puts a displaced customer back in front of its equals. */
    @Override
    public void putBack(Customer customer) {
        levels[levelOfClass[customer.customerClass]].addFirst(customer);
    }

    @Override
    public void remove(Customer customer) {
        levels[levelOfClass[customer.customerClass]].remove(customer);
    }

    @Override
    public Customer takeNext() {
        return levels[bestLevel()].takeNext();
    }

    @Override
    public Customer takeLast() {
        return levels[worstLevel()].takeLast();
    }

    /** The last to come of the worst priority. There must be one. */
    @Override
    public Customer last() {
        return levels[worstLevel()].last();
    }

    /** Whether its best has a better priority than the worst of the other line. */
    public boolean outranks(PriorityLine other) {
        return bestLevel() < other.worstLevel();
    }

    /** Whether a customer has a better priority than its worst. */
    @Override
    public boolean isOutrankedBy(Customer customer) {
        return levelOf(customer) < worstLevel();
    }

    int levelOf(Customer customer) {
        return levelOfClass[customer.customerClass];
    }

    private int bestLevel() {
        int level = 0;
        while (level < levels.length && levels[level].isEmpty()) {
            level++;
        }
        return level;
    }

    int worstLevel() {
        int level = levels.length - 1;
        while (level >= 0 && levels[level].isEmpty()) {
            level--;
        }
        return level;
    }

    @Override
    public void describe(State state) {
        for (LinkedLine level : levels) {
            level.describe(state);
        }
    }
}
