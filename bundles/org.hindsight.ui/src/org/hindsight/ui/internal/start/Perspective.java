package org.hindsight.ui.internal.start;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.hindsight.ui.internal.editor.ProblemsView;
import org.hindsight.ui.internal.properties.ParametersView;
import org.hindsight.ui.internal.properties.PropertiesView;
import org.hindsight.ui.internal.results.ResultsView;

/** Files and parameters on the left, properties on the right, results below. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.hindsight.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.62f, editors);
        below.addView(ResultsView.ID);
        below.addView(ProblemsView.ID);
        below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.2f, editors);
        layout.addView(ParametersView.ID, IPageLayout.BOTTOM, 0.4f, IPageLayout.ID_PROJECT_EXPLORER);
        layout.addView(PropertiesView.ID, IPageLayout.RIGHT, 0.76f, editors);
        List.of(IPageLayout.ID_PROJECT_EXPLORER, ParametersView.ID, PropertiesView.ID, ResultsView.ID, ProblemsView.ID)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut(ModelWizard.ID);
        layout.addNewWizardShortcut(ExampleWizard.ID);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
