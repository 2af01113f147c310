package org.hindsight.export;

import java.io.IOException;
import java.io.OutputStream;

/** Writes a report in one file format. Each export gets a new instance. */
public interface Exporter {
    /**
     * The file is replaced only if this returns normally.
     *
     * @param out need not be flushed or closed
     */
    void export(Report report, OutputStream out) throws IOException;
}
