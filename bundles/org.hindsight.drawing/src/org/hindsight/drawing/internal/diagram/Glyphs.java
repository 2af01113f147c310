package org.hindsight.drawing.internal.diagram;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.Type;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.QueueLoad;
import org.hindsight.model.edit.internal.Values;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Source;

/** Draws sources, queues, joins and events as queueing theory does: a buffer open to the left, and a circle for each server. */
final class Glyphs {
    private static final double STROKE = 1.6;
    private static final double BUFFER = 64;
    private static final double SLOT = 8;
    private static final int MOST_SLOTS = 7;
    private static final Type PILL = new Type(10, false, Ink.TEXT);

    private Glyphs() {}

    /** @param load null without results */
    static void draw(Symbol symbol, Values values, QueueLoad load, Drawing drawing) {
        body(symbol, values, load, drawing);
        drawing.text(symbol.title(), symbol.x(), symbol.titleY(), 0.5, Type.TITLE);
        for (int line = 0; line < symbol.details().size(); line++) {
            drawing.text(symbol.details().get(line), symbol.x(), symbol.detailY(line), 0.5, Type.SMALL);
        }
        if (load != null) {
            results(symbol, load, drawing);
        }
    }

    static void body(Symbol symbol, Values values, QueueLoad load, Drawing drawing) {
        double x = symbol.x();
        double y = symbol.y();
        double r = Symbol.RADIUS;
        if (symbol.element() instanceof Queue queue) {
            buffer(symbol, Math.max(0, values.capacity(queue) - symbol.servers()), load, drawing);
            servers(symbol, load == null ? Ink.tint(Ink.BLUE, 0.16) : Ink.load(load.busy()), drawing);
        } else if (symbol.element() instanceof Join) {
            drawing.shape(
                    Shapes.polygon(x - r, y - r, x + r, y, x - r, y + r),
                    Ink.tint(Ink.BLUE, 0.16),
                    Ink.OUTLINE,
                    STROKE);
        } else if (symbol.element() instanceof Source) {
            drawing.shape(Shapes.circle(x, y, r), Ink.tint(Ink.TEAL, 0.14), Ink.TEAL, STROKE);
            Path2D lambda = Shapes.lines(x - 5, y - 8);
            lambda.quadTo(x - 2, y - 8.5, x - 0.8, y - 4.5);
            lambda.lineTo(x + 5, y + 8);
            lambda.append(Shapes.lines(x + 0.3, y - 2, x - 5, y + 8), false);
            drawing.line(lambda, Ink.TEAL, 1.9);
        } else {
            drawing.shape(
                    Shapes.polygon(x - r, y, x - 8, y - 14, x + 8, y - 14, x + r, y, x + 8, y + 14, x - 8, y + 14),
                    Ink.tint(Ink.VIOLET, 0.13),
                    Ink.VIOLET,
                    STROKE);
            drawing.fill(
                    Shapes.polygon(
                            x + 2, y - 9, x - 5.5, y + 1.5, x - 0.8, y + 1.5, x - 2, y + 9, x + 5.5, y - 1.5, x + 0.8,
                            y - 1.5),
                    Ink.VIOLET);
        }
    }

    private static void buffer(Symbol symbol, int places, QueueLoad load, Drawing drawing) {
        double left = symbol.inlet().getX();
        double right = left + BUFFER;
        double top = symbol.y() - Symbol.RADIUS;
        double bottom = symbol.y() + Symbol.RADIUS;
        drawing.fill(new Rectangle2D.Double(left, top, BUFFER, bottom - top), Ink.tint(Ink.OUTLINE, 0.04));
        if (load != null && load.filled() > 0) {
            double width = BUFFER * Math.min(1, load.filled());
            drawing.fill(new Rectangle2D.Double(right - width, top, width, bottom - top), Ink.tint(Ink.BLUE, 0.42));
        }
        Path2D slots = new Path2D.Double();
        for (int slot = 1; slot <= Math.min(places, MOST_SLOTS); slot++) {
            slots.append(Shapes.lines(right - slot * SLOT, top, right - slot * SLOT, bottom), false);
        }
        if (places > 0) {
            drawing.line(slots, Ink.tint(Ink.OUTLINE, 0.6), 1);
        }
        drawing.line(Shapes.lines(left, top, right, top, right, bottom, left, bottom), Ink.OUTLINE, STROKE);
    }

    /** Up to three are drawn; dots stand for more. */
    private static void servers(Symbol symbol, int fill, Drawing drawing) {
        double left = symbol.inlet().getX() + BUFFER;
        double right = symbol.outlet().getX();
        double y = symbol.y();
        int count = symbol.servers();
        double radius = count == 1 ? Symbol.RADIUS : count == 2 ? 10 : 7.5;
        double x = count == 1 ? right - radius : (left + right) / 2;
        double[] drops = count == 1
                ? new double[] {0}
                : count == 2 ? new double[] {-13, 13} : count == 3 ? new double[] {-18, 0, 18} : new double[] {-18, 18};
        for (double drop : drops) {
            drawing.line(Shapes.lines(left, y, x, y + drop, right, y), Ink.OUTLINE, 1.1);
        }
        for (double drop : drops) {
            drawing.shape(Shapes.circle(x, y + drop, radius), fill, Ink.OUTLINE, STROKE);
        }
        for (int dot = -1; count > 3 && dot <= 1; dot++) {
            drawing.fill(Shapes.circle(x, y + 4.5 * dot, 1.2), Ink.OUTLINE);
        }
    }

    private static void results(Symbol symbol, QueueLoad load, Drawing drawing) {
        String busy = "busy " + Captions.share(load.busy());
        String full = "full " + Captions.share(load.full());
        double busyWidth = PILL.width(busy) + 10;
        double fullWidth = PILL.width(full) + 10;
        double y = symbol.detailY(symbol.details().size()) + 4;
        double left = symbol.x() - (busyWidth + 3 + fullWidth) / 2;
        pill(busy, Shapes.around(left + busyWidth / 2, y, busyWidth, 16), Ink.load(load.busy()), Ink.TEXT, drawing);
        boolean isGrave = load.gravity() > 0.8;
        int fill = isGrave ? Ink.RED : Ink.mix(Ink.GRID, Ink.tint(Ink.RED, 0.55), load.gravity());
        pill(
                full,
                Shapes.around(left + busyWidth + 3 + fullWidth / 2, y, fullWidth, 16),
                fill,
                isGrave ? Ink.PAPER : Ink.TEXT,
                drawing);
    }

    private static void pill(String text, Rectangle2D box, int fill, int colour, Drawing drawing) {
        drawing.fill(Shapes.rounded(box, 8), fill).text(text, box.getCenterX(), box.getCenterY(), 0.5, PILL.in(colour));
    }

    static void choice(Point2D at, int colour, Drawing drawing) {
        double x = at.getX();
        double y = at.getY();
        double r = Links.CHOICE_RADIUS;
        drawing.shape(Shapes.polygon(x - r, y, x, y - r, x + r, y, x, y + r), Ink.PAPER, colour, 1.6);
    }

    static void exit(Point2D end, Drawing drawing) {
        drawing.shape(Shapes.circle(end.getX() + 7, end.getY(), 7), Ink.PAPER, Ink.LINE, 1.4);
        drawing.fill(Shapes.circle(end.getX() + 7, end.getY(), 3.6), Ink.LINE);
    }

    static void arrow(Point2D tip, int colour, Drawing drawing) {
        double x = tip.getX();
        double y = tip.getY();
        drawing.shape(Shapes.polygon(x, y, x - 8.5, y - 3.8, x - 8.5, y + 3.8), colour, colour, 1);
    }

    /** A red cross for an error, and an amber exclamation mark for a warning. */
    static void badge(double x, double y, boolean isError, Drawing drawing) {
        if (isError) {
            drawing.shape(Shapes.circle(x, y, 8), Ink.RED, Ink.PAPER, 1.5);
            drawing.line(Shapes.lines(x - 2.7, y - 2.7, x + 2.7, y + 2.7), Ink.PAPER, 1.8);
            drawing.line(Shapes.lines(x - 2.7, y + 2.7, x + 2.7, y - 2.7), Ink.PAPER, 1.8);
        } else {
            drawing.shape(Shapes.polygon(x, y - 9, x + 9.5, y + 7, x - 9.5, y + 7), 0xfff5b82e, Ink.PAPER, 1.5);
            drawing.line(Shapes.lines(x, y - 3, x, y + 1), Ink.TEXT, 1.6).fill(Shapes.circle(x, y + 4, 1), Ink.TEXT);
        }
    }
}
