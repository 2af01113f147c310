package org.hindsight.design.internal;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.Type;
import org.hindsight.drawing.internal.diagram.Diagram;
import org.hindsight.drawing.internal.diagram.Layout;
import org.hindsight.drawing.internal.diagram.Link;
import org.hindsight.drawing.internal.diagram.Symbol;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;

/** Puts the shapes and lines of a Sirius diagram where the workbench's editor has them. */
final class Placement {
    private static final int SAMPLES = 200;
    /** The type that Sirius gives to the label beside a node. */
    private static final String LABEL = "5002";

    private final Network network;
    private final EObject notation;

    Placement(EObject diagram) {
        network = (Network) Views.target(diagram);
        notation = Views.many(diagram, "ownedAnnotationEntries").stream()
                .filter(entry -> "GMF_DIAGRAMS".equals(Views.get(entry, "source")))
                .map(entry -> Views.one(entry, "data"))
                .findFirst()
                .orElseThrow();
    }

    /** GMF's own diagram. */
    EObject notation() {
        return notation;
    }

    void placeAll(Map<Placed, Point2D> centres) {
        Diagram drawn = new Diagram(network, centres);
        shapes().forEach(shape -> place(shape, drawn));
        Views.many(notation, "edges").forEach(edge -> bend(edge, drawn));
    }

    /** Whether a shape was never placed, as when its queue was added in a table or a text editor. */
    boolean hasStrays() {
        return shapes().anyMatch(Placement::isStray) && Layout.canDraw(network);
    }

    /** Puts those shapes beside their neighbours, and leaves the others where they are. */
    void placeStrays() {
        Map<Placed, Point2D> known = new LinkedHashMap<>();
        shapes().filter(shape -> !isStray(shape) && shown(shape) instanceof Placed)
                .forEach(shape -> {
                    Point2D corner = corner(shape);
                    Point2D half = halfSize(shown(shape));
                    known.put(
                            (Placed) shown(shape),
                            new Point2D.Double(corner.getX() + half.getX(), corner.getY() + half.getY()));
                });
        Diagram drawn = new Diagram(network, Layout.around(network, known));
        shapes().filter(Placement::isStray).toList().forEach(shape -> place(shape, drawn));
    }

    private Stream<EObject> shapes() {
        return Views.many(notation, "children").stream().filter(shape -> shown(shape) != null);
    }

    private static EObject shown(EObject shape) {
        return Views.target(Views.one(shape, "element"));
    }

    private static boolean isStray(EObject shape) {
        return corner(shape).distance(0, 0) == 0;
    }

    private static Point2D corner(EObject shape) {
        EObject bounds = Views.one(shape, "layoutConstraint");
        return new Point2D.Double((Integer) Views.get(bounds, "x"), (Integer) Views.get(bounds, "y"));
    }

    private static Point2D halfSize(EObject element) {
        double size = element instanceof Route ? Pictures.CHOICE_SIZE : Pictures.ROUND_SIZE;
        return element instanceof Queue
                ? new Point2D.Double(Pictures.QUEUE_WIDTH / 2.0, Pictures.QUEUE_HEIGHT / 2.0)
                : new Point2D.Double(size / 2, size / 2);
    }

    private static void place(EObject shape, Diagram drawn) {
        EObject element = shown(shape);
        Point2D half = halfSize(element);
        Point2D centre = drawn.symbol(element)
                .<Point2D>map(symbol -> new Point2D.Double(symbol.x(), symbol.y()))
                .or(() -> link(drawn, element, null).map(stem -> stem.track().end()))
                .orElseGet(() -> {
                    Rectangle2D all = Shapes.union(drawn.symbols().stream().map(Symbol::box));
                    return new Point2D.Double(all.getX() + half.getX(), all.getMaxY() + 90);
                });
        EObject bounds = Views.one(shape, "layoutConstraint");
        Views.set(bounds, "x", (int) Math.round(centre.getX() - half.getX()));
        Views.set(bounds, "y", (int) Math.round(centre.getY() - half.getY()));
        placeLabel(shape);
    }

    /** For a shape that Sirius has just made. A point of choice goes beside the node that its route starts from. */
    static void settle(EObject shape) {
        placeLabel(shape);
        EObject bounds = Views.one(shape, "layoutConstraint");
        if (bounds != null && shown(shape) instanceof Route route) {
            originCorner(shape).forEach(origin -> {
                Point2D half = halfSize(route.eContainer());
                Views.set(bounds, "x", (int) (origin.getX() + 2 * half.getX()) + 4 * Layout.GRID);
                Views.set(bounds, "y", (int) (origin.getY() + half.getY()) - Pictures.CHOICE_SIZE / 2);
            });
        }
    }

    private static Stream<Point2D> originCorner(EObject choice) {
        return Views.many(choice.eContainer(), "children").stream()
                .filter(other ->
                        shown(other) != null && shown(other) == shown(choice).eContainer())
                .map(Placement::corner);
    }

    /** Where no line runs: underneath, but over a point of choice unless an exit is in the way there. */
    private static void placeLabel(EObject shape) {
        EObject element = shown(shape);
        Point2D half = halfSize(element);
        boolean isOver = element instanceof Route
                && (Views.one(shape, "layoutConstraint") == null
                        || originCorner(shape)
                                .allMatch(
                                        origin -> corner(shape).getY() < origin.getY() + Pictures.QUEUE_HEIGHT / 2.0));
        String text = Objects.toString(Views.get(Views.one(shape, "element"), "name"), "");
        double width = text.lines().mapToDouble(Type.SMALL::width).max().orElse(0);
        Views.many(shape, "children").stream()
                .filter(child -> LABEL.equals(Views.get(child, "type")))
                .map(label -> Views.one(label, "layoutConstraint"))
                .filter(Objects::nonNull)
                .forEach(label -> {
                    Views.set(label, "x", (int) (half.getX() - width / 2));
                    Views.set(label, "y", isOver ? -Pictures.CHOICE_SIZE : (int) (2 * half.getY()) + 1);
                });
    }

    private static Optional<Link> link(Diagram drawn, EObject owner, Destination queue) {
        return drawn.linksOf(owner).stream()
                .filter(link -> link.queue() == queue)
                .findFirst();
    }

    /** A line leaves on the right and arrives on the left. It is straight unless it has to go around something. */
    private static void bend(EObject edge, Diagram drawn) {
        EObject view = Views.one(edge, "element");
        Destination queue = shown(Views.one(edge, "target")) instanceof Route ? null : Views.queue(view);
        link(drawn, Views.target(view), queue).map(Link::track).ifPresent(track -> {
            Point2D from = track.at(0);
            Point2D to = track.end();
            List<Point2D> points = IntStream.rangeClosed(0, SAMPLES)
                    .mapToObj(step -> track.at((double) step / SAMPLES))
                    .toList();
            boolean isDirect = to.getX() > from.getX()
                    && drawn.symbols().stream()
                            .filter(symbol -> !Shapes.grown(symbol.box(), 2).contains(from)
                                    && symbol.element() != queue
                                    && symbol.element() != Views.target(view))
                            .noneMatch(symbol -> symbol.box().intersectsLine(new Line2D.Double(from, to)));
            anchor(edge, "sourceAnchor", "(1.0,0.5)");
            anchor(edge, "targetAnchor", "(0.0,0.5)");
            Views.parse(
                    Views.one(edge, "bendpoints"),
                    "points",
                    (isDirect ? List.of(from, to) : corners(points))
                            .stream()
                                    .map(point -> "[" + offset(point, from) + ", " + offset(point, to) + "]")
                                    .collect(Collectors.joining("$")));
        });
    }

    /** The few points of a course that a line needs, to stay within a pixel or two of all. */
    private static List<Point2D> corners(List<Point2D> course) {
        List<Point2D> corners = new ArrayList<>(List.of(course.get(0)));
        int start = 0;
        for (int end = 1; end < course.size(); end++) {
            Line2D line = new Line2D.Double(course.get(start), course.get(end));
            if (course.subList(start, end).stream().anyMatch(point -> line.ptSegDist(point) > 1)) {
                start = end - 1;
                corners.add(course.get(start));
            }
        }
        corners.add(course.get(course.size() - 1));
        return corners;
    }

    private static String offset(Point2D point, Point2D origin) {
        return Math.round(point.getX() - origin.getX()) + ", " + Math.round(point.getY() - origin.getY());
    }

    private static void anchor(EObject edge, String end, String place) {
        EObject anchor = EcoreUtil.create((EClass) edge.eClass().getEPackage().getEClassifier("IdentityAnchor"));
        Views.set(anchor, "id", place);
        Views.set(edge, end, anchor);
    }
}
