package org.hindsight.drawing.internal;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A picture as a list of marks from back to front, in pixels with y downward, for any surface to paint. */
public final class Drawing {
    private static final double MARGIN = 16;

    private final List<Mark> marks = new ArrayList<>();

    public List<Mark> marks() {
        return Collections.unmodifiableList(marks);
    }

    /** What an image of it shows: all marks and a margin, in whole pixels. */
    public Rectangle2D page() {
        return Shapes.grown(Shapes.union(marks.stream().map(Mark::bounds)), MARGIN)
                .getBounds();
    }

    public Drawing add(Mark mark) {
        marks.add(mark);
        return this;
    }

    public Drawing add(Drawing other) {
        marks.addAll(other.marks);
        return this;
    }

    public Drawing fill(Shape shape, int colour) {
        return shape(shape, colour, Ink.NONE, 0);
    }

    public Drawing line(Shape shape, int colour, double width) {
        return shape(shape, Ink.NONE, colour, width);
    }

    public Drawing dashes(Shape shape, int colour, double width) {
        return add(new Mark.Figure(shape, Ink.NONE, colour, width, true));
    }

    public Drawing shape(Shape shape, int fill, int stroke, double width) {
        return add(new Mark.Figure(shape, fill, stroke, width, false));
    }

    /** @param anchor as in {@link Mark.Caption} */
    public Drawing text(String text, double x, double y, double anchor, Type type) {
        return add(new Mark.Caption(text, x, y, anchor, type, false));
    }
}
