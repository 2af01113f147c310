package org.hindsight.ui.internal.properties;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.hindsight.ui.internal.ActiveModel;
import org.hindsight.ui.internal.EditedModel;

/** Shows the form of the model in front. Unlike the platform's view, it stays while other views have the focus. */
public final class PropertiesView extends ViewPart {
    public static final String ID = "org.hindsight.ui.properties";

    private Composite root;
    private ActiveModel active;
    private EditedModel shown;

    @Override
    public void createPartControl(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        root.setLayout(new FillLayout());
        active = new ActiveModel(getSite().getPage(), root, this::follow);
        follow();
    }

    private void follow() {
        EditedModel editor = active.editor().orElse(null);
        if (editor == shown) {
            return;
        }
        Optional.ofNullable(shown).ifPresent(EditedModel::finishTyping);
        shown = editor;
        Stream.of(root.getChildren()).forEach(Control::dispose);
        getViewSite().getActionBars().clearGlobalActionHandlers();
        if (editor != null) {
            PropertiesPage page = new PropertiesPage(editor);
            page.createControl(root);
            page.setActionBars(getViewSite().getActionBars());
        }
        root.layout();
    }

    @Override
    public void setFocus() {
        root.setFocus();
    }
}
