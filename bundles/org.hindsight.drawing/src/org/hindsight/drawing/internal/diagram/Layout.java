package org.hindsight.drawing.internal.diagram;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.alg.layered.options.WrappingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.Type;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.Elements;
import org.hindsight.model.edit.internal.Kinds;
import org.hindsight.model.edit.internal.Values;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Route;

/** Gives symbols their centres: the model's own positions, or those of ELK's layered algorithm. */
public final class Layout {
    public static final int MOST_SYMBOLS = 1000;
    public static final int MOST_LINKS = 4000;
    public static final int GRID = 10;

    /** A thin diagram that is wider than so many pixels is folded into rows. */
    private static final int FOLDED_FROM = 2600;
    /** Up to so many symbols get ELK's slower and better placement. */
    private static final int MOST_WITH_CARE = 130;
    /** Every symbol gets the same room above and below its centre, so that those in a row line up. */
    private static final int ABOVE = 50;

    private static final int BELOW = 80;
    /** Beyond this many links ELK gets only enough of them to hold the network together, which keeps it quick. */
    private static final int MOST_ARRANGED_LINKS = 400;

    private Layout() {}

    /** Whether the network is small enough for a diagram. */
    public static boolean canDraw(Network network) {
        List<Placed> elements = Elements.placed(network);
        return elements.size() <= MOST_SYMBOLS
                && elements.stream()
                                .mapToInt(element -> Elements.linked(element).size())
                                .sum()
                        <= MOST_LINKS;
    }

    /** The model's positions. If it has none it is arranged; if some are missing they go near their neighbours. */
    public static Map<Placed, Point2D> of(Network network) {
        Map<Placed, Point2D> centres = new LinkedHashMap<>();
        List<Placed> elements = Elements.placed(network);
        elements.stream()
                .filter(element -> element.getPosition() != null)
                .forEach(element -> centres.put(
                        element,
                        new Point2D.Double(
                                element.getPosition().getX(),
                                element.getPosition().getY())));
        return around(network, centres);
    }

    /** The same, from positions that are kept elsewhere than in the model. */
    public static Map<Placed, Point2D> around(Network network, Map<Placed, Point2D> known) {
        if (known.isEmpty()) {
            return arranged(network);
        }
        Map<Placed, Point2D> centres = new LinkedHashMap<>(known);
        Elements.placed(network).stream()
                .filter(element -> !known.containsKey(element))
                .forEach(element -> centres.put(element, free(beside(element, centres), centres.values())));
        return centres;
    }

    private static Point2D beside(Placed element, Map<Placed, Point2D> centres) {
        for (Map.Entry<Placed, Point2D> other : centres.entrySet()) {
            int side = Elements.linked(other.getKey()).contains(element)
                    ? 1
                    : Elements.linked(element).contains(other.getKey()) ? -1 : 0;
            if (side != 0) {
                return new Point2D.Double(
                        other.getValue().getX() + side * 240, other.getValue().getY());
            }
        }
        return centres.values().iterator().next();
    }

    /** The point itself, or the first place under it that is clear of the other symbols. */
    public static Point2D free(Point2D wanted, Collection<Point2D> taken) {
        Point2D spot = (Point2D) wanted.clone();
        while (taken.stream()
                .anyMatch(other ->
                        Math.abs(other.getX() - spot.getX()) < 130 && Math.abs(other.getY() - spot.getY()) < 130)) {
            spot.setLocation(spot.getX(), spot.getY() + 3 * GRID);
        }
        return spot;
    }

    public static int snapped(double coordinate) {
        return (int) Math.round(coordinate / GRID) * GRID;
    }

    /** From left to right in the direction of flow, whatever positions the model has. */
    public static Map<Placed, Point2D> arranged(Network network) {
        Map<Placed, Point2D> centres = arranged(network, false);
        Rectangle2D extent = Shapes.union(
                centres.values().stream().map(at -> Shapes.around(at.getX(), at.getY(), 1, ABOVE + BELOW)));
        return extent.getWidth() > Math.max(FOLDED_FROM, 3 * extent.getHeight()) ? arranged(network, true) : centres;
    }

    private static Map<Placed, Point2D> arranged(Network network, boolean folds) {
        Map<Placed, Point2D> centres = new LinkedHashMap<>();
        List<Placed> elements = Elements.placed(network);
        if (elements.isEmpty()) {
            return centres;
        }
        ElkNode graph = graph(elements.size(), folds);
        Values values = new Values(network);
        Map<Placed, ElkNode> nodes = new HashMap<>();
        Map<Placed, Symbol> symbols = new HashMap<>();
        for (Placed element : elements) {
            symbols.put(element, new Symbol(element, new Point2D.Double(), values));
            nodes.put(element, node(graph, symbols.get(element)));
        }
        Set<List<Placed>> links = links(network);
        Set<Placed> reached = new HashSet<>();
        for (List<Placed> link : links) {
            if (reached.add(link.get(1)) || links.size() <= MOST_ARRANGED_LINKS) {
                ElkGraphUtil.createSimpleEdge(
                        nodes.get(link.get(0)).getPorts().get(1),
                        nodes.get(link.get(1)).getPorts().get(0));
            }
        }
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
        for (Placed element : elements) {
            Rectangle2D box = symbols.get(element).box();
            ElkNode node = nodes.get(element);
            centres.put(element, new Point2D.Double(snapped(node.getX() - box.getX()), snapped(node.getY() + ABOVE)));
        }
        return centres;
    }

    private static Set<List<Placed>> links(Network network) {
        Set<List<Placed>> links = new LinkedHashSet<>();
        for (Placed element : Elements.placed(network)) {
            for (Destination queue : Elements.linked(element)) {
                boolean isTaken = element instanceof NetworkEvent event && Kinds.takesFrom(event, queue);
                if (queue != element) {
                    links.add(isTaken ? List.of(queue, element) : List.of(element, queue));
                }
            }
        }
        return links;
    }

    private static ElkNode graph(int size, boolean folds) {
        Elk.start();
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 10.0);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 50.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 40.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 10.0);
        if (folds) {
            graph.setProperty(LayeredOptions.WRAPPING_STRATEGY, WrappingStrategy.MULTI_EDGE);
        } else if (size > MOST_WITH_CARE) {
            graph.setProperty(LayeredOptions.THOROUGHNESS, 2);
        } else {
            graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_EDGES);
            graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        }
        return graph;
    }

    /** As wide as the symbol and whatever its routes need beside it: labels, an exit, a point of choice. */
    private static ElkNode node(ElkNode graph, Symbol symbol) {
        List<Route> routes = symbol.element() instanceof Node origin ? origin.getRoutes() : List.of();
        double room = routes.stream()
                .mapToDouble(route -> Math.min(Links.LONGEST_LABEL, Type.SMALL.width(Captions.route(route)))
                                / (route.getDestinations().size() > 1 ? 2 : 1)
                        + (route.getDestinations().size() > 1 ? 60 + 20 * Math.min(3, routes.size()) : 0))
                .max()
                .orElse(0);
        boolean forks = routes.stream().anyMatch(route -> route.getProbability() != null);
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(
                symbol.box().getWidth() + Math.max(symbol.servers() > 0 ? 50 : 40, room + 8) + (forks ? 30 : 0),
                ABOVE + BELOW);
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        for (PortSide side : List.of(PortSide.WEST, PortSide.EAST)) {
            ElkPort port = ElkGraphUtil.createPort(node);
            port.setProperty(LayeredOptions.PORT_SIDE, side);
            port.setLocation(side == PortSide.WEST ? 0 : node.getWidth(), ABOVE);
        }
        return node;
    }

    /** ELK finds its options through a service loader, which under OSGi sees only ELK's core. */
    private static final class Elk {
        private static boolean isStarted;

        static synchronized void start() {
            if (!isStarted) {
                LayoutMetaDataService service = LayoutMetaDataService.getInstance(Layout.class.getClassLoader());
                if (service.getAlgorithmData(LayeredOptions.ALGORITHM_ID) == null) {
                    service.registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
                }
                isStarted = true;
            }
        }
    }
}
