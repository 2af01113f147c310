package org.hindsight.export;

import java.io.IOException;
import java.util.List;

/**
 * Results arranged for a reader. Every string is plain text on one line, and may come from a user: escape it for your
 * format. None is null. Do not implement these interfaces, since later releases may add to them.
 */
public interface Report {
    String title();

    /** The release of Hindsight that writes the report. */
    String version();

    List<Section> sections();

    /** Its parts are meant to be shown in the order of these methods. */
    interface Section {
        /** What it is about, such as "summary". Several sections may share one. */
        String id();

        String title();

        List<String> paragraphs();

        List<Figure> figures();

        List<Table> tables();

        /** Lines of commands or of a model, whose spaces matter. */
        List<String> code();
    }

    /** A diagram or chart. */
    interface Figure {
        /** Unique in the report, and fit for a file's name. */
        String id();

        String title();

        /** An svg element, as markup, that needs no other file. */
        String svg();

        byte[] png() throws IOException;
    }

    /** Each row has a cell for each heading. */
    interface Table {
        String id();

        String title();

        /** Whether it holds the numbers behind figures, which suit a spreadsheet more than a page. */
        boolean detail();

        List<String> headings();

        List<List<Cell>> rows();
    }

    /** Text, or a number that may have a confidence interval. */
    interface Cell {
        /** For people: a number has no more digits than its interval supports. */
        String text();

        /** In full; NaN for text and for a measure that is undefined. */
        double value();

        /** The interval's lower end: the value itself if that is exact, and NaN if there is no interval. */
        double low();

        double high();
    }
}
