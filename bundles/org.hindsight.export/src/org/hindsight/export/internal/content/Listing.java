package org.hindsight.export.internal.content;

import java.util.List;
import org.hindsight.export.Report;
import org.hindsight.export.Report.Cell;
import org.hindsight.format.internal.Grid;
import org.hindsight.model.internal.validation.Words;

/** A grid as a report's table. */
record Listing(String id, String title, boolean detail, Grid grid) implements Report.Table {
    private record Entry(String text, double value, double low, double high) implements Cell {}

    @Override
    public List<String> headings() {
        return grid.headings().stream().map(Words::printable).toList();
    }

    @Override
    public List<List<Cell>> rows() {
        return Lazy.list(grid.rows().size(), row -> grid.rows().get(row).stream()
                .<Cell>map(cell -> new Entry(cell.text(), cell.number(), cell.low(), cell.high()))
                .toList());
    }
}
