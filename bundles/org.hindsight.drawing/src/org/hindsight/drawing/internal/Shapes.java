package org.hindsight.drawing.internal;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.stream.Stream;

/** Short ways to make shapes. Only AWT's geometry is used, which starts no window system. */
public final class Shapes {
    private Shapes() {}

    public static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /** Straight lines through the points x0, y0, x1, y1 and so on. */
    public static Path2D lines(double... coordinates) {
        Path2D path = new Path2D.Double();
        path.moveTo(coordinates[0], coordinates[1]);
        for (int i = 2; i < coordinates.length; i += 2) {
            path.lineTo(coordinates[i], coordinates[i + 1]);
        }
        return path;
    }

    public static Path2D polygon(double... coordinates) {
        Path2D path = lines(coordinates);
        path.closePath();
        return path;
    }

    public static Rectangle2D around(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }

    public static Rectangle2D grown(Rectangle2D box, double margin) {
        return around(box.getCenterX(), box.getCenterY(), box.getWidth() + 2 * margin, box.getHeight() + 2 * margin);
    }

    public static Shape rounded(Rectangle2D box, double radius) {
        return new RoundRectangle2D.Double(
                box.getX(), box.getY(), box.getWidth(), box.getHeight(), 2 * radius, 2 * radius);
    }

    /** The least box around all of them; an empty one at the origin if there are none. */
    public static Rectangle2D union(Stream<Rectangle2D> boxes) {
        return boxes.reduce(Rectangle2D::createUnion).orElseGet(Rectangle2D.Double::new);
    }
}
