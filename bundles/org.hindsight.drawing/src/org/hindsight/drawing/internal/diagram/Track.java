package org.hindsight.drawing.internal.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.hindsight.drawing.internal.Shapes;

/** The course of a link, with the points along it that are used to find what it touches. */
public final class Track {
    private final Path2D path;
    private final List<Line2D> pieces = new ArrayList<>();
    private final Rectangle2D bounds;
    private final double length;

    Track(Path2D path) {
        this.path = path;
        double[] at = new double[6];
        Point2D last = null;
        for (PathIterator steps = path.getPathIterator(null, 1); !steps.isDone(); steps.next()) {
            steps.currentSegment(at);
            Point2D next = new Point2D.Double(at[0], at[1]);
            if (last != null) {
                pieces.add(new Line2D.Double(last, next));
            }
            last = next;
        }
        bounds = Shapes.grown(path.getBounds2D(), 1);
        length = pieces.stream().mapToDouble(Track::length).sum();
    }

    private static double length(Line2D piece) {
        return piece.getP1().distance(piece.getP2());
    }

    Path2D path() {
        return path;
    }

    Rectangle2D bounds() {
        return bounds;
    }

    double length() {
        return length;
    }

    public Point2D end() {
        return path.getCurrentPoint();
    }

    /** @param share of the way from start to end */
    public Point2D at(double share) {
        double left = share * length;
        for (Line2D piece : pieces) {
            double step = length(piece);
            if (left < step) {
                return new Point2D.Double(
                        piece.getX1() + (piece.getX2() - piece.getX1()) * left / step,
                        piece.getY1() + (piece.getY2() - piece.getY1()) * left / step);
            }
            left -= step;
        }
        return end();
    }

    boolean crosses(Rectangle2D box) {
        if (bounds.intersects(box)) {
            for (Line2D piece : pieces) {
                if (box.intersectsLine(piece)) {
                    return true;
                }
            }
        }
        return false;
    }

    double distance(Point2D point) {
        return pieces.stream()
                .mapToDouble(piece -> piece.ptSegDist(point))
                .min()
                .orElse(Double.MAX_VALUE);
    }
}
