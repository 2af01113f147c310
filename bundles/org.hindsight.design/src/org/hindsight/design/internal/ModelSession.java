package org.hindsight.design.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.IEditorPart;
import org.hindsight.drawing.internal.diagram.Layout;
import org.hindsight.model.edit.internal.RefusedEdit;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;

/** The Sirius session of one model file, which is kept beside it in a file that ends in .aird. */
final class ModelSession {
    static final String DIAGRAM = "Diagram";
    static final String QUEUES = "Queues";
    static final String ROUTING = "Routing";

    private static final String VIEWPOINT = "Hindsight";

    private final IProgressMonitor monitor = new NullProgressMonitor();
    private final Sirius session;

    ModelSession(Sirius session) {
        this.session = session;
    }

    /**
     * Makes whatever is missing of the session, the choice of viewpoint and the representation.
     *
     * @throws InputException if the model cannot be read whole
     * @throws RefusedEdit if it is too large for that representation
     */
    static IEditorPart open(IFile model, String representation) {
        ModelFile file = ModelFile.read(model.getLocation().toPath());
        if (!file.source().problems().isEmpty()) {
            throw new InputException(file.source().problems());
        }
        if (FileForm.of(model.getName()).isEmpty()) {
            throw new RefusedEdit("Save the model as a .yaml or .qnet file first.");
        }
        if (!representation.equals(QUEUES) && !Layout.canDraw(file.network())) {
            throw new RefusedEdit("A diagram or matrix holds " + Words.count(Layout.MOST_SYMBOLS) + " symbols and "
                    + Words.count(Layout.MOST_LINKS) + " links at most. Open the table of queues.");
        }
        URI uri = URI.createPlatformResourceURI(model.getFullPath().toString(), true);
        Sirius session = Sirius.core("business.api.session.SessionManager")
                .instance()
                .call("getSession", uri.appendFileExtension("aird"), new NullProgressMonitor());
        return new ModelSession(session).show(uri, representation);
    }

    private IEditorPart show(URI model, String name) {
        if (!session.call("isOpen").as(Boolean.class)) {
            session.call("open", monitor);
        }
        boolean wasSaved = session.call("getStatus").value().toString().equals("SYNC");
        if (network(model).isEmpty()) {
            execute(Sirius.core("tools.api.command.semantic.AddSemanticResourceCommand")
                    .create(session.value(), model, monitor));
        }
        Network network = network(model).orElseThrow();
        Sirius.ui("business.api.session.UserSession").create(session.value()).call("selectViewpoint", VIEWPOINT);
        EObject description = session.call("getSelectedViewpoints", false)
                .each(EObject.class)
                .filter(viewpoint -> VIEWPOINT.equals(Views.get(viewpoint, "name")))
                .flatMap(viewpoint -> Views.many(viewpoint, "ownedRepresentations").stream())
                .filter(candidate -> name.equals(Views.get(candidate, "name")))
                .findFirst()
                .orElseThrow();
        EObject representation = Sirius.core("business.api.dialect.DialectManager")
                .instance()
                .call("getRepresentations", description, session.value())
                .each(EObject.class)
                .filter(candidate -> Views.target(candidate) == network)
                .findFirst()
                .orElseGet(() -> create(
                        description,
                        network,
                        URI.decode(model.trimFileExtension().lastSegment())));
        refresh(representation);
        IEditorPart editor = Sirius.ui("business.api.dialect.DialectUIManager")
                .instance()
                .call("openEditor", session.value(), representation, monitor)
                .as(IEditorPart.class);
        if (wasSaved) {
            session.call("save", monitor);
        }
        return editor;
    }

    private Optional<Network> network(URI model) {
        return session.call("getSemanticResources")
                .each(Resource.class)
                .filter(resource -> resource.getURI().equals(model))
                .flatMap(resource -> resource.getContents().stream())
                .map(Network.class::cast)
                .findFirst();
    }

    private EObject create(EObject description, Network network, String stem) {
        String name = (String) Views.get(description, "name");
        Sirius command = Sirius.core("business.api.dialect.command.CreateRepresentationCommand")
                .create(session.value(), description, network, stem + " " + name.toLowerCase(Locale.ROOT), monitor);
        execute(command);
        EObject made = command.call("getCreatedRepresentation").as(EObject.class);
        if (name.equals(DIAGRAM)) {
            Placement placement = new Placement(made);
            change("Arrange", () -> placement.placeAll(Layout.of(network)));
            keepPlaces(made, placement.notation());
        }
        return made;
    }

    /** Takes away the marks by which Sirius would arrange a new diagram when it opens. */
    private static void keepPlaces(EObject diagram, EObject notation) {
        Sirius layouts =
                Sirius.diagramUi("business.api.view.SiriusLayoutDataManager").instance();
        layouts.call("removeLayoutViews", notation);
        notation.eAllContents()
                .forEachRemaining(view -> view.eAdapters().removeIf(mark -> mark.isAdapterForType(layouts.value())));
        diagram.eAdapters().removeIf(mark -> mark.getClass().getSimpleName().equals("NotYetOpenedDiagramAdapter"));
    }

    void refresh(EObject representation) {
        execute(Sirius.core("business.api.dialect.command.RefreshRepresentationsCommand")
                .create(domain(), monitor, List.of(representation)));
    }

    /** Runs an edit as one undoable command. Sirius's editing domain lets nothing change outside of one. */
    void change(String label, Runnable edit) {
        ChangeCommand command = new ChangeCommand(domain().getResourceSet()) {
            @Override
            protected void doExecute() {
                edit.run();
            }
        };
        command.setLabel(label);
        domain().getCommandStack().execute(command);
    }

    private void execute(Sirius command) {
        domain().getCommandStack().execute(command.as(Command.class));
    }

    private EditingDomain domain() {
        return session.call("getTransactionalEditingDomain").as(EditingDomain.class);
    }
}
