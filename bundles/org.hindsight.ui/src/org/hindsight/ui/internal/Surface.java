package org.hindsight.ui.internal;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.Mark;
import org.hindsight.drawing.internal.Png;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.Svg;
import org.hindsight.drawing.internal.Type;
import org.hindsight.model.internal.file.AtomicFile;

/** Paints drawings with SWT. */
public final class Surface {
    /** Text is set in one large font and scaled, so that it keeps its proportions at any zoom. */
    private static final int POINTS = 30;

    private static final double SMALLEST_TEXT = 3.5;
    private static final int MOST_WIDTHS = 5000;

    private final Display display;
    private final Font plain;
    private final Font bold;
    private final Map<String, Integer> widths = new HashMap<>();

    /** It lasts as long as its owner. */
    public Surface(Control owner) {
        display = owner.getDisplay();
        String family = Type.FAMILIES.stream()
                .filter(name -> display.getFontList(name, true).length > 0)
                .findFirst()
                .orElse(display.getSystemFont().getFontData()[0].getName());
        plain = new Font(display, family, POINTS, SWT.NORMAL);
        bold = new Font(display, family, POINTS, SWT.BOLD);
        owner.addDisposeListener(event -> List.of(plain, bold).forEach(Font::dispose));
    }

    /** @param window the part of the drawing that fills the device from its top left corner */
    public void paint(GC device, Drawing drawing, Rectangle2D window, double zoom) {
        device.setAdvanced(true);
        device.setAntialias(SWT.ON);
        device.setTextAntialias(SWT.ON);
        Transform transform = new Transform(display);
        try {
            boolean isMoved = true;
            for (Mark mark : drawing.marks()) {
                if (!window.intersects(mark.bounds())) {
                    continue;
                }
                transform.setElements((float) zoom, 0, 0, (float) zoom, (float) (-window.getX() * zoom), (float)
                        (-window.getY() * zoom));
                if (mark instanceof Mark.Figure figure) {
                    if (isMoved) {
                        device.setTransform(transform);
                        isMoved = false;
                    }
                    paint(device, figure);
                } else if (mark instanceof Mark.Caption caption
                        && caption.type().size() * zoom >= SMALLEST_TEXT) {
                    paint(device, caption, transform);
                    isMoved = true;
                }
            }
        } finally {
            device.setTransform(null);
            device.setAlpha(255);
            transform.dispose();
        }
    }

    private void paint(GC device, Mark.Figure figure) {
        Path path = path(figure.shape());
        if (figure.fill() != Ink.NONE) {
            device.setAlpha(figure.fill() >>> 24);
            device.setBackground(Ui.colour(figure.fill()));
            device.fillPath(path);
        }
        if (figure.stroke() != Ink.NONE) {
            device.setAlpha(figure.stroke() >>> 24);
            device.setForeground(Ui.colour(figure.stroke()));
            float[] dashes = figure.dashed() ? new float[] {Mark.Figure.DASH, Mark.Figure.DASH} : null;
            device.setLineAttributes(new LineAttributes(
                    (float) figure.width(),
                    SWT.CAP_ROUND,
                    SWT.JOIN_ROUND,
                    figure.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                    dashes,
                    0,
                    10));
            device.drawPath(path);
        }
        path.dispose();
    }

    private Path path(Shape shape) {
        Path path = new Path(display);
        float[] at = new float[6];
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            switch (steps.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> path.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> path.lineTo(at[0], at[1]);
                case PathIterator.SEG_QUADTO -> path.quadTo(at[0], at[1], at[2], at[3]);
                case PathIterator.SEG_CUBICTO -> path.cubicTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                default -> path.close();
            }
        }
        return path;
    }

    private void paint(GC device, Mark.Caption caption, Transform transform) {
        Type type = caption.type();
        device.setFont(type.bold() ? bold : plain);
        device.setAlpha(type.colour() >>> 24);
        device.setForeground(Ui.colour(type.colour()));
        if (widths.size() > MOST_WIDTHS) {
            widths.clear();
        }
        int width = widths.computeIfAbsent(type.bold() + caption.text(), key -> {
            device.setTransform(null);
            return device.stringExtent(caption.text()).x;
        });
        int ascent = widths.computeIfAbsent(
                "ascent" + type.bold(),
                key -> device.getFontMetrics().getHeight()
                        - device.getFontMetrics().getDescent());
        double scale = type.size() / (POINTS * (Util.isMac() ? 1 : 96 / 72.0));
        transform.translate((float) caption.x(), (float) caption.y());
        transform.rotate(caption.upward() ? -90 : 0);
        transform.translate(0, (float) (Type.BASELINE * type.size()));
        transform.scale((float) Math.min(scale, caption.width() / Math.max(1, width) + 1e-6), (float) scale);
        device.setTransform(transform);
        device.drawString(caption.text(), (int) Math.round(-caption.anchor() * width), -ascent, true);
    }

    /** Writes the drawing whole or not at all, as PNG or SVG by the file's name. */
    public void export(Drawing drawing, String title, java.nio.file.Path file) throws IOException {
        boolean isPng = file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
        AtomicFile.write(file, isPng ? png(drawing) : Svg.of(drawing, title).getBytes(StandardCharsets.UTF_8));
        Workspace.refresh(file);
    }

    /** Asks where to, and exports. */
    public void export(Shell shell, Drawing drawing, String title, java.nio.file.Path model, String extension) {
        try {
            for (java.nio.file.Path file :
                    Ui.askWhereToSave(shell, "Export as " + extension.toUpperCase(Locale.ROOT), model, extension)
                            .stream()
                            .toList()) {
                export(drawing, title, file);
            }
        } catch (IOException failure) {
            Ui.explain(shell, "Cannot Export", failure);
        }
    }

    public byte[] png(Drawing drawing) {
        Rectangle2D page = drawing.page();
        double zoom = Png.scale(page);
        Image image =
                new Image(display, (int) Math.ceil(page.getWidth() * zoom), (int) Math.ceil(page.getHeight() * zoom));
        GC device = new GC(image);
        try {
            paint(device, new Drawing().fill(Shapes.grown(page, 2), Ink.PAPER).add(drawing), page, zoom);
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            loader.save(bytes, SWT.IMAGE_PNG);
            return bytes.toByteArray();
        } finally {
            device.dispose();
            image.dispose();
        }
    }
}
