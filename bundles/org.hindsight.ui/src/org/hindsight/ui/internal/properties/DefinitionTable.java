package org.hindsight.ui.internal.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.Diagnosis;
import org.hindsight.model.edit.internal.Edits;
import org.hindsight.model.edit.internal.ElementProperties;
import org.hindsight.model.edit.internal.Property;
import org.hindsight.model.internal.validation.Finding;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.Network;
import org.hindsight.ui.internal.ActiveModel;
import org.hindsight.ui.internal.EditedModel;
import org.hindsight.ui.internal.Ui;

/** A table of names and expressions, whose last row adds another. */
final class DefinitionTable {
    private static final String ADD_ROW = "Add…";

    private final ActiveModel active;
    private final Kind kind;
    private final Consumer<String> refusals;
    private final TableViewer viewer;

    record Kind(
            String noun,
            String valueHeading,
            Function<Network, List<? extends Named>> all,
            Function<Network, Named> add) {}

    DefinitionTable(Composite grid, ActiveModel active, Kind kind, Consumer<String> refusals) {
        this.active = active;
        this.kind = kind;
        this.refusals = refusals;
        Composite box = new Composite(grid, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(box);
        TableColumnLayout columns = new TableColumnLayout();
        box.setLayout(columns);
        viewer = new TableViewer(box, SWT.SINGLE | SWT.FULL_SELECTION);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.getTable().setHeaderVisible(true);
        ColumnViewerToolTipSupport.enableFor(viewer);
        TableViewerEditor.create(
                viewer, new ColumnViewerEditorActivationStrategy(viewer), ColumnViewerEditor.TABBING_HORIZONTAL);
        for (int index = 0; index < 2; index++) {
            TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
            column.getColumn().setText(index == 0 ? kind.noun() : kind.valueHeading());
            columns.setColumnData(column.getColumn(), new ColumnWeightData(1, 60));
            column.setLabelProvider(new Cells(index));
            column.setEditingSupport(new Typing(index));
        }
        Table table = viewer.getTable();
        table.addListener(SWT.MouseUp, event -> {
            TableItem row = table.getItem(new Point(event.x, event.y));
            if (event.button == 1 && row != null && row.getData() == ADD_ROW) {
                add();
            }
        });
        table.addListener(SWT.KeyDown, event -> {
            Object row = viewer.getStructuredSelection().getFirstElement();
            if (event.keyCode == SWT.DEL) {
                delete();
            } else if (event.keyCode == SWT.CR && row == ADD_ROW) {
                add();
            } else if (row != null && (event.keyCode == SWT.CR || event.keyCode == SWT.F2)) {
                viewer.editElement(row, event.keyCode == SWT.CR ? 1 : 0);
            }
        });
        MenuManager menu = new MenuManager();
        menu.add(Ui.action("Add " + kind.noun(), "add", this::add));
        menu.add(Ui.action("Delete", "remove", this::delete));
        table.setMenu(menu.createContextMenu(table));
    }

    private Optional<Network> network() {
        return active.editor().flatMap(editor -> editor.document().network());
    }

    void refresh() {
        List<Object> rows = new ArrayList<>();
        network().map(kind.all()).ifPresent(rows::addAll);
        network().ifPresent(model -> rows.add(ADD_ROW));
        if (rows.equals(viewer.getInput())) {
            viewer.update(rows.toArray(), null);
        } else {
            viewer.cancelEditing();
            viewer.setInput(rows);
        }
    }

    void setFocus() {
        viewer.getTable().setFocus();
    }

    private void edit(String label, Runnable change) {
        active.editor().flatMap(editor -> editor.edit(label, change)).ifPresent(refusals);
    }

    private void add() {
        network().ifPresent(model -> {
            edit("Add " + kind.noun(), () -> kind.add().apply(model));
            List<? extends Named> all = kind.all().apply(model);
            all.stream().skip(Math.max(0, all.size() - 1)).forEach(added -> viewer.editElement(added, 0));
        });
    }

    private void delete() {
        if (viewer.getStructuredSelection().getFirstElement() instanceof Named row) {
            edit("Delete " + kind.noun(), () -> Edits.delete(List.of(row)));
        }
    }

    private final class Cells extends ColumnLabelProvider {
        private final int column;

        Cells(int column) {
            this.column = column;
        }

        private List<Finding> findings(Object row) {
            return row instanceof Named named
                    ? active.editor()
                            .map(editor -> editor.document().diagnosis().about(named))
                            .orElse(List.of())
                    : List.of();
        }

        @Override
        public String getText(Object row) {
            return row instanceof Named named
                    ? ElementProperties.of(named).get(column).value()
                    : column == 0 ? ADD_ROW : "";
        }

        @Override
        public Color getForeground(Object row) {
            return row == ADD_ROW
                    ? Ui.colour(Ink.BLUE)
                    : Diagnosis.hasErrors(findings(row)) ? Ui.colour(Ink.RED) : null;
        }

        @Override
        public String getToolTipText(Object row) {
            return findings(row).stream()
                    .findFirst()
                    .map(finding -> Captions.message(finding.cause(), finding.mend()))
                    .orElse(null);
        }
    }

    private final class Typing extends EditingSupport {
        private final int column;
        private final TextCellEditor field = new TextCellEditor(viewer.getTable());
        private final Set<EditedModel> served = Collections.newSetFromMap(new WeakHashMap<>());

        Typing(int column) {
            super(viewer);
            this.column = column;
        }

        @Override
        protected CellEditor getCellEditor(Object row) {
            active.editor()
                    .filter(served::add)
                    .ifPresent(editor -> editor.addTypist(viewer.getTable(), viewer::applyEditorValue));
            return field;
        }

        @Override
        protected boolean canEdit(Object row) {
            return row instanceof Named;
        }

        @Override
        protected String getValue(Object row) {
            return ElementProperties.of((Named) row).get(column).value();
        }

        @Override
        protected void setValue(Object row, Object typed) {
            Property property = ElementProperties.of((Named) row).get(column);
            edit("Set " + property.label(), () -> property.writer().accept((String) typed));
        }
    }
}
