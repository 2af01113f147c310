package org.hindsight.drawing.internal;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/** One thing in a drawing. */
public sealed interface Mark {
    Rectangle2D bounds();

    /** A shape, filled and then stroked with round ends. Either colour may be {@link Ink#NONE}. */
    record Figure(Shape shape, int fill, int stroke, double width, boolean dashed) implements Mark {
        public static final int DASH = 5;

        @Override
        public Rectangle2D bounds() {
            return Shapes.grown(shape.getBounds2D(), width / 2);
        }
    }

    /**
     * A line of text whose middle is at y.
     *
     * @param anchor how much of it stands before x: 0 for none, 0.5 to centre it, 1 for all
     * @param upward whether it is turned about (x, y) to read from bottom to top
     */
    record Caption(String text, double x, double y, double anchor, Type type, boolean upward) implements Mark {
        public double width() {
            return type.width(text);
        }

        @Override
        public Rectangle2D bounds() {
            double width = width();
            double height = type.size() * 1.2;
            return upward
                    ? new Rectangle2D.Double(x - height / 2, y - (1 - anchor) * width, height, width)
                    : new Rectangle2D.Double(x - anchor * width, y - height / 2, width, height);
        }
    }
}
