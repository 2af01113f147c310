package org.hindsight.ui.internal.editor;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;
import org.eclipse.ui.views.markers.MarkerSupportView;
import org.hindsight.ui.internal.Ui;

/** The platform's Problems view with nothing folded away, and room for a message that also says the mend. */
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "org.hindsight.ui.problems";

    public ProblemsView() {
        super("org.hindsight.ui.problems.generator");
    }

    /** The message, after the sign of its severity. */
    public static final class Description extends MarkerField {
        private static final int WIDTH = 1000;

        private static int severity(MarkerItem item) {
            return item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_INFO);
        }

        @Override
        public String getValue(MarkerItem item) {
            return item.getAttributeValue(IMarker.MESSAGE, "");
        }

        @Override
        public int compare(MarkerItem first, MarkerItem second) {
            return severity(second) - severity(first);
        }

        @Override
        public int getDefaultColumnWidth(Control control) {
            return WIDTH;
        }

        @Override
        public void update(ViewerCell cell) {
            super.update(cell);
            cell.setImage(
                    Ui.image(severity((MarkerItem) cell.getElement()) == IMarker.SEVERITY_ERROR ? "error" : "warning"));
        }
    }
}
