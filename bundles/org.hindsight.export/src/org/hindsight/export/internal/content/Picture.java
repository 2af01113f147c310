package org.hindsight.export.internal.content;

import java.io.IOException;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Svg;
import org.hindsight.export.Report;

/** A figure, with the drawing from which each of its forms is made. */
public record Picture(String id, String title, Drawing drawing, Painter painter) implements Report.Figure {
    @Override
    public String svg() {
        return Svg.of(drawing, title);
    }

    @Override
    public byte[] png() throws IOException {
        return painter.png(drawing);
    }
}
