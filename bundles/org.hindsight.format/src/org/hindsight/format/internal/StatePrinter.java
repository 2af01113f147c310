package org.hindsight.format.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Prints exact states as they come, so that any number of them takes no memory. Text is the same as CSV. */
public final class StatePrinter implements Consumer<int[]> {
    private final Writer out;
    private final boolean json;
    private final List<String> queues;
    private final long seed;
    private final boolean seedColumn;
    private final StringBuilder line = new StringBuilder();
    private boolean started;

    /** @param seedColumn whether each row of CSV ends with the seed; JSON always has it */
    public StatePrinter(Format format, List<String> queues, long seed, boolean seedColumn, Writer out) {
        this.out = out;
        this.json = format == Format.JSON;
        this.queues = queues;
        this.seed = seed;
        this.seedColumn = seedColumn && !json;
    }

    /** @throws UncheckedIOException if the output fails */
    @Override
    public void accept(int[] state) {
        line.setLength(0);
        line.append(!json ? "" : started ? ",\n    [" : "\n    [");
        for (int queue = 0; queue < state.length; queue++) {
            line.append(queue == 0 ? "" : ",").append(state[queue]);
        }
        if (seedColumn) {
            line.append(',').append(seed);
        }
        line.append(json ? ']' : '\n');
        try {
            start();
            out.append(line);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The header waits for the first state, so that a refused run prints nothing. */
    private void start() throws IOException {
        if (started) {
            return;
        }
        started = true;
        if (json) {
            out.write("{\n  \"seed\": " + seed + ",\n  \"queues\": ");
            new Json(out).texts(queues);
            out.write(",\n  \"states\": [");
        } else {
            Csv.record(out, columns().stream().map(Csv::text).toList());
        }
    }

    /** Readers look columns up by name, so the seed's gives way to a queue's. */
    private List<String> columns() {
        List<String> columns = new ArrayList<>(queues);
        if (seedColumn) {
            String name = "seed";
            while (queues.contains(name)) {
                name += "_";
            }
            columns.add(name);
        }
        return columns;
    }

    public void finish(long samples, boolean partial) throws IOException {
        start();
        if (json) {
            out.write("\n  ],\n  \"samples\": " + samples + ",\n  \"partial\": " + partial + "\n}\n");
        }
    }
}
