package org.hindsight.engine.internal.events;

/**
 * Chooses among any number of destinations with no branch, for the fast kernels. Each destination gets a key, and the
 * least key wins: one with room before a full one, then the shorter, then the one listed first.
 *
 * <pre>
 *  63   62    61                            32 31                     0
 * | 0 | full | length, or 0 if it is no matter | position in the route |
 * </pre>
 */
public final class Preference {
    /** Where to start: every destination's key is less. */
    public static final long NONE = Long.MAX_VALUE;

    private static final int FULL_BIT = 62;

    private Preference() {}

    /** Whether keys can stand for this event's choice. */
    public static boolean decides(Event event) {
        return event instanceof Event.Move move
                && move.destinations().length > 1
                && !move.mayReturn()
                && move.hasPlainChoice();
    }

    /** The lesser of a key and that of the destination at this position. */
    public static long better(long key, boolean prefersShorter, int position, int length, int capacity) {
        long rank = prefersShorter ? length : 0;
        long gain = ((capacity - 1L - length) >>> 63 << FULL_BIT | rank << Integer.SIZE | position) - key;
        return key + (gain & gain >> 63);
    }

    public static int position(long key) {
        return (int) key;
    }

    /** 1 or 0. */
    public static long hasRoom(long key) {
        return key >>> FULL_BIT ^ 1;
    }
}
