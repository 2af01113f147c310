package org.hindsight.drawing.internal.diagram;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.Type;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.Values;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Queue;

/** Where the parts of a source, queue, join or event stand around its centre. */
public final class Symbol {
    static final double RADIUS = 16;
    static final double LINE_HEIGHT = 14;

    private static final double QUEUE_HALF_WIDTH = 50;
    private static final double LONGEST_TITLE = 170;
    private static final double LONGEST_DETAIL = 150;
    /** Kept free under each queue for its results, so that nothing moves when they come. */
    private static final double RESULTS_HEIGHT = 20;

    private static final double RESULTS_WIDTH = 124;

    private final Placed element;
    private final Point2D centre;
    private final String title;
    private final List<String> details;
    private final int servers;
    private final Rectangle2D body;
    private final Rectangle2D box;

    Symbol(Placed element, Point2D centre, Values values) {
        this.element = element;
        this.centre = centre;
        title = Type.TITLE.fit(Captions.title(element), LONGEST_TITLE);
        details = Captions.details(element, values).stream()
                .map(line -> Type.SMALL.fit(line, LONGEST_DETAIL))
                .toList();
        servers = element instanceof Queue queue ? values.servers(queue) : 0;
        body = Shapes.around(x(), y(), 2 * (servers > 0 ? QUEUE_HALF_WIDTH : RADIUS), servers > 1 ? 52 : 2 * RADIUS);
        double width = Math.max(
                servers > 0 ? RESULTS_WIDTH : body.getWidth(),
                Math.max(
                        Type.TITLE.width(title),
                        details.stream().mapToDouble(Type.SMALL::width).max().orElse(0)));
        double top = titleY() - 9;
        double bottom = detailY(details.size()) - LINE_HEIGHT / 2 + (servers > 0 ? RESULTS_HEIGHT : 0);
        box = new Rectangle2D.Double(x() - width / 2, top, width, bottom - top);
    }

    public Placed element() {
        return element;
    }

    public double x() {
        return centre.getX();
    }

    public double y() {
        return centre.getY();
    }

    /** Around the symbol and its captions. */
    public Rectangle2D box() {
        return box;
    }

    /** Around the symbol alone. */
    public Rectangle2D body() {
        return body;
    }

    public Point2D inlet() {
        return new Point2D.Double(body.getMinX(), y());
    }

    public Point2D outlet() {
        return new Point2D.Double(body.getMaxX(), y());
    }

    public double titleY() {
        return body.getMinY() - 12;
    }

    double detailY(int line) {
        return body.getMaxY() + 12 + line * LINE_HEIGHT;
    }

    String title() {
        return title;
    }

    List<String> details() {
        return details;
    }

    int servers() {
        return servers;
    }
}
