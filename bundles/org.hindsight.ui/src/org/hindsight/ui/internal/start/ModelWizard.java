package org.hindsight.ui.internal.start;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.hindsight.model.edit.internal.Edits;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkFactory;

/** Makes a model that is empty, or has one queue and so runs at once. */
public final class ModelWizard extends Wizard implements INewWizard {
    public static final String ID = "org.hindsight.ui.newModel";

    private FilePage page;
    private Button withQueue;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Model");
        page = new FilePage(
                "A new model",
                "End the name with .yaml for a file that is easy to type in, or with .qnet for XMI.",
                selection,
                form -> {});
        addPage(page);
    }

    @Override
    public void createPageControls(Composite container) {
        super.createPageControls(container);
        withQueue = new Button((Composite) page.getControl(), SWT.CHECK);
        withQueue.setText("Start with a source that feeds one queue");
        withQueue.setSelection(true);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(withQueue);
        page.suggest("model.yaml");
    }

    @Override
    public boolean performFinish() {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        if (withQueue.getSelection()) {
            Edits.connect(Edits.addSource(network), Edits.addQueue(network));
        }
        return page.finish(form -> form.write(network));
    }
}
