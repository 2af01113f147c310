package org.hindsight.drawing.internal.diagram;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.Mark;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.Type;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.Diagnosis;
import org.hindsight.model.edit.internal.Elements;
import org.hindsight.model.edit.internal.QueueLoad;
import org.hindsight.model.edit.internal.Values;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.results.SteadyStateResult;

/** A network laid out: it draws itself, and says what lies at a point. Make a new one after each change. */
public final class Diagram {
    private static final double STROKE = 1.4;

    private final Map<Placed, Symbol> symbols = new LinkedHashMap<>();
    private final Values values;
    private final Links links;

    /** @param centres one for each source, queue, join and event, as from {@link Layout} */
    public Diagram(Network network, Map<Placed, Point2D> centres) {
        values = new Values(network);
        Elements.placed(network)
                .forEach(element -> symbols.put(element, new Symbol(element, centres.get(element), values)));
        links = new Links(symbols, values);
    }

    /** The picture of a network for which {@link Layout#canDraw} holds, with load and loss if there is a result. */
    public static Drawing picture(Network network, Optional<SteadyStateResult> result) {
        return new Diagram(network, Layout.of(network)).picture(result);
    }

    /** For a page: with a key to the colours, and with no problems marked. */
    public Drawing picture(Optional<SteadyStateResult> result) {
        Drawing drawing = draw(result.map(QueueLoad::of).orElse(Map.of()), Diagnosis.NONE);
        Rectangle2D page = drawing.page();
        result.ifPresent(shown -> drawing.add(key(shown, page.getX() + 16, page.getMaxY() + 8)));
        return drawing;
    }

    /** One line that explains the colours, from x rightward. */
    public static Drawing key(SteadyStateResult result, double x, double y) {
        Drawing key = new Drawing();
        for (int step = 0; step < 5; step++) {
            key.fill(new Rectangle2D.Double(x + 8 * step, y - 5, 8, 10), Ink.load(Math.pow(step / 4.0, 1 / 1.6)));
        }
        double next = entry("idle to busy", x + 45, y, key);
        key.fill(new Rectangle2D.Double(next, y - 5, 14, 10), Ink.tint(Ink.BLUE, 0.42));
        next = entry("mean length", next + 19, y, key);
        key.line(Shapes.lines(next, y, next + 14, y), Ink.RED, 2.2);
        String lost = result.getValues().isEmpty()
                ? ""
                : ": "
                        + Captions.share(MeasureValues.of(result, NetworkMeasure.LOSS_PROBABILITY)
                                .getEstimate()) + " of all customers";
        entry("loss" + lost, next + 20, y, key);
        return key;
    }

    private static double entry(String text, double x, double y, Drawing key) {
        key.text(text, x, y, 0, Type.SMALL);
        return x + Type.SMALL.width(text) + 16;
    }

    /** @param loads by the queue's name; empty without results */
    public Drawing draw(Map<String, QueueLoad> loads, Diagnosis diagnosis) {
        Drawing drawing = new Drawing();
        for (Links.Exit exit : links.exits()) {
            drawing.line(exit.track().path(), Ink.LINE, STROKE);
            Glyphs.arrow(exit.track().end(), Ink.LINE, drawing);
            Glyphs.exit(exit.track().end(), drawing);
            drawing.text(
                    exit.label().text(),
                    exit.label().box().getCenterX(),
                    exit.label().box().getCenterY(),
                    0.5,
                    Type.SMALL);
        }
        links.all().forEach(link -> draw(link, loads, drawing));
        links.choices().forEach((route, at) -> Glyphs.choice(at, colour(route), drawing));
        symbols.forEach((element, symbol) ->
                Glyphs.draw(symbol, values, element instanceof Queue ? loads.get(element.getName()) : null, drawing));
        for (Links.Tag tag : links.tags()) {
            int colour = colour(tag.owner());
            drawing.shape(Shapes.rounded(tag.box(), 8), Ink.PAPER, Ink.tint(colour, 0.35), 1);
            drawing.text(
                    tag.text(),
                    tag.box().getCenterX(),
                    tag.box().getCenterY(),
                    0.5,
                    Type.SMALL.in(colour == Ink.LINE ? Ink.TEXT : colour));
        }
        diagnosis.all().stream()
                .map(finding -> Elements.selectable(finding.element()))
                .distinct()
                .forEach(element -> badgePlace(element)
                        .ifPresent(at -> Glyphs.badge(
                                at.getX(), at.getY(), Diagnosis.hasErrors(diagnosis.about(element)), drawing)));
        return drawing;
    }

    private Optional<Point2D> badgePlace(EObject element) {
        if (symbols.containsKey(element)) {
            Rectangle2D body = symbols.get(element).body();
            return Optional.of(new Point2D.Double(body.getMinX() + 1, body.getCenterY() - Symbol.RADIUS + 4));
        }
        return labelBox(element)
                .<Point2D>map(box -> new Point2D.Double(box.getMinX() - 5, box.getCenterY()))
                .or(() -> linksOf(element).stream().findFirst().map(link -> link.track()
                        .at(0.5)));
    }

    static int colour(EObject owner) {
        return owner instanceof Route route ? (route.getIfFull() == IfFull.LOSE ? Ink.LINE : Ink.AMBER) : Ink.VIOLET;
    }

    private static void draw(Link link, Map<String, QueueLoad> loads, Drawing drawing) {
        double loss =
                link.queue() != null && link.owner() instanceof Route route ? gravity(route, link.queue(), loads) : 0;
        int colour = Ink.mix(colour(link.owner()), Ink.RED, Math.min(1, 1.3 * loss));
        boolean isFallback = link.owner() instanceof Route route
                && route.getChoose() == Choice.FIRST
                && route.getDestinations().indexOf(link.queue()) > 0;
        drawing.add(new Mark.Figure(
                link.track().path(),
                Ink.NONE,
                colour,
                STROKE + 0.8 * loss,
                isFallback || link.owner() instanceof NetworkEvent));
        Point2D end = link.track().end();
        if (link.queue() != null) {
            Glyphs.arrow(end, colour, drawing);
        }
        if (link.queue() != null && colour(link.owner()) == Ink.AMBER) {
            drawing.line(Shapes.lines(end.getX() - 13, end.getY() - 6, end.getX() - 13, end.getY() + 6), colour, 2.4);
        }
    }

    /** A route that looks for room loses customers only while all its destinations are full, and overflow only after the last. */
    public static double gravity(Route route, Destination queue, Map<String, QueueLoad> loads) {
        List<Destination> queues = route.getDestinations();
        if (route.getIfFull() != IfFull.LOSE
                || queue == route.eContainer()
                || route.getChoose() == Choice.FIRST && queue != queues.get(queues.size() - 1)) {
            return 0;
        }
        if (Parts.picksBlindly(route) || route.getChoose() == Choice.ALL) {
            queues = List.of(queue);
        }
        return queues.stream()
                .map(each -> loads.get(each.getName()))
                .mapToDouble(load -> load == null ? 0 : load.gravity())
                .min()
                .orElse(0);
    }

    /** A glow to go under the elements. */
    public Drawing highlight(Collection<? extends EObject> elements, int colour) {
        Drawing drawing = new Drawing();
        for (EObject element : elements) {
            if (symbols.containsKey(element)) {
                drawing.shape(
                        Shapes.rounded(Shapes.grown(symbols.get(element).box(), 5), 8),
                        Ink.translucent(colour, 0.07),
                        Ink.translucent(colour, 0.7),
                        1.2);
            } else {
                linksOf(element).forEach(link -> drawing.line(link.track().path(), Ink.tint(colour, 0.3), 8));
            }
        }
        return drawing;
    }

    public Collection<Symbol> symbols() {
        return symbols.values();
    }

    public Optional<Symbol> symbol(EObject element) {
        return Optional.ofNullable(symbols.get(element));
    }

    public List<Link> linksOf(EObject owner) {
        return links.all().stream().filter(link -> link.owner() == owner).toList();
    }

    /** Around a route's label, if it has one. */
    public Optional<Rectangle2D> labelBox(EObject owner) {
        return links.tags().stream()
                .filter(tag -> tag.owner() == owner)
                .map(Links.Tag::box)
                .findFirst();
    }

    /** Around a symbol or a route; empty for what the diagram does not show. */
    public Optional<Rectangle2D> boxOf(EObject element) {
        return symbol(element).map(Symbol::box).or(() -> linksOf(element).stream()
                .map(link -> link.track().bounds())
                .reduce(Rectangle2D::createUnion));
    }

    /** The symbol or route at a point. An exit counts as its queue. */
    public Optional<EObject> elementAt(Point2D point, double tolerance) {
        Rectangle2D near = Shapes.around(point.getX(), point.getY(), 2 * tolerance, 2 * tolerance);
        return Stream.<Stream<? extends EObject>>of(
                        links.tags().stream()
                                .filter(tag -> tag.box().contains(point))
                                .map(Links.Tag::owner),
                        symbols().stream()
                                .filter(symbol -> symbol.body().contains(point))
                                .map(Symbol::element),
                        links.all().stream()
                                .filter(link -> link.track().crosses(near))
                                .sorted(Comparator.comparingDouble(
                                        link -> link.track().distance(point)))
                                .map(Link::owner),
                        symbolAt(point).stream(),
                        links.exits().stream()
                                .filter(exit -> exit.track().distance(point) < 14
                                        || exit.label().box().contains(point))
                                .map(Links.Exit::queue))
                .<EObject>flatMap(found -> found)
                .findFirst();
    }

    /** The source, queue, join or event at a point, captions included. */
    public Optional<Placed> symbolAt(Point2D point) {
        return symbols().stream()
                .filter(symbol -> symbol.box().contains(point))
                .map(Symbol::element)
                .reduce((under, over) -> over);
    }
}
