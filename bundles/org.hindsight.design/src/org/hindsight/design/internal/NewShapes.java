package org.hindsight.design.internal;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.hindsight.ui.internal.Ui;

/** Corrects where Sirius puts the label of a new shape, and a new point of choice. */
final class NewShapes extends EContentAdapter {
    /** Sirius places a shape only once the display is idle. */
    private static final int SETTLING_MILLISECONDS = 300;

    private final Set<EObject> fresh = new HashSet<>();
    private boolean isMoving;

    private NewShapes() {}

    static void watch(EObject notation) {
        if (notation.eAdapters().stream().noneMatch(NewShapes.class::isInstance)) {
            notation.eAdapters().add(new NewShapes());
        }
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (isMoving || !(change.getNotifier() instanceof EObject changed)) {
            return;
        }
        if (change.getEventType() == Notification.ADD
                && changed.eClass().getName().equals("Diagram")) {
            fresh.add((EObject) change.getNewValue());
            Ui.later(() -> Display.getCurrent().timerExec(SETTLING_MILLISECONDS, fresh::clear));
        } else if (change.getEventType() != Notification.REMOVING_ADAPTER) {
            isMoving = true;
            try {
                fresh.stream()
                        .filter(shape -> EcoreUtil.isAncestor(shape, changed))
                        .forEach(Placement::settle);
            } finally {
                isMoving = false;
            }
        }
    }
}
