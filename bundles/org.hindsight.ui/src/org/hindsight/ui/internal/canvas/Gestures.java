package org.hindsight.ui.internal.canvas;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.diagram.Link;
import org.hindsight.drawing.internal.diagram.Symbol;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.Edits;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Route;
import org.hindsight.ui.internal.EditedModel;
import org.hindsight.ui.internal.Ui;

/** Turns what the mouse does on the diagram into selections and edits. */
final class Gestures {
    private static final int SLACK = 4;
    private static final double HANDLE = 7;

    private final EditedModel editor;
    private final DiagramView view;
    private final Palette palette;
    private final DiagramEdits edits;
    private final LabelEditor labels;
    private Point2D pointer = new Point2D.Double();
    private Point pressed = new Point(0, 0);
    private boolean hasMoved;
    private Drag drag;

    /** What goes on from a press of the button until it is let go. */
    private interface Drag {
        void move(Event event);

        /** @return false to go on until the next click */
        default boolean finish() {
            return true;
        }
    }

    Gestures(EditedModel editor, DiagramView view, Palette palette, DiagramEdits edits, LabelEditor labels) {
        this.editor = editor;
        this.view = view;
        this.palette = palette;
        this.edits = edits;
        this.labels = labels;
        Canvas canvas = view.canvas();
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseExit, event -> view.showFeedback(new Drawing()));
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && drag == null || drag instanceof Move) {
                drag = null;
                under().ifPresent(element -> Ui.later(() -> labels.open(element)));
            }
        });
        canvas.addListener(SWT.MenuDetect, this::selectForMenu);
        canvas.addListener(SWT.MouseVerticalWheel, this::roll);
        canvas.addListener(SWT.MouseHorizontalWheel, event -> view.pan(14 * event.count, 0));
        palette.onChoice(() -> {
            abandon();
            view.showHint(palette.tool().hint(), Ink.BLUE);
            canvas.setCursor(
                    palette.tool() == Tool.SELECT ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        });
        palette.onDrop(canvas, (tool, at) -> create(tool, view.toDiagram(at.x, at.y)));
    }

    Point2D pointer() {
        return pointer;
    }

    /** Ends whatever is being dragged, with no edit. */
    void abandon() {
        if (drag instanceof Move && hasMoved) {
            view.preview(view.centres());
        }
        drag = null;
        view.showFeedback(new Drawing());
    }

    void cancel() {
        if (drag == null && palette.tool() == Tool.SELECT) {
            editor.selection().select(List.of());
        }
        palette.choose(Tool.SELECT);
    }

    void create(Tool tool, Point2D at) {
        palette.choose(Tool.SELECT);
        view.canvas().setFocus();
        edits.create(tool, at);
    }

    private Optional<EObject> under() {
        return view.diagram().elementAt(pointer, SLACK / view.zoom());
    }

    private void roll(Event event) {
        labels.finish();
        if ((event.stateMask & SWT.MOD1) != 0) {
            view.zoomBy(Math.pow(DiagramView.ZOOM_STEP, event.count / 3.0), event.x, event.y);
        } else if ((event.stateMask & SWT.SHIFT) != 0) {
            view.pan(14 * event.count, 0);
        } else {
            view.pan(0, 14 * event.count);
        }
    }

    private void selectForMenu(Event event) {
        if (event.detail == SWT.MENU_MOUSE) {
            Point at = view.canvas().toControl(event.x, event.y);
            pointer = view.toDiagram(at.x, at.y);
            if (under().filter(editor.selection().elements()::contains).isEmpty()) {
                editor.selection().select(under().stream().toList());
            }
        }
    }

    private void press(Event event) {
        editor.finishTyping();
        view.canvas().setFocus();
        pointer = view.toDiagram(event.x, event.y);
        pressed = new Point(event.x, event.y);
        hasMoved = drag != null;
        Tool tool = palette.tool();
        if (drag != null || event.button > 2) {
            return;
        }
        view.showHint(tool.hint(), Ink.BLUE);
        if (event.button == 2) {
            drag = new Pan(false);
        } else if (tool.creates()) {
            create(tool, pointer);
        } else if (tool == Tool.SELECT) {
            drag = grab(event.stateMask);
        } else {
            Optional<? extends EObject> origin =
                    tool == Tool.ROUTE ? view.diagram().symbolAt(pointer) : under().flatMap(Gestures::routeOf);
            origin.ifPresent(element -> drag = new Connect(element, null));
        }
    }

    private static Optional<EObject> routeOf(EObject element) {
        if (element instanceof Node node && node.getRoutes().size() == 1) {
            return Optional.of(node.getRoutes().get(0));
        }
        return Optional.of(element).filter(Route.class::isInstance);
    }

    private Drag grab(int keys) {
        List<EObject> selected = new ArrayList<>(editor.selection().elements());
        Optional<Link> end = ends().filter(link -> isNear(link.track().end())).findFirst();
        if (end.isPresent()) {
            return new Connect(end.get().owner(), end.get().queue());
        }
        Optional<Symbol> handled = view.diagram().symbols().stream()
                .filter(symbol -> isNear(handle(symbol)))
                .findFirst();
        if (handled.isPresent()) {
            return new Connect(handled.get().element(), null);
        }
        EObject element = under().orElse(null);
        boolean adds = (keys & (SWT.SHIFT | SWT.MOD1)) != 0;
        if (element == null) {
            return adds ? new Lasso(pointer, selected) : new Pan(true);
        }
        if (adds) {
            if (!selected.remove(element)) {
                selected.add(element);
            }
            editor.selection().select(selected);
            return null;
        }
        editor.selection().select(selected.contains(element) ? selected : List.of(element));
        return element instanceof Placed ? new Move(pointer, element) : null;
    }

    /** The ends of the selected route, which can be dragged to another queue. */
    private Stream<Link> ends() {
        List<EObject> selected = editor.selection().elements();
        return selected.size() == 1 && selected.get(0) instanceof Route
                ? view.diagram().linksOf(selected.get(0)).stream().filter(link -> link.queue() != null)
                : Stream.empty();
    }

    private static Point2D handle(Symbol symbol) {
        return new Point2D.Double(symbol.outlet().getX() + HANDLE + 2, symbol.y());
    }

    private boolean isNear(Point2D point) {
        return point.distance(pointer) <= HANDLE + 2;
    }

    private void move(Event event) {
        pointer = view.toDiagram(event.x, event.y);
        hasMoved |= Math.abs(event.x - pressed.x) + Math.abs(event.y - pressed.y) > SLACK;
        if (drag == null) {
            hover();
        } else if (hasMoved) {
            drag.move(event);
        }
    }

    private void hover() {
        Drawing marks = new Drawing();
        String tip = "";
        if (palette.tool() == Tool.SELECT) {
            ends().map(link -> link.track().end())
                    .forEach(end -> marks.shape(Shapes.circle(end.getX(), end.getY(), 4), Ink.PAPER, Ink.BLUE, 1.6));
            tip = under().map(this::describe).orElse("");
            for (Symbol symbol : view.diagram().symbols()) {
                Point2D at = handle(symbol);
                if (Shapes.grown(symbol.box(), 6).contains(pointer) || isNear(at)) {
                    double x = at.getX();
                    double y = at.getY();
                    marks.shape(Shapes.circle(x, y, HANDLE), Ink.BLUE, Ink.PAPER, 1)
                            .line(Shapes.lines(x - 3, y, x + 3, y), Ink.PAPER, 1.6)
                            .line(Shapes.lines(x, y - 3, x, y + 3), Ink.PAPER, 1.6);
                    tip = isNear(at) ? "Drag to a queue to connect" : tip;
                }
            }
        }
        view.showFeedback(marks);
        if (!Ui.literal(tip).equals(Objects.toString(view.canvas().getToolTipText(), ""))) {
            view.canvas().setToolTipText(tip.isEmpty() ? null : Ui.literal(tip));
        }
    }

    private String describe(EObject element) {
        Stream<String> problems = editor.document().diagnosis().about(element).stream()
                .limit(5)
                .map(finding -> Captions.message(finding.cause(), finding.mend()));
        return Stream.concat(problems, Stream.ofNullable(element instanceof Node node ? node.getNotes() : null))
                .collect(Collectors.joining("\n"));
    }

    private void release(Event event) {
        pointer = view.toDiagram(event.x, event.y);
        Drag ending = drag;
        drag = null;
        if (ending != null && !ending.finish()) {
            drag = ending;
        } else {
            hover();
        }
    }

    private final class Pan implements Drag {
        private final boolean clickDeselects;
        private Point last = pressed;

        Pan(boolean clickDeselects) {
            this.clickDeselects = clickDeselects;
        }

        @Override
        public void move(Event event) {
            view.pan(event.x - last.x, event.y - last.y);
            last = new Point(event.x, event.y);
        }

        @Override
        public boolean finish() {
            if (clickDeselects && !hasMoved) {
                editor.selection().select(List.of());
            }
            return true;
        }
    }

    private final class Move implements Drag {
        private final Point2D start;
        private final EObject grabbed;
        private Map<Placed, Point2D> shown = view.centres();

        Move(Point2D start, EObject grabbed) {
            this.start = start;
            this.grabbed = grabbed;
        }

        @Override
        public void move(Event event) {
            Map<Placed, Point2D> next = edits.shifted(pointer.getX() - start.getX(), pointer.getY() - start.getY());
            if (!next.equals(shown)) {
                shown = next;
                view.hold();
                view.showFeedback(new Drawing());
                view.preview(next);
            }
        }

        @Override
        public boolean finish() {
            if (!shown.equals(view.centres())) {
                edits.move(shown);
            } else if (!hasMoved) {
                editor.selection().select(List.of(grabbed));
            }
            return true;
        }
    }

    private final class Lasso implements Drag {
        private final Point2D start;
        private final List<EObject> before;

        Lasso(Point2D start, List<EObject> before) {
            this.start = start;
            this.before = before;
        }

        @Override
        public void move(Event event) {
            Rectangle2D box = new Line2D.Double(start, pointer).getBounds2D();
            view.showFeedback(new Drawing().shape(box, Ink.translucent(Ink.BLUE, 0.06), Ink.BLUE, 1 / view.zoom()));
            editor.selection()
                    .select(Stream.concat(
                                    before.stream(),
                                    view.diagram().symbols().stream()
                                            .filter(symbol -> box.intersects(symbol.body()))
                                            .map(Symbol::element))
                            .toList());
        }
    }

    /** Works by dragging, and also by clicking each end in turn. */
    private final class Connect implements Drag {
        private final EObject origin;
        /** The destination that the new one replaces; null to add one. */
        private final Destination replaced;

        private final Point2D start;
        private boolean isDragged = true;

        Connect(EObject origin, Destination replaced) {
            this.origin = origin;
            this.replaced = replaced;
            start = view.diagram()
                    .symbol(replaced == null ? origin : origin.eContainer())
                    .map(Symbol::outlet)
                    .orElse(pointer);
            view.showHint("Now go to the queue. Esc cancels.", Ink.BLUE);
        }

        private Optional<Destination> target() {
            return view.diagram()
                    .symbolAt(pointer)
                    .filter(Destination.class::isInstance)
                    .map(Destination.class::cast);
        }

        @Override
        public void move(Event event) {
            view.showFeedback(view.diagram()
                    .highlight(target().stream().toList(), Ink.TEAL)
                    .dashes(new Line2D.Double(start, pointer), Ink.BLUE, 1.6));
        }

        @Override
        public boolean finish() {
            // A slip of the hand on the origin is a click, and no route back to it.
            if (!hasMoved
                    || origin == target().orElse(null)
                            && pointer.distance(view.toDiagram(pressed.x, pressed.y)) * view.zoom() < 25
                            && isDragged) {
                isDragged = false;
                return false;
            }
            palette.choose(Tool.SELECT);
            if (target().isEmpty()) {
                view.showHint("A route ends at a queue. Customers that no route takes leave the network.", Ink.AMBER);
            } else if (replaced == null) {
                edits.connect(origin, target().get());
            } else {
                edits.apply("Reconnect", () -> Edits.reconnect(origin, replaced, target().get()));
            }
            return true;
        }
    }
}
