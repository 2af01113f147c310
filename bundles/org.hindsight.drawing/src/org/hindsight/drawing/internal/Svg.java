package org.hindsight.drawing.internal;

import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.hindsight.model.internal.validation.Words;

/** A drawing as an SVG element that needs no other file. It serves as a file of its own or within HTML. */
public final class Svg {
    private Svg() {}

    /** @param title what a screen reader says of it */
    public static String of(Drawing drawing, String title) {
        return of(drawing, title, drawing.page(), Ink.PAPER);
    }

    /** @param paper the colour behind it, which may be {@link Ink#NONE} */
    public static String of(Drawing drawing, String title, Rectangle2D page, int paper) {
        StringBuilder svg = new StringBuilder(filled(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%s\" height=\"%s\" viewBox=\"%s %s %1$s %2$s\"",
                page.getWidth(), page.getHeight(), page.getX(), page.getY()));
        svg.append(" font-family=\"" + String.join(", ", Type.FAMILIES) + ", sans-serif\"");
        svg.append(" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>" + escaped(title) + "</title>\n");
        svg.append(figure(new Mark.Figure(page, paper, Ink.NONE, 0, false)));
        drawing.marks()
                .forEach(mark ->
                        svg.append(mark instanceof Mark.Figure figure ? figure(figure) : caption((Mark.Caption) mark)));
        return svg.append("</svg>\n").toString();
    }

    private static String figure(Mark.Figure figure) {
        StringBuilder path = new StringBuilder("<path d=\"");
        double[] at = new double[6];
        for (PathIterator steps = figure.shape().getPathIterator(null); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(at);
            int count = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
            path.append("MLQCZ".charAt(kind))
                    .append(Arrays.stream(at, 0, count).mapToObj(Svg::number).collect(Collectors.joining(" ")));
        }
        path.append('"').append(paint("fill", figure.fill()));
        if (figure.stroke() != Ink.NONE) {
            path.append(paint("stroke", figure.stroke())).append(filled(" stroke-width=\"%s\"", figure.width()));
        }
        return path + (figure.dashed() ? " stroke-dasharray=\"" + Mark.Figure.DASH + "\"" : "") + "/>\n";
    }

    private static String caption(Mark.Caption caption) {
        Type type = caption.type();
        return filled(
                        "<text x=\"%s\" y=\"%s\" font-size=\"%s\"",
                        caption.x(), caption.y() + Type.BASELINE * type.size(), type.size())
                + paint("fill", type.colour())
                + (type.bold() ? " font-weight=\"bold\"" : "")
                + (caption.anchor() == 0 ? "" : " text-anchor=\"" + (caption.anchor() == 1 ? "end" : "middle") + "\"")
                + (caption.upward() ? filled(" transform=\"rotate(-90 %s %s)\"", caption.x(), caption.y()) : "")
                + ">" + escaped(caption.text()) + "</text>\n";
    }

    private static String paint(String attribute, int colour) {
        if (colour == Ink.NONE) {
            return " " + attribute + "=\"none\"";
        }
        int opacity = colour >>> 24;
        return String.format(" %s=\"#%06x\"", attribute, colour & 0xffffff)
                + (opacity == 255 ? "" : " " + attribute + "-opacity=\"" + number(opacity / 255.0) + "\"");
    }

    private static String filled(String template, double... numbers) {
        return template.formatted(Arrays.stream(numbers).mapToObj(Svg::number).toArray());
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escaped(String text) {
        return Words.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
