package org.hindsight.ui.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.ViewPart;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.model.edit.internal.Edits;
import org.hindsight.model.network.Network;
import org.hindsight.ui.internal.ActiveModel;
import org.hindsight.ui.internal.Banner;

/** The parameters and the measures of the model in front, as tables to type in. */
public final class ParametersView extends ViewPart {
    public static final String ID = "org.hindsight.ui.parameters";

    private final List<DefinitionTable> tables = new ArrayList<>();
    private ActiveModel active;
    private Banner banner;

    @Override
    public void createPartControl(Composite parent) {
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        active = new ActiveModel(getSite().getPage(), root, this::refresh);
        banner = new Banner(root);
        Consumer<String> refusals = reason -> banner.show(reason, Ink.RED);
        tables.add(new DefinitionTable(
                root,
                active,
                new DefinitionTable.Kind("Parameter", "Value", Network::getParameters, Edits::addParameter),
                refusals));
        tables.add(new DefinitionTable(
                root,
                active,
                new DefinitionTable.Kind("Measure", "Expression", Network::getMeasures, Edits::addMeasure),
                refusals));
        refresh();
    }

    private void refresh() {
        banner.hide();
        tables.forEach(DefinitionTable::refresh);
        IActionBars bars = getViewSite().getActionBars();
        active.editor().ifPresentOrElse(editor -> editor.shareUndo(bars), bars::clearGlobalActionHandlers);
    }

    @Override
    public void setFocus() {
        tables.get(0).setFocus();
    }
}
