package org.hindsight.design.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.hindsight.model.network.Network;
import org.hindsight.ui.internal.Ui;
import org.hindsight.ui.internal.results.ResultsView;
import org.hindsight.ui.internal.study.StudyJob;

/** Keeps the open Sirius editors of Hindsight models in step with the workbench. */
final class Editors implements IPartListener2 {
    private static final int WAIT_MILLISECONDS = 300;
    private static final Set<Path> AWAITED = new HashSet<>();

    private Editors() {}

    static void watch() {
        Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .forEach(window -> window.getPartService().addPartListener(new Editors()));
    }

    /** Empty for any part but a Sirius editor of a network. */
    static Optional<EObject> representation(Object part) {
        return Optional.ofNullable(part)
                .filter(editor -> Sirius.isInstalled()
                        && Sirius.ui("business.api.dialect.DialectEditor")
                                .as(Class.class)
                                .isInstance(editor))
                .map(editor -> new Sirius(editor).call("getRepresentation").as(EObject.class))
                .filter(representation -> Views.target(representation) instanceof Network);
    }

    static Optional<Network> network(Object part) {
        return representation(part).map(representation -> (Network) Views.target(representation));
    }

    /** Waits for the end of a run, since each refresh is a step to undo. */
    static void showResults(Path model) {
        if (StudyJob.of(model).filter(StudyJob::isActive).isPresent()) {
            if (AWAITED.add(model)) {
                Display.getCurrent().timerExec(WAIT_MILLISECONDS, () -> {
                    AWAITED.remove(model);
                    showResults(model);
                });
            }
            return;
        }
        Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .flatMap(editor -> representation(editor.getEditor(false)).stream())
                .filter(shown -> Facts.of(Views.target(shown)).file().equals(Optional.of(model)))
                .forEach(shown -> session(shown).refresh(shown));
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        Ui.later(() -> representation(part.getPart(false)).ifPresent(Editors::activated));
    }

    private static void activated(EObject shown) {
        follow();
        if (Views.diagram(shown) != null) {
            Placement placement = new Placement(shown);
            NewShapes.watch(placement.notation());
            if (placement.hasStrays()) {
                session(shown).change("Place New Symbols", placement::placeStrays);
            }
        }
    }

    /** Turns the Results view to the model in front, so that it can also say when its results are stale. */
    private static void follow() {
        network(Ui.page().getActiveEditor()).ifPresent(network -> {
            Facts facts = Facts.of(network);
            facts.onNextChange(() -> Ui.later(Editors::follow));
            facts.file().ifPresent(file -> ResultsView.follow(Ui.page(), file, network));
        });
    }

    private static ModelSession session(EObject representation) {
        return new ModelSession(Sirius.core("business.api.session.SessionManager")
                .instance()
                .call("getSession", Views.target(representation)));
    }
}
