package org.hindsight.drawing.internal.diagram;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.Type;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.Kinds;
import org.hindsight.model.edit.internal.Values;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Route;

/** Lays out all that lies between the symbols: lines, points of choice, exits and their labels. */
final class Links {
    static final double LONGEST_LABEL = 150;
    static final double CHOICE_RADIUS = 8;

    private static final int MOST_WITH_CARE = 600;
    private static final double[] LABEL_SHARES = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82};

    private final Map<Placed, Symbol> symbols;
    private final Router router;
    private final boolean takesCare;
    private final List<Link> links = new ArrayList<>();
    private final Map<Route, Point2D> choices = new LinkedHashMap<>();
    private final List<Exit> exits = new ArrayList<>();
    private final List<Tag> tags = new ArrayList<>();
    private final List<Rectangle2D> occupied = new ArrayList<>();

    /** Where customers leave the network after a queue or a join. */
    record Exit(Destination queue, Track track, Tag label) {}

    record Tag(EObject owner, String text, Rectangle2D box) {}

    /** A link before it has a course. */
    private record Wish(EObject owner, Destination queue, Symbol origin, Point2D from, Symbol target) {}

    Links(Map<Placed, Symbol> symbols, Values values) {
        this.symbols = symbols;
        symbols.values().forEach(symbol -> occupied.add(symbol.box()));
        List<Wish> wishes = new ArrayList<>();
        symbols.values().forEach(symbol -> wish(symbol, wishes));
        takesCare = wishes.size() <= MOST_WITH_CARE;
        router = new Router(List.copyOf(symbols.values()), takesCare);
        wishes.stream()
                .collect(Collectors.groupingBy(Wish::target, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::lead);
        choices.forEach(this::labelChoice);
        for (Symbol symbol : symbols.values()) {
            if (symbol.element() instanceof Destination queue && values.hasExit(queue)) {
                addExit(queue, Captions.exit(values.leftOver(queue)));
            }
        }
        links.forEach(this::label);
    }

    List<Link> all() {
        return links;
    }

    Map<Route, Point2D> choices() {
        return choices;
    }

    List<Exit> exits() {
        return exits;
    }

    List<Tag> tags() {
        return tags;
    }

    private void wish(Symbol symbol, List<Wish> wishes) {
        if (symbol.element() instanceof NetworkEvent event) {
            for (Destination queue : event.getQueues()) {
                Symbol other = symbols.get(queue);
                boolean isTaken = Kinds.takesFrom(event, queue);
                wishes.add(
                        isTaken
                                ? new Wish(event, queue, other, other.outlet(), symbol)
                                : new Wish(event, queue, symbol, symbol.outlet(), other));
            }
            return;
        }
        List<Route> routes = new ArrayList<>(((Node) symbol.element()).getRoutes());
        routes.sort(Comparator.comparingDouble(this::meanLevel));
        for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            Point2D from = symbol.outlet();
            if (route.getDestinations().size() > 1) {
                double reach = Math.max(42, Math.min(LONGEST_LABEL, Type.SMALL.width(Captions.route(route))) / 2 + 14)
                        + (routes.size() > 1 ? 20 : 0);
                from = new Point2D.Double(
                        Math.min(symbol.box().getMaxX() + reach, beforeDestinations(symbol, route)),
                        symbol.y() + (i - (routes.size() - 1) / 2.0) * 90);
                choices.put(route, from);
                occupied.add(Shapes.around(from.getX(), from.getY(), 2 * CHOICE_RADIUS, 2 * CHOICE_RADIUS));
                links.add(new Link(route, null, Router.curve(symbol.outlet(), from)));
            }
            for (Destination queue : route.getDestinations()) {
                wishes.add(new Wish(route, queue, symbol, from, symbols.get(queue)));
            }
        }
    }

    /** The furthest that a point of choice may stand, if its branches are to lead on and not back. */
    private double beforeDestinations(Symbol origin, Route route) {
        double start = origin.outlet().getX();
        return start
                + 0.45
                        * route.getDestinations().stream()
                                .mapToDouble(queue -> symbols.get(queue).inlet().getX() - start)
                                .filter(gap -> gap > 40)
                                .min()
                                .orElse(Double.MAX_VALUE);
    }

    private double meanLevel(Route route) {
        return route.getDestinations().stream()
                .mapToDouble(queue -> symbols.get(queue).y())
                .average()
                .orElse(0);
    }

    /** Spreads the links that end at one queue over its mouth, in the order in which they come from above. */
    private void lead(Symbol target, List<Wish> arriving) {
        arriving.sort(Comparator.comparingDouble(wish -> approach(wish, target)));
        double gap = target.element() instanceof Destination && arriving.size() > 1
                ? Math.min(12, 22.0 / (arriving.size() - 1))
                : 0;
        for (int i = 0; i < arriving.size(); i++) {
            Wish wish = arriving.get(i);
            Point2D to =
                    new Point2D.Double(target.inlet().getX() - 1, target.y() + (i - (arriving.size() - 1) / 2.0) * gap);
            links.add(new Link(wish.owner(), wish.queue(), router.between(wish.origin(), wish.from(), target, to)));
        }
    }

    /** A link that comes back arrives outermost, on its own side. */
    private static double approach(Wish wish, Symbol target) {
        double drop = wish.from().getY() - target.y();
        boolean comesBack = wish.from().getX() > target.inlet().getX() - Router.LEAST_FORWARD;
        return comesBack ? (drop > 30 ? 1e9 : -1e9) : drop;
    }

    private void addExit(Destination queue, String text) {
        Symbol symbol = symbols.get(queue);
        double width = Type.SMALL.width(text) + 2;
        Exit best = null;
        double least = Double.MAX_VALUE;
        for (int drop : new int[] {0, 38, -38, 62, -62}) {
            Point2D end = new Point2D.Double(
                    Math.max(
                            symbol.outlet().getX() + 42,
                            drop == 0 ? symbol.x() : symbol.box().getMaxX() + width / 2 - 3),
                    symbol.y() + drop);
            Rectangle2D label = Shapes.around(end.getX() + 7, end.getY() + (drop < 0 ? -17 : 17), width, 13);
            double cost = clash(label, null)
                    + 4 * clash(Shapes.around(end.getX() + 3, end.getY(), 26, 20), null)
                    + Math.abs(drop) / 100.0;
            if (cost < least) {
                least = cost;
                best = new Exit(queue, Router.curve(symbol.outlet(), end), new Tag(queue, text, label));
            }
        }
        exits.add(best);
        occupied.add(best.label().box());
        occupied.add(Shapes.around(best.track().end().getX(), best.track().end().getY(), 30, 16));
    }

    private void labelChoice(Route route, Point2D at) {
        String text = Type.SMALL.fit(Captions.route(route), LONGEST_LABEL);
        double shift = Type.SMALL.width(text) / 2;
        tag(
                route,
                text,
                null,
                DoubleStream.of(0, -shift / 2, shift / 2, -shift, shift).boxed().flatMap(dx -> Stream.of(
                                -19, 19, -28, 28)
                        .map(dy -> new Point2D.Double(at.getX() + dx, at.getY() + dy))));
    }

    private void label(Link link) {
        String text = "";
        if (link.owner() instanceof Route route && link.queue() != null) {
            text = route.getDestinations().size() > 1 ? Captions.order(route, link.queue()) : Captions.route(route);
        } else if (link.owner() instanceof NetworkEvent event) {
            text = Captions.role(event, link.queue());
        }
        if (!text.isEmpty()) {
            tag(
                    link.owner(),
                    Type.SMALL.fit(text, LONGEST_LABEL),
                    link,
                    Arrays.stream(LABEL_SHARES).mapToObj(link.track()::at));
        }
    }

    /** Puts a label at the first of the places where it covers least. */
    private void tag(EObject owner, String text, Link own, Stream<Point2D> places) {
        Rectangle2D best = null;
        double least = Double.MAX_VALUE;
        for (Iterator<Point2D> next = places.iterator(); next.hasNext() && least > 0; ) {
            Point2D place = next.next();
            Rectangle2D box = Shapes.around(place.getX(), place.getY(), Type.SMALL.width(text) + 10, 16);
            double cost = clash(box, own);
            if (cost < least) {
                least = cost;
                best = box;
            }
        }
        tags.add(new Tag(owner, text, best));
        occupied.add(best);
    }

    /** Covering text is much worse than covering a line. */
    private double clash(Rectangle2D box, Link own) {
        if (!takesCare) {
            return 0;
        }
        double cost = 0;
        for (Rectangle2D other : occupied) {
            cost += other.intersects(box) ? 10 + other.createIntersection(box).getWidth() : 0;
        }
        for (Link link : links) {
            cost += link != own && link.track().crosses(box) ? 3 : 0;
        }
        for (Exit exit : exits) {
            cost += exit.track().crosses(box) ? 3 : 0;
        }
        return cost;
    }
}
