package org.hindsight.design.internal;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.Svg;
import org.hindsight.drawing.internal.Type;
import org.hindsight.drawing.internal.diagram.Emblems;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.QueueLoad;
import org.hindsight.model.edit.internal.Values;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;
import org.hindsight.ui.internal.Ui;

/**
 * The workbench's symbols as SVG files for Sirius. A picture's path says all that it shows, so a saved diagram can go
 * to another machine, and the file is drawn when it is first asked for.
 */
final class Pictures {
    // The sizes that the viewpoint gives to nodes, in tens of pixels there.
    static final int QUEUE_WIDTH = 100;
    static final int QUEUE_HEIGHT = 56;
    static final int ROUND_SIZE = 30;
    static final int CHOICE_SIZE = 20;
    static final int EXIT_WIDTH = 110;

    static final String FOLDER = "/" + Activator.BUNDLE + "/pictures/";
    private static final Pattern NAME = Pattern.compile(
            Pattern.quote(FOLDER)
                    + "(source|event|join|choice_(?:lose|block|wait)|exit_(?:level|low)_\\d[\\d.]{0,20}|queue(?:_\\d{1,3}){2}(?:(?:_\\d{1,3}){2})?)\\.svg");
    /** How far Sirius lets a bordered node reach into its parent. */
    private static final int OVERLAP = 8;
    /** Symbols look alike from so many servers, or places to wait, on. */
    private static final int MOST_COUNTED = 8;

    private static final int STEPS = 50;

    private final Path cache;
    private final Set<String> drawn = new HashSet<>();

    Pictures(Path cache) {
        this.cache = cache;
    }

    static String queue(Queue queue, Optional<QueueLoad> load) {
        Values values = Facts.of(queue).values();
        int places = Math.max(0, values.capacity(queue) - values.servers(queue));
        return path("queue_" + Math.min(MOST_COUNTED, values.servers(queue)) + "_" + Math.min(MOST_COUNTED, places)
                + load.map(shown -> "_" + step(shown.busy()) + "_" + step(shown.filled()))
                        .orElse(""));
    }

    /** For a source, a join or an event. */
    static String round(EObject element) {
        return path(element instanceof Source ? "source" : element instanceof Join ? "join" : "event");
    }

    static String choice(Route route) {
        return path("choice_" + route.getIfFull().getLiteral());
    }

    /** It bends out of the way of the queue's routes. A share that varies is shown as 1 is, with no number. */
    static String exit(Queue queue) {
        double share = Facts.of(queue).values().leftOver(queue);
        String digits = BigDecimal.valueOf(Double.isNaN(share) ? 1 : share)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
        return path("exit_" + (queue.getRoutes().isEmpty() ? "level_" : "low_") + digits);
    }

    /** A share that is unknown takes the step after the last. */
    private static long step(double share) {
        return Double.isNaN(share) ? STEPS + 1 : Math.round(STEPS * Math.max(0, Math.min(1, share)));
    }

    private static double share(String step) {
        return Integer.parseInt(step) > STEPS ? Double.NaN : Double.parseDouble(step) / STEPS;
    }

    private static String path(String name) {
        return FOLDER + name + ".svg";
    }

    /** Empty for a path that is not one of ours. */
    synchronized Optional<Path> file(String path) {
        Matcher name = NAME.matcher(path.startsWith("/") ? path : "/" + path);
        if (!name.matches()) {
            return Optional.empty();
        }
        Path file = cache.resolve(name.group(1) + ".svg");
        try {
            if (!drawn.contains(name.group(1))) {
                Files.writeString(file, svg(name.group(1).split("_")));
                drawn.add(name.group(1));
            }
        } catch (IOException | NumberFormatException failure) {
            Ui.log(failure);
            return Optional.empty();
        }
        return Optional.of(file);
    }

    private static String svg(String... parts) {
        NetworkFactory factory = NetworkFactory.eINSTANCE;
        Values values = new Values(factory.createNetwork());
        Rectangle2D page = Shapes.around(0, 0, 34, 34);
        Drawing drawing;
        switch (parts[0]) {
            case "queue" -> {
                Queue queue = factory.createQueue();
                queue.setServers(parts[1]);
                queue.setCapacity(String.valueOf(Integer.parseInt(parts[1]) + Integer.parseInt(parts[2])));
                QueueLoad load = parts.length > 3 ? new QueueLoad(share(parts[3]), share(parts[4]), 0) : null;
                drawing = Emblems.symbol(queue, values, load);
                page = Shapes.around(0, 0, QUEUE_WIDTH + 2, QUEUE_HEIGHT + 1.2);
            }
            case "choice" -> {
                Route route = factory.createRoute();
                route.setIfFull(IfFull.get(parts[1]));
                drawing = Emblems.choice(route);
                page = Shapes.around(0, 0, CHOICE_SIZE, CHOICE_SIZE);
            }
            case "exit" -> {
                boolean isLevel = parts[1].equals("level");
                drawing = Emblems.exit(new Point2D.Double(isLevel ? 36 : 26, isLevel ? 0 : 19))
                        .text(Captions.exit(Double.parseDouble(parts[2])), isLevel ? 33 : 44, 19, 0, Type.SMALL);
                page = new Rectangle2D.Double(-OVERLAP, -QUEUE_HEIGHT / 2.0, EXIT_WIDTH, QUEUE_HEIGHT);
            }
            case "join" -> drawing = Emblems.symbol(factory.createJoin(), values, null);
            case "source" -> drawing = Emblems.symbol(factory.createSource(), values, null);
            default -> drawing = Emblems.symbol(factory.createNetworkEvent(), values, null);
        }
        return Svg.of(drawing, parts[0], page, Ink.NONE);
    }
}
