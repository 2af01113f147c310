package org.hindsight.drawing.internal.diagram;

import java.awt.geom.Point2D;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.model.edit.internal.QueueLoad;
import org.hindsight.model.edit.internal.Values;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Route;

/** The parts of a diagram one by one, about the origin, for an editor that lays them out and labels them itself. */
public final class Emblems {
    private static final Point2D ORIGIN = new Point2D.Double();

    private Emblems() {}

    /** @param load null without results */
    public static Drawing symbol(Placed element, Values values, QueueLoad load) {
        Drawing drawing = new Drawing();
        Glyphs.body(new Symbol(element, ORIGIN, values), values, load, drawing);
        return drawing;
    }

    /** The point at which a route chooses among its destinations. */
    public static Drawing choice(Route route) {
        Drawing drawing = new Drawing();
        Glyphs.choice(ORIGIN, Diagram.colour(route), drawing);
        return drawing;
    }

    /** The way out of the network, from the origin to a point. */
    public static Drawing exit(Point2D end) {
        Drawing drawing = new Drawing().line(Router.curve(ORIGIN, end).path(), Ink.LINE, 1.4);
        Glyphs.arrow(end, Ink.LINE, drawing);
        Glyphs.exit(end, drawing);
        return drawing;
    }
}
