package org.hindsight.drawing.internal.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hindsight.drawing.internal.Shapes;

/**
 * Finds each link a course that starts and ends heading right: one curve where nothing is in the way, and otherwise a
 * level lane past the symbols. It needs only the symbols' places, so links follow while a symbol is dragged.
 */
final class Router {
    /** A link with less room than this goes round. */
    static final double LEAST_FORWARD = 18;

    private static final double STRAIGHT_END = 12;
    private static final double CLEARANCE = 12;
    private static final double LANE_GAP = 9;
    private static final double CORNER = 12;
    private static final int LANES_TRIED = 8;
    private static final double COLLISION = 1000;

    private final List<Symbol> symbols;
    private final List<Line2D> lanes = new ArrayList<>();
    private final boolean takesCare;

    /** @param takesCare false for a diagram so dense that no detour would make it clearer */
    Router(List<Symbol> symbols, boolean takesCare) {
        this.symbols = symbols;
        this.takesCare = takesCare;
    }

    static Track curve(Point2D from, Point2D to) {
        Path2D path = Shapes.lines(from.getX(), from.getY());
        sweep(path, to.getX() - STRAIGHT_END, to.getY());
        path.lineTo(to.getX(), to.getY());
        return new Track(path);
    }

    private static void sweep(Path2D path, double x, double y) {
        Point2D from = path.getCurrentPoint();
        double pull = Math.max((x - from.getX()) / 2, Math.min(36, Math.abs(y - from.getY()) / 3));
        path.curveTo(from.getX() + pull, from.getY(), x - pull, y, x, y);
    }

    Track between(Symbol origin, Point2D from, Symbol target, Point2D to) {
        boolean isForward = to.getX() - from.getX() > LEAST_FORWARD;
        double left = Math.min(from.getX(), to.getX()) - (isForward ? 0 : 40);
        double right = Math.max(from.getX(), to.getX()) + (isForward ? 0 : 40);
        if (isForward && !takesCare) {
            return curve(from, to);
        }
        List<Rectangle2D> obstacles = symbols.stream()
                .filter(symbol -> origin == symbol || target == symbol ? !isForward : takesCare)
                .map(Symbol::box)
                .filter(box -> box.getMaxX() > left && box.getMinX() < right)
                .toList();
        Track best = curve(from, to);
        double leastCost = isForward ? cost(best, obstacles, origin, target) : Double.MAX_VALUE;
        if (leastCost < best.length() + COLLISION) {
            return best;
        }
        Line2D taken = null;
        for (double level : levels(obstacles, from.getY(), to.getY())) {
            double y = freeLane(level, level < (from.getY() + to.getY()) / 2 ? -1 : 1, left, right);
            Track track = isForward
                    ? forward(from, to, y, obstacles)
                    : backward(origin, from, target, to, y, Math.min(18, Math.abs(y - level) * 0.7));
            double cost = cost(track, obstacles, origin, target)
                    + (isForward
                            ? 0
                            : COLLISION
                                    * obstacles.stream()
                                            .filter(box -> box.intersectsLine(left + 40, y, right - 40, y))
                                            .count());
            if (cost < leastCost) {
                best = track;
                leastCost = cost;
                taken = new Line2D.Double(left, y, right, y);
            }
        }
        Optional.ofNullable(taken).ifPresent(lanes::add);
        return best;
    }

    private static double cost(Track track, List<Rectangle2D> obstacles, Symbol origin, Symbol target) {
        return track.length()
                + COLLISION
                        * obstacles.stream()
                                .filter(box -> box != origin.box() && box != target.box() && track.crosses(box))
                                .count();
    }

    private static List<Double> levels(List<Rectangle2D> obstacles, double fromY, double toY) {
        return obstacles.stream()
                .flatMap(box -> Stream.of(box.getMinY() - CLEARANCE, box.getMaxY() + CLEARANCE))
                .distinct()
                .sorted(Comparator.comparingDouble(y -> Math.abs(y - fromY) + Math.abs(y - toY)))
                .limit(LANES_TRIED)
                .toList();
    }

    private double freeLane(double level, int outward, double left, double right) {
        double y = level;
        for (int tries = 0; tries < LANES_TRIED && isTaken(y, left, right); tries++) {
            y += outward * LANE_GAP;
        }
        return y;
    }

    private boolean isTaken(double y, double left, double right) {
        return lanes.stream()
                .anyMatch(lane -> Math.abs(lane.getY1() - y) < LANE_GAP && lane.getX1() < right && lane.getX2() > left);
    }

    private static Track forward(Point2D from, Point2D to, double y, List<Rectangle2D> obstacles) {
        double top = Math.min(y, Math.min(from.getY(), to.getY()));
        double bottom = Math.max(y, Math.max(from.getY(), to.getY()));
        Rectangle2D passed =
                Shapes.union(obstacles.stream().filter(box -> box.getMaxY() >= top && box.getMinY() <= bottom));
        double middle = (from.getX() + to.getX()) / 2;
        Path2D path = Shapes.lines(from.getX(), from.getY());
        sweep(path, Math.min(middle, Math.max(from.getX() + 40, passed.getMinX())), y);
        path.lineTo(Math.max(middle, Math.min(to.getX() - 50, passed.getMaxX())), y);
        sweep(path, to.getX() - STRAIGHT_END, to.getY());
        path.lineTo(to.getX(), to.getY());
        return new Track(path);
    }

    /** @param spread how much further out it turns than the link in the lane before it */
    private static Track backward(Symbol origin, Point2D from, Symbol target, Point2D to, double y, double spread) {
        double out = Math.max(from.getX() + 20, origin.box().getMaxX() + 8) + spread;
        double in = Math.min(to.getX() - 28, target.box().getMinX() - 8) - spread;
        double[] xs = {from.getX(), out, out, in, in, to.getX()};
        double[] ys = {from.getY(), from.getY(), y, y, to.getY(), to.getY()};
        Path2D path = Shapes.lines(xs[0], ys[0]);
        for (int i = 1; i < xs.length - 1; i++) {
            double before = Math.abs(xs[i] - xs[i - 1]) + Math.abs(ys[i] - ys[i - 1]);
            double after = Math.abs(xs[i + 1] - xs[i]) + Math.abs(ys[i + 1] - ys[i]);
            double radius = Math.min(CORNER, Math.min(before, after) / 2);
            path.lineTo(
                    xs[i] - radius * Math.signum(xs[i] - xs[i - 1]), ys[i] - radius * Math.signum(ys[i] - ys[i - 1]));
            path.quadTo(
                    xs[i],
                    ys[i],
                    xs[i] + radius * Math.signum(xs[i + 1] - xs[i]),
                    ys[i] + radius * Math.signum(ys[i + 1] - ys[i]));
        }
        path.lineTo(to.getX(), to.getY());
        return new Track(path);
    }
}
