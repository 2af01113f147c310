package org.hindsight.drawing.internal.chart;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.Mark;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.Type;
import org.hindsight.drawing.internal.chart.Chart.Point;
import org.hindsight.drawing.internal.chart.Chart.Series;
import org.hindsight.drawing.internal.chart.Chart.Style;

/** Draws one chart at one size. */
final class Plot {
    private static final int MOST_DOTS = 40;
    private static final double LEGEND_LINE = 16;
    private static final int MOST_LEGEND_LINES = 3;

    private final Chart chart;
    private final double width;
    private final Drawing drawing = new Drawing();
    private final Axis across;
    private final Axis up;
    private final Rectangle2D area;

    Plot(Chart chart, double width, double height) {
        this.chart = chart;
        this.width = width;
        double top = heading() + 16;
        List<Point> points = chart.series().stream()
                .flatMap(series -> series.points().stream())
                .toList();
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.y(), point.low(), point.high()))
                .filter(this::shows)
                .summaryStatistics();
        double margin = chart.series().stream().anyMatch(series -> series.style() == Style.BARS) ? 0.6 : 0;
        boolean isCount = chart.series().stream().allMatch(series -> series.style() == Style.STEPS);
        boolean fromZero = !chart.logarithmic() && (margin > 0 || ys.getMin() < ys.getMax() / 2);
        double tall = Math.max(20, height - top - 40);
        up = new Axis(
                fromZero ? Math.min(0, ys.getMin()) : ys.getMin(),
                ys.getMax(),
                (int) (tall / 30),
                chart.logarithmic(),
                isCount,
                true);
        double left = 30
                + up.ticks().stream()
                        .map(Axis::label)
                        .mapToDouble(Type.SMALL::width)
                        .max()
                        .orElse(0);
        area = new Rectangle2D.Double(left, top, Math.max(20, width - left - 22), tall);
        boolean isWhole = points.stream().allMatch(point -> point.x() == Math.rint(point.x()));
        across = new Axis(
                xs.getMin() - margin,
                xs.getMax() + margin,
                (int) (area.getWidth() / (margin > 0 ? 46 : 70)),
                false,
                isWhole,
                false);
    }

    private boolean shows(double value) {
        return Double.isFinite(value) && (!chart.logarithmic() || value > 0);
    }

    /** Draws the title and the legend, and returns the middle of their last line. */
    private double heading() {
        String title = Type.TITLE.fit(chart.title(), Math.max(40, width - 16));
        double y = 12;
        drawing.text(title, 8, y, 0, Type.TITLE);
        double x = 8 + Type.TITLE.width(title) + 20;
        for (Series series : chart.series()) {
            if (series.name().isEmpty()) {
                continue;
            }
            String name = Type.SMALL.fit(series.name(), 220);
            double wide = 22 + Type.SMALL.width(name);
            if (x + wide > width - 20) {
                if (y >= MOST_LEGEND_LINES * LEGEND_LINE - 4) {
                    drawing.text("…", x, y, 0, Type.SMALL);
                    break;
                }
                x = 8;
                y += LEGEND_LINE;
            }
            drawing.add(new Mark.Figure(
                    Shapes.lines(x, y, x + 15, y), Ink.NONE, series.colour(), 2, series.style() == Style.DASHED));
            drawing.text(name, x + 22, y, 0, Type.SMALL);
            x += wide + 14;
        }
        return y;
    }

    Drawing draw() {
        for (double tick : up.ticks()) {
            drawing.line(Shapes.lines(area.getMinX(), y(tick), area.getMaxX(), y(tick)), Ink.GRID, 1);
            drawing.text(Axis.label(tick), area.getMinX() - 6, y(tick), 1, Type.SMALL);
        }
        double bottom = area.getMaxY();
        for (double tick : across.ticks()) {
            drawing.line(Shapes.lines(x(tick), bottom, x(tick), bottom + 4), Ink.LINE, 1);
            drawing.text(Axis.label(tick), x(tick), bottom + 13, 0.5, Type.SMALL);
        }
        drawing.line(Shapes.lines(area.getMinX(), bottom, area.getMaxX(), bottom), Ink.LINE, 1);
        drawing.text(Type.SMALL.fit(chart.xLabel(), area.getWidth()), area.getCenterX(), bottom + 29, 0.5, Type.SMALL);
        drawing.add(new Mark.Caption(
                Type.SMALL.fit(chart.yLabel(), area.getHeight() + 30), 12, area.getCenterY(), 0.5, Type.SMALL, true));
        chart.series().forEach(series -> stretches(series).forEach(points -> band(series, points)));
        chart.series().forEach(series -> stretches(series).forEach(points -> draw(series, points)));
        return drawing;
    }

    /** The runs of points between gaps. */
    private List<List<Point>> stretches(Series series) {
        List<List<Point>> stretches = new ArrayList<>(List.of(new ArrayList<>()));
        for (Point point : series.points()) {
            if (shows(point.y())) {
                stretches.get(stretches.size() - 1).add(point);
            } else {
                stretches.add(new ArrayList<>());
            }
        }
        stretches.removeIf(List::isEmpty);
        return stretches;
    }

    private void band(Series series, List<Point> points) {
        if (points.stream().anyMatch(point -> point.high() > point.low())) {
            boolean steps = series.style() == Style.STEPS;
            List<Point2D> outline = new ArrayList<>(corners(points, Point::low, steps));
            Collections.reverse(outline);
            outline.addAll(corners(points, Point::high, steps));
            Path2D band = through(outline);
            band.closePath();
            drawing.shape(
                    band,
                    Ink.translucent(series.colour(), steps ? 0.1 : 0.2),
                    points.size() == 1 ? series.colour() : Ink.NONE,
                    1);
        }
    }

    private void draw(Series series, List<Point> points) {
        if (series.style() == Style.BARS) {
            double spacing = series.points().size() < 2
                    ? 1
                    : series.points().get(1).x() - series.points().get(0).x();
            double wide = Math.min(
                    60,
                    0.8
                            * spacing
                            * (x(points.get(0).x() + 0.5) - x(points.get(0).x() - 0.5)));
            Path2D bars = new Path2D.Double();
            points.forEach(point -> bars.append(
                    new Rectangle2D.Double(x(point.x()) - wide / 2, y(point.y()), wide, area.getMaxY() - y(point.y())),
                    false));
            drawing.fill(bars, series.colour());
            return;
        }
        boolean steps = series.style() == Style.STEPS;
        drawing.add(new Mark.Figure(
                through(corners(points, Point::y, steps)),
                Ink.NONE,
                series.colour(),
                series.style() == Style.CURVE ? 1.8 : 1.4,
                series.style() == Style.DASHED));
        if (series.style() == Style.CURVE && points.size() <= MOST_DOTS || points.size() == 1) {
            points.forEach(point -> drawing.fill(Shapes.circle(x(point.x()), y(point.y()), 2.5), series.colour()));
        }
    }

    private List<Point2D> corners(List<Point> points, ToDoubleFunction<Point> value, boolean steps) {
        List<Point2D> corners = new ArrayList<>();
        for (Point point : points) {
            if (steps && !corners.isEmpty()) {
                corners.add(new Point2D.Double(
                        x(point.x()), corners.get(corners.size() - 1).getY()));
            }
            double level = value.applyAsDouble(point);
            corners.add(new Point2D.Double(x(point.x()), y(Double.isNaN(level) ? point.y() : level)));
        }
        return corners;
    }

    private static Path2D through(List<Point2D> corners) {
        return Shapes.lines(corners.stream()
                .flatMapToDouble(corner -> DoubleStream.of(corner.getX(), corner.getY()))
                .toArray());
    }

    private double x(double value) {
        return area.getMinX() + across.share(value) * area.getWidth();
    }

    private double y(double value) {
        return area.getMaxY() - up.share(value) * area.getHeight();
    }
}
