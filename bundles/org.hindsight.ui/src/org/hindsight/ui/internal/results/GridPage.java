package org.hindsight.ui.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.hindsight.format.internal.Grid;
import org.hindsight.ui.internal.Ui;

/** A table that sorts by any column, and keeps its order and place while the numbers change. */
final class GridPage {
    private static final int MEASURED_ROWS = 200;
    private static final int WIDEST_COLUMN = 900;

    private final Table table;
    private Grid grid = new Grid(List.of(), List.of());
    private List<List<Grid.Cell>> sorted = List.of();

    GridPage(Composite parent) {
        table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.addListener(SWT.SetData, event -> ((TableItem) event.item)
                .setText(texts(sorted.get(event.index)).toArray(String[]::new)));
        MenuManager menu = new MenuManager();
        menu.add(Ui.action("Copy the Table", null, this::copy));
        table.setMenu(menu.createContextMenu(table));
    }

    Control control() {
        return table;
    }

    private static Stream<String> texts(List<Grid.Cell> row) {
        return row.stream().map(Grid.Cell::text);
    }

    void show(Grid next) {
        if (!next.headings().equals(grid.headings())) {
            table.setItemCount(0);
            Stream.of(table.getColumns()).forEach(TableColumn::dispose);
            for (String heading : next.headings()) {
                TableColumn column = new TableColumn(table, SWT.LEFT);
                column.setText(heading);
                column.addListener(SWT.Selection, event -> sortBy(column));
            }
        }
        grid = next;
        fill();
        widen();
    }

    private void sortBy(TableColumn column) {
        table.setSortDirection(
                table.getSortColumn() == column && table.getSortDirection() == SWT.UP ? SWT.DOWN : SWT.UP);
        table.setSortColumn(column);
        table.deselectAll();
        fill();
    }

    private void fill() {
        sorted = new ArrayList<>(grid.rows());
        if (table.getSortColumn() != null) {
            int column = table.indexOf(table.getSortColumn());
            Comparator<List<Grid.Cell>> order = Comparator.comparing(row -> row.get(column));
            sorted.sort(table.getSortDirection() == SWT.UP ? order : order.reversed());
        }
        table.setItemCount(sorted.size());
        table.clearAll();
    }

    /** Columns only grow, so that they stand still during a run. */
    private void widen() {
        GC measure = new GC(table);
        for (int index = 0; index < table.getColumnCount(); index++) {
            TableColumn column = table.getColumn(index);
            int width = measure.stringExtent(column.getText()).x + 14;
            for (List<Grid.Cell> row : sorted.subList(0, Math.min(MEASURED_ROWS, sorted.size()))) {
                width = Math.max(width, measure.stringExtent(row.get(index).text()).x);
            }
            column.setWidth(Math.max(column.getWidth(), Math.min(WIDEST_COLUMN, width + 28)));
        }
        measure.dispose();
    }

    /** With tabs between the cells, and nothing that a spreadsheet would take for a formula. */
    private void copy() {
        String text = Stream.concat(
                        Stream.of(grid.headings().stream()), sorted.stream().map(GridPage::texts))
                .map(row -> row.map(cell -> cell.matches("\\s*([=+@\"].*|-(?![\\d.e ±()to-]*$).*)") ? "'" + cell : cell)
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining(System.lineSeparator()));
        Clipboard clipboard = new Clipboard(table.getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
