package org.hindsight.design.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.hindsight.drawing.internal.diagram.Layout;
import org.hindsight.model.edit.internal.Elements;
import org.hindsight.model.edit.internal.Kinds;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.ModelResource;
import org.hindsight.model.network.Network;
import org.hindsight.ui.internal.Ui;
import org.hindsight.ui.internal.results.ResultsView;
import org.hindsight.ui.internal.study.Questions;

/** The tools that need the workbench. */
public final class WorkbenchServices {
    /** Asks for one of the installed kinds of event; empty if the user cancels. */
    public String chooseKind(Network network) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                shell(), LabelProvider.createTextProvider(kind -> Kinds.title((String) kind)));
        dialog.setTitle("Add an Event");
        dialog.setMessage("Its kind:");
        dialog.setHelpAvailable(false);
        dialog.setElements(Kinds.all().stream().map(kind -> kind.name()).toArray());
        return dialog.open() == Window.OK ? (String) dialog.getFirstResult() : "";
    }

    public EObject editProperties(EObject element) {
        PropertiesDialog dialog = new PropertiesDialog(shell(), element);
        return dialog.open() == Window.OK ? EditServices.attempt(element, dialog::apply) : element;
    }

    /** @param question as for {@link Questions#ask}, which starts once the tool's transaction is over */
    public EObject askHindsight(EObject element, String question) {
        Network network = Elements.network(element);
        Ui.later(() -> ask(network, question));
        return element;
    }

    public EObject arrangeDiagram(EObject view) {
        EObject diagram = Views.diagram(view);
        new Placement(diagram).placeAll(Layout.arranged((Network) Views.target(diagram)));
        return view;
    }

    /** Sirius validates again after a quick fix, and the fixes that it then offers do nothing if a shape is selected. */
    public EObject afterFix(EObject element) {
        Optional.ofNullable(Ui.page().getActiveEditor())
                .map(editor -> editor.getSite().getSelectionProvider())
                .ifPresent(selection -> selection.setSelection(StructuredSelection.EMPTY));
        return element;
    }

    static void ask(Network network, String question) {
        Facts.of(network).file().ifPresent(file -> ResultsView.ask(question, Ui.page(), file, () -> snapshot(network)));
    }

    /** The model as it would be saved now. */
    static ModelFile snapshot(Network network) {
        try {
            return ModelFile.parse(
                    Facts.of(network).file().orElseThrow().toString(), ((ModelResource) network.eResource()).bytes());
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }
}
