package org.hindsight.ui.internal.start;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.diagram.Diagram;
import org.hindsight.model.network.Network;
import org.hindsight.ui.internal.Surface;

/** A small picture of a model. */
final class Thumbnail {
    private final Canvas canvas;
    private Drawing picture = new Drawing();

    Thumbnail(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        Surface surface = new Surface(canvas);
        canvas.addPaintListener(event -> {
            Rectangle2D frame = new Rectangle2D.Double(0, 0, canvas.getSize().x, canvas.getSize().y);
            surface.paint(
                    event.gc,
                    new Drawing().shape(Shapes.rounded(Shapes.grown(frame, -0.5), 6), Ink.PAPER, Ink.RULE, 1),
                    frame,
                    1);
            Rectangle2D page = picture.page();
            double zoom =
                    Math.min(1, Math.min(frame.getWidth() / page.getWidth(), frame.getHeight() / page.getHeight()));
            surface.paint(
                    event.gc,
                    picture,
                    Shapes.around(
                            page.getCenterX(), page.getCenterY(), frame.getWidth() / zoom, frame.getHeight() / zoom),
                    zoom);
        });
    }

    Canvas canvas() {
        return canvas;
    }

    void show(Network network) {
        picture = Diagram.picture(network, Optional.empty());
        canvas.redraw();
    }
}
