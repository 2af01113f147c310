package org.hindsight.simulator.internal.steady;

import java.util.List;

/** How the caller's messages show users' names and numbers. */
public interface Wording {
    String quote(String name);

    /** A figure such as a load, with a few digits. */
    String number(double value);

    /** The first few items, and how many more there are. */
    String list(List<String> items);
}
