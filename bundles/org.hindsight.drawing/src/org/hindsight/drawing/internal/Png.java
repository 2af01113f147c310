package org.hindsight.drawing.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A drawing as a PNG image, through Java 2D. It needs no display, but does need a font. A process that runs SWT should
 * paint with SWT instead, since the two cannot share a process on macOS.
 */
public final class Png {
    private static final double MOST_PIXELS = 40e6;
    private static final double LONGEST_SIDE = 30_000;

    private Png() {}

    /** Pixels for each of the drawing's: two, or fewer if the image would be huge. */
    public static double scale(Rectangle2D page) {
        double byArea = Math.sqrt(MOST_PIXELS / (page.getWidth() * page.getHeight()));
        return Math.min(2, Math.min(byArea, LONGEST_SIDE / Math.max(page.getWidth(), page.getHeight())));
    }

    public static byte[] of(Drawing drawing) throws IOException {
        Rectangle2D page = drawing.page();
        double scale = scale(page);
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(page.getWidth() * scale),
                (int) Math.ceil(page.getHeight() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D surface = image.createGraphics();
        surface.setColor(Color.WHITE);
        surface.fillRect(0, 0, image.getWidth(), image.getHeight());
        surface.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        surface.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        surface.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        surface.scale(scale, scale);
        surface.translate(-page.getX(), -page.getY());
        String family = Type.FAMILIES.stream()
                .filter(name -> new Font(name, Font.PLAIN, 1).getFamily().equals(name))
                .findFirst()
                .orElse(Font.SANS_SERIF);
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Figure figure) {
                paint(figure, surface);
            } else {
                paint((Mark.Caption) mark, family, (Graphics2D) surface.create());
            }
        }
        surface.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        }
        return bytes.toByteArray();
    }

    private static void paint(Mark.Figure figure, Graphics2D surface) {
        surface.setColor(new Color(figure.fill(), true));
        surface.fill(figure.shape());
        surface.setColor(new Color(figure.stroke(), true));
        float[] dashes = figure.dashed() ? new float[] {Mark.Figure.DASH} : null;
        surface.setStroke(
                new BasicStroke((float) figure.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        surface.draw(figure.shape());
    }

    private static void paint(Mark.Caption caption, String family, Graphics2D surface) {
        Type type = caption.type();
        int style = type.bold() ? Font.BOLD : Font.PLAIN;
        Font font = new Font(family, style, 1);
        // Only the logical font borrows other scripts' letters from other fonts.
        font = font.canDisplayUpTo(caption.text()) < 0 ? font : new Font(Font.SANS_SERIF, style, 1);
        surface.setFont(font.deriveFont((float) type.size()));
        surface.setColor(new Color(type.colour(), true));
        double width = surface.getFontMetrics()
                .getStringBounds(caption.text(), surface)
                .getWidth();
        surface.translate(caption.x(), caption.y());
        surface.rotate(caption.upward() ? -Math.PI / 2 : 0);
        surface.scale(width > caption.width() ? caption.width() / width : 1, 1);
        surface.drawString(caption.text(), (float) (-caption.anchor() * width), (float) (Type.BASELINE * type.size()));
        surface.dispose();
    }
}
