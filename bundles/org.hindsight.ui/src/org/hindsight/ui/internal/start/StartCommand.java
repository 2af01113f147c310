package org.hindsight.ui.internal.start;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.hindsight.ui.internal.Ui;

/** The ways to begin, and to hand results on. Each command is known by the last part of its id. */
public final class StartCommand extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchPage page = Ui.page();
        switch (event.getCommand().getId().replaceAll(".*\\.", "")) {
            case "newModel" -> open(new ModelWizard(), page);
            case "newExample" -> open(new ExampleWizard(), page);
            case "importJmt" -> open(new JmtWizard(), page);
            case "exportReport" -> open(new ReportWizard(), page);
            case "open" -> OpenFile.browse(page);
            default -> Welcome.open(page);
        }
        return null;
    }

    static void open(IWorkbenchWizard wizard, IWorkbenchPage page) {
        wizard.init(
                page.getWorkbenchWindow().getWorkbench(),
                page.getSelection(IPageLayout.ID_PROJECT_EXPLORER) instanceof IStructuredSelection selection
                        ? selection
                        : StructuredSelection.EMPTY);
        WizardDialog dialog = new WizardDialog(page.getWorkbenchWindow().getShell(), wizard);
        dialog.setHelpAvailable(false);
        dialog.setMinimumPageSize(560, 140);
        dialog.open();
    }
}
