package org.hindsight.analysis.internal.chain.rules;

/** The fields of a customer, which is packed into a long that is never negative. Equal tokens cannot be told apart. */
enum Token {
    /** {@link Families#NONE}, or the fork of which it is a task. */
    FAMILY(0, 14),
    CLASS(14, 7),
    /** The class with which it entered the network, or its closed class; 0 for a task. */
    ENTRY(21, 7),
    /** In line, 1 more than the stage of its patience, or 0 for none. With a server, the stage of that one's work or repair. */
    SIDE(28, 10),
    /** The stage of its service, or for one who waits for room the number of its {@link Way}. */
    STAGE(38, 24);

    private final int shift;
    private final long mask;

    Token(int shift, int bits) {
        this.shift = shift;
        mask = (1L << bits) - 1;
    }

    int of(long token) {
        return (int) (token >>> shift & mask);
    }

    long set(long token, int value) {
        return token & ~(mask << shift) | (long) value << shift;
    }

    long next(long token) {
        return token + (1L << shift);
    }

    int most() {
        return (int) mask;
    }

    /** The customer without what belongs to the place where it was. */
    static long bare(long token) {
        return SIDE.set(STAGE.set(token, 0), 0);
    }

    static long newcomer(int customerClass) {
        return ENTRY.set(CLASS.set(0, customerClass), customerClass);
    }

    static boolean isTask(long token) {
        return FAMILY.of(token) != Families.NONE;
    }
}
