package org.hindsight.export.internal.content;

import java.io.IOException;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Png;

/** Turns a drawing into a PNG image. The workbench has its own, since SWT and Java 2D do not mix everywhere. */
public interface Painter {
    Painter JAVA_2D = drawing -> {
        try {
            return Png.of(drawing);
        } catch (InternalError | LinkageError withoutFonts) {
            throw new IOException("PNG files need fontconfig and a font, which Java could not load", withoutFonts);
        }
    };

    byte[] png(Drawing drawing) throws IOException;
}
