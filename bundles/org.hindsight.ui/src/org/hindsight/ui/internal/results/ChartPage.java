package org.hindsight.ui.internal.results;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.hindsight.drawing.internal.Drawing;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.Type;
import org.hindsight.drawing.internal.chart.Chart;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.ui.internal.Surface;
import org.hindsight.ui.internal.Ui;

/** A list of subjects, and the chart of the chosen one. */
final class ChartPage {
    private final Composite page;
    private final Table subjects;
    private final Button logarithmic;
    private final Canvas canvas;
    private List<String> names = List.of();
    private IntFunction<Chart> charts;
    private String notice = "";

    ChartPage(Composite parent, Supplier<Path> model) {
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
        subjects = new Table(page, SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(false, true).hint(200, 40).applyTo(subjects);
        canvas = new Canvas(page, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        GridDataFactory.fillDefaults().grab(true, true).span(1, 2).applyTo(canvas);
        logarithmic = new Button(page, SWT.CHECK);
        logarithmic.setText("Logarithmic scale");
        GridDataFactory.swtDefaults().indent(6, 4).applyTo(logarithmic);
        subjects.addListener(SWT.Selection, event -> canvas.redraw());
        logarithmic.addListener(SWT.Selection, event -> canvas.redraw());
        Surface surface = new Surface(canvas);
        canvas.addPaintListener(event -> {
            Rectangle2D window = new Rectangle2D.Double(0, 0, canvas.getSize().x, canvas.getSize().y);
            Drawing drawing = chart().map(chart -> chart.draw(window.getWidth(), window.getHeight()))
                    .orElseGet(() -> new Drawing().text(notice, 16, 20, 0, Type.PLAIN));
            surface.paint(
                    event.gc,
                    new Drawing().fill(Shapes.grown(window, 1), Ink.PAPER).add(drawing),
                    window,
                    1);
        });
        MenuManager menu = new MenuManager();
        for (String extension : List.of("svg", "png")) {
            menu.add(Ui.action(
                    "Export as " + extension.toUpperCase(Locale.ROOT) + "…", "picture", () -> chart().ifPresent(chart ->
                            surface.export(
                                    page.getShell(), chart.draw(720, 400), chart.title(), model.get(), extension))));
        }
        canvas.setMenu(menu.createContextMenu(canvas));
    }

    Control control() {
        return page;
    }

    private Optional<Chart> chart() {
        int chosen = subjects.getSelectionIndex();
        return chosen < 0
                ? Optional.empty()
                : Optional.of(charts.apply(chosen).withLogarithmicScale(logarithmic.getSelection()));
    }

    /** @param preferred the subject to start with, if it is among them */
    void show(List<String> next, String preferred, IntFunction<Chart> chartOf) {
        charts = chartOf;
        if (!next.equals(names)) {
            String chosen = subjects.getSelectionIndex() < 0 ? preferred : names.get(subjects.getSelectionIndex());
            names = next;
            subjects.removeAll();
            names.forEach(name -> new TableItem(subjects, SWT.NONE).setText(Words.printable(String.valueOf(name))));
            subjects.setSelection(Math.max(0, names.indexOf(chosen)));
        }
        canvas.redraw();
    }

    void showNotice(String text) {
        notice = text;
        show(List.of(), "", null);
    }
}
