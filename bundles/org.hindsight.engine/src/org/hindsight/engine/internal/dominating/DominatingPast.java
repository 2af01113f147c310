package org.hindsight.engine.internal.dominating;

import java.util.ArrayList;
import java.util.List;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * The events before time 0, and the dominating network's state before them, as a function of a random stream. They are found
 * from time 0 backward and are needed forward, so they are kept, in pages. Of the pages beyond the first few only the state at
 * their start is kept, from which they are found again. It belongs to one thread.
 */
public final class DominatingPast {
    private static final int LEAST_PAGE = 1 << 16;

    /** A page is at least this many times as long as the state that stands for it. */
    private static final int EVENTS_PER_PLACE = 64;

    /** Sixteen megabytes. */
    private static final int KEPT_EVENTS = 1 << 22;

    private final ReversedEvents reversed;
    private final Monitor monitor;
    private final int pageSize;
    private final int keptPages;

    /** The kept pages, and then one for all later ones in turn. */
    private final List<int[]> pages = new ArrayList<>();

    /** For each of the later pages, the state at its end that is nearer to time 0. */
    private final List<int[]> marks = new ArrayList<>();

    private final int[] state;
    private RandomStream stream;
    private long reached;

    /** The later page that is at hand, or -1. */
    private long loaded;

    /** Takes the events from one position of a page down to another, both included, which is their order in time. */
    public interface Reader {
        void read(int[] events, int earliest, int latest);
    }

    public DominatingPast(ReversedEvents reversed, Monitor monitor) {
        this(reversed, Math.max(LEAST_PAGE, EVENTS_PER_PLACE * reversed.stateSize()), KEPT_EVENTS, monitor);
    }

    DominatingPast(ReversedEvents reversed, int pageSize, int keptEvents, Monitor monitor) {
        this.reversed = reversed;
        this.monitor = monitor;
        this.pageSize = pageSize;
        keptPages = keptEvents / pageSize;
        state = new int[reversed.stateSize()];
    }

    /**
     * Goes back so many events before time 0, and writes the highest state that the model can have had then.
     *
     * @throws LimitException if an unlimited queue reaches its working capacity on the way
     */
    public void reach(RandomStream events, long horizon, int[] high) {
        if (!events.equals(stream) || horizon < reached) {
            stream = null;
            reversed.drawPresent(events, state);
            marks.clear();
            reached = 0;
        }
        // Until it has succeeded, the next call must start afresh.
        stream = null;
        loaded = -1;
        while (reached < horizon) {
            monitor.checkCancelled();
            int from = (int) (reached % pageSize);
            int to = (int) Math.min(pageSize, from + horizon - reached);
            if (from == 0 && reached / pageSize >= keptPages) {
                marks.add(state.clone());
            }
            reversed.stepBack(events, reached, state, storage(reached / pageSize), from, to);
            reached += to - from;
        }
        stream = events;
        reversed.ceiling(state, high);
    }

    private int[] storage(long page) {
        int position = (int) Math.min(page, keptPages);
        if (position == pages.size()) {
            pages.add(new int[pageSize]);
        }
        return pages.get(position);
    }

    /** Hands over the events from one time up to, but not including, another. Both lie between the horizon and 0. */
    public void replay(long from, long to, Reader reader) {
        for (long time = from; time < to; ) {
            long page = (-time - 1) / pageSize;
            int earliest = (int) ((-time - 1) % pageSize);
            int count = (int) Math.min(earliest + 1, to - time);
            if (page >= keptPages && page != loaded) {
                int size = (int) Math.min(pageSize, reached - page * pageSize);
                int[] mark = marks.get((int) (page - keptPages)).clone();
                reversed.stepBack(stream, page * pageSize, mark, storage(page), 0, size);
                loaded = page;
            }
            reader.read(storage(page), earliest, earliest + 1 - count);
            time += count;
        }
    }
}
