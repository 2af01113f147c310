package org.hindsight.export.internal;

import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.Mark;
import org.hindsight.drawing.internal.Type;
import org.hindsight.model.internal.validation.Words;

/** A drawing as a picture of LaTeX's pgf package, so that a report is one file and its figures stay sharp. */
final class Pgf {
    /** Points for each pixel, at which two charts fit side by side. */
    private static final double SCALE = 0.57;

    private static final double WIDEST = 480;
    private static final double TALLEST = 620;

    /** Beyond these, the text could not be read or TeX's memory would not do. */
    private static final double LEAST_SCALE = 0.12;

    private static final int MOST_MARKS = 4000;

    private final Rectangle2D page;
    private final double scale;
    private final StringBuilder out = new StringBuilder();

    private Pgf(Rectangle2D page) {
        this.page = page;
        scale = Math.min(SCALE, Math.min(WIDEST / page.getWidth(), TALLEST / page.getHeight()));
    }

    /** Empty if the drawing is too large for a page. */
    static String of(Drawing drawing) {
        Pgf picture = new Pgf(drawing.page());
        return picture.scale < LEAST_SCALE || drawing.marks().size() > MOST_MARKS ? "" : picture.draw(drawing);
    }

    private String draw(Drawing drawing) {
        out.append("\\begin{pgfpicture}\\pgfsetroundcap\\pgfsetroundjoin\n\\pgfpathrectanglecorners")
                .append(point(page.getMinX(), page.getMinY()))
                .append(point(page.getMaxX(), page.getMaxY()))
                .append("\\pgfusepath{use as bounding box}\n");
        for (Mark mark : drawing.marks()) {
            out.append("\\begin{pgfscope}");
            if (mark instanceof Mark.Figure figure) {
                draw(figure);
            } else {
                draw((Mark.Caption) mark);
            }
            out.append("\\end{pgfscope}\n");
        }
        return out + "\\end{pgfpicture}";
    }

    private void draw(Mark.Figure figure) {
        List<String> uses = new ArrayList<>();
        if (figure.fill() != Ink.NONE) {
            uses.add(paint("fill", figure.fill()));
        }
        if (figure.stroke() != Ink.NONE) {
            uses.add(paint("stroke", figure.stroke()));
            out.append("\\pgfsetlinewidth" + length(figure.width()));
        }
        if (figure.dashed()) {
            out.append("\\pgfsetdash{" + length(Mark.Figure.DASH).repeat(2) + "}{0pt}");
        }
        double[] at = new double[6];
        for (PathIterator steps = figure.shape().getPathIterator(null); !steps.isDone(); steps.next()) {
            out.append(
                    switch (steps.currentSegment(at)) {
                        case PathIterator.SEG_MOVETO -> "\\pgfpathmoveto" + point(at[0], at[1]);
                        case PathIterator.SEG_LINETO -> "\\pgfpathlineto" + point(at[0], at[1]);
                        case PathIterator.SEG_QUADTO ->
                            "\\pgfpathquadraticcurveto" + point(at[0], at[1]) + point(at[2], at[3]);
                        case PathIterator.SEG_CUBICTO ->
                            "\\pgfpathcurveto" + point(at[0], at[1]) + point(at[2], at[3]) + point(at[4], at[5]);
                        default -> "\\pgfpathclose";
                    });
            out.append('\n');
        }
        out.append("\\pgfusepath{" + String.join(",", uses) + "}");
    }

    private String paint(String use, int colour) {
        out.append(ink(colour) + "\\pgfset" + use + "color{ink}");
        if (colour >>> 24 != 255) {
            out.append("\\pgfset" + use + "opacity{" + Words.number((colour >>> 24) / 255.0, 2) + "}");
        }
        return use;
    }

    private static String ink(int colour) {
        return String.format("\\definecolor{ink}{HTML}{%06X}", colour & 0xffffff);
    }

    /** Text that TeX sets wider than its place is narrowed, as on every other surface. */
    private void draw(Mark.Caption caption) {
        Type type = caption.type();
        double drop = Type.BASELINE * type.size();
        String at = caption.upward() ? point(caption.x() + drop, caption.y()) : point(caption.x(), caption.y() + drop);
        String side = caption.anchor() == 0 ? ",left" : caption.anchor() == 1 ? ",right" : "";
        out.append(ink(type.colour()) + "\\pgftext[base" + side + ",at=" + at + (caption.upward() ? ",rotate=90" : "")
                + "]{\\color{ink}\\sffamily" + (type.bold() ? "\\bfseries" : "") + "\\fontsize"
                + length(type.size()).repeat(2) + "\\selectfont\\resizebox{\\ifdim\\width>"
                + points(caption.width()) + " " + points(caption.width()) + "\\else\\width\\fi}{\\height}{\\strut{}"
                + Markup.LATEX.text(Words.printable(caption.text())) + "\\kern0.01pt}}");
    }

    private String point(double x, double y) {
        return "{\\pgfqpoint" + length(x - page.getMinX()) + length(page.getMaxY() - y) + "}";
    }

    private String length(double pixels) {
        return "{" + points(pixels) + "}";
    }

    private String points(double pixels) {
        return BigDecimal.valueOf(Math.round(100 * scale * pixels), 2).toPlainString() + "pt";
    }
}
