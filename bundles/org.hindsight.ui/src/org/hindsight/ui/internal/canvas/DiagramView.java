package org.hindsight.ui.internal.canvas;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.Type;
import org.hindsight.drawing.internal.diagram.Diagram;
import org.hindsight.drawing.internal.diagram.Layout;
import org.hindsight.model.edit.internal.QueueLoad;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.Placed;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.ui.internal.EditedModel;
import org.hindsight.ui.internal.Surface;
import org.hindsight.ui.internal.Ui;

/** Shows a window onto the diagram. It changes nothing in the model. */
public final class DiagramView {
    public static final double ZOOM_STEP = 1.2;

    private static final double LEAST_ZOOM = 0.03;
    private static final double MOST_ZOOM = 4;
    private static final double MOST_FITTED_ZOOM = 1.15;
    private static final int FOOT = 26;

    private final EditedModel editor;
    private final Canvas canvas;
    private final Surface surface;
    private Network network;
    private Map<Placed, Point2D> centres = Map.of();
    private Diagram diagram;
    private Drawing drawing = new Drawing();
    private Drawing feedback = new Drawing();
    private SteadyStateResult result;
    private boolean isStale;
    private String hint = "";
    private int hintInk = Ink.BLUE;
    private double zoom = 1;
    private double left;
    private double top;
    /** Until the user takes over, the diagram follows the size of the window. */
    private boolean fitsItself = true;

    DiagramView(Composite parent, EditedModel editor) {
        this.editor = editor;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        surface = new Surface(canvas);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> {
            if (fitsItself) {
                fit();
            }
        });
        editor.selection().addSelectionChangedListener(event -> canvas.redraw());
    }

    public Canvas canvas() {
        return canvas;
    }

    public Surface surface() {
        return surface;
    }

    /** An empty one while the model cannot be drawn. */
    public Diagram diagram() {
        return diagram;
    }

    Network network() {
        return network;
    }

    /** Where each symbol stands in the model, or was put for want of a position. */
    Map<Placed, Point2D> centres() {
        return centres;
    }

    void refresh() {
        network =
                editor.document().network().filter(Layout::canDraw).orElseGet(NetworkFactory.eINSTANCE::createNetwork);
        centres = Layout.of(network);
        diagram = new Diagram(network, centres);
        showResults();
    }

    /** Shows symbols elsewhere than the model has them, while they are dragged. */
    void preview(Map<Placed, Point2D> moved) {
        diagram = new Diagram(network, moved);
        redraw();
    }

    void showResults() {
        result = ResultStore.SHARED
                .latest(editor.document().path(), SteadyStateResult.class)
                .orElse(null);
        isStale = result != null && ResultStore.isStale(result, network);
        redraw();
    }

    /** The result whose load and loss are coloured onto the diagram. */
    public Optional<SteadyStateResult> shownResult() {
        return Optional.ofNullable(isStale ? null : result);
    }

    private void redraw() {
        drawing = diagram.draw(
                shownResult().map(QueueLoad::of).orElse(Map.of()),
                editor.document().diagnosis());
        if (fitsItself) {
            fit();
        }
        canvas.redraw();
    }

    /** What an export shows. */
    public Optional<Drawing> picture() {
        return centres.isEmpty() ? Optional.empty() : Optional.of(diagram.picture(shownResult()));
    }

    void showFeedback(Drawing marks) {
        if (!marks.marks().isEmpty() || !feedback.marks().isEmpty()) {
            feedback = marks;
            canvas.redraw();
        }
    }

    void showHint(String text, int ink) {
        hint = text;
        hintInk = ink;
        canvas.redraw();
    }

    private void paint(GC device) {
        Point size = canvas.getSize();
        device.setBackground(Ui.colour(Ink.PAPER));
        device.fillRectangle(0, 0, size.x, size.y);
        Drawing all = diagram.highlight(editor.selection().elements(), Ink.BLUE)
                .add(drawing)
                .add(feedback);
        surface.paint(device, all, new Rectangle2D.Double(left, top, size.x / zoom, size.y / zoom), zoom);
        surface.paint(device, notices(size), new Rectangle2D.Double(0, 0, size.x, size.y), 1);
    }

    private Drawing notices(Point size) {
        Drawing notices = new Drawing();
        if (centres.isEmpty()) {
            notices.text(
                    "Start with a source and a queue",
                    size.x / 2.0,
                    size.y / 2.0 - 12,
                    0.5,
                    new Type(16, true, Ink.MUTED));
            notices.text(
                    "Pick each in the palette and click here, then join them with a route.",
                    size.x / 2.0,
                    size.y / 2.0 + 12,
                    0.5,
                    Type.PLAIN.in(Ink.MUTED));
        }
        double y = size.y - FOOT / 2.0;
        Rectangle2D foot = new Rectangle2D.Double(0, size.y - FOOT, size.x, FOOT);
        if (!hint.isEmpty()) {
            notices.fill(foot, Ink.tint(hintInk, 0.12))
                    .text(Type.PLAIN.fit(hint, Math.max(40, size.x - 24)), 12, y, 0, Type.PLAIN);
        } else if (result != null) {
            notices.fill(foot, Ink.PAPER);
            notices.add(
                    isStale
                            ? new Drawing()
                                    .text(
                                            "The model has changed since its last run. Run it again to see load and loss.",
                                            12,
                                            y,
                                            0,
                                            Type.SMALL.in(Ink.AMBER))
                            : Diagram.key(result, 12, y));
        }
        return notices.fill(new Rectangle2D.Double(0, 0, 1, size.y), Ink.tint(Ink.RULE, 0.7));
    }

    public double zoom() {
        return zoom;
    }

    Point2D toDiagram(int x, int y) {
        return new Point2D.Double(left + x / zoom, top + y / zoom);
    }

    public Point toCanvas(double x, double y) {
        return new Point((int) Math.round((x - left) * zoom), (int) Math.round((y - top) * zoom));
    }

    /** Stops following the window, so that nothing jumps under the user's hand. */
    void hold() {
        fitsItself = false;
    }

    public void fit() {
        Point size = canvas.getSize();
        Rectangle2D page = Shapes.union(Stream.concat(
                Stream.of(drawing.page()), diagram.symbols().stream().map(symbol -> Shapes.grown(symbol.box(), 12))));
        double height = size.y - FOOT;
        zoom = centres.isEmpty()
                ? 1
                : Math.max(
                        LEAST_ZOOM,
                        Math.min(MOST_FITTED_ZOOM, Math.min(size.x / page.getWidth(), height / page.getHeight())));
        left = Math.round(page.getCenterX() * zoom - size.x / 2.0) / zoom;
        top = Math.round(page.getCenterY() * zoom - height / 2) / zoom;
        fitsItself = true;
        canvas.redraw();
    }

    public void zoomBy(double factor) {
        zoomBy(factor, canvas.getSize().x / 2, canvas.getSize().y / 2);
    }

    /** Keeps the given point of the canvas still. */
    void zoomBy(double factor, int x, int y) {
        Point2D still = toDiagram(x, y);
        zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
        left = still.getX() - x / zoom;
        top = still.getY() - y / zoom;
        pan(0, 0);
    }

    /** Moves the diagram by so many pixels of the canvas. */
    void pan(double right, double down) {
        hold();
        left -= right / zoom;
        top -= down / zoom;
        canvas.redraw();
    }

    /** Pans no further than it takes to show the element. */
    public void reveal(EObject element) {
        diagram.boxOf(element).map(box -> Shapes.grown(box, 16)).ifPresent(box -> {
            Point from = toCanvas(box.getMinX(), box.getMinY());
            Point to = toCanvas(box.getMaxX(), box.getMaxY());
            Point size = canvas.getSize();
            pan(Math.max(-from.x, Math.min(0, size.x - to.x)), Math.max(-from.y, Math.min(0, size.y - FOOT - to.y)));
        });
    }
}
