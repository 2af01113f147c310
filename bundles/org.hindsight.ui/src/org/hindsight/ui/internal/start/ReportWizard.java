package org.hindsight.ui.internal.start;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.hindsight.export.internal.Export;
import org.hindsight.export.internal.content.Contents;
import org.hindsight.export.internal.content.Origin;
import org.hindsight.export.internal.content.Painter;
import org.hindsight.model.edit.internal.ModelDocument;
import org.hindsight.model.edit.internal.Plugins;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.model.internal.file.AtomicFile;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.ResultsFile;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.Status;
import org.hindsight.study.Study;
import org.hindsight.study.StudyOptions;
import org.hindsight.study.internal.bridge.Bridge;
import org.hindsight.ui.internal.EditedModel;
import org.hindsight.ui.internal.Surface;
import org.hindsight.ui.internal.Ui;
import org.hindsight.ui.internal.Workspace;
import org.hindsight.ui.internal.results.Headlines;
import org.hindsight.ui.internal.results.ResultsView;
import org.hindsight.ui.internal.study.Questions;

/** Writes a report of the results in view, or of a new run of the model in front. */
public final class ReportWizard extends Wizard implements IExportWizard {
    private Optional<Path> model;
    private Optional<ModelDocument> document;
    private List<Result> results;
    private ReportPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Export a Report");
        setNeedsProgressMonitor(true);
        Optional<EditedModel> editor = Optional.ofNullable(Ui.page().getActiveEditor())
                .filter(EditedModel.class::isInstance)
                .map(EditedModel.class::cast);
        editor.ifPresent(EditedModel::finishTyping);
        Optional<Path> inView =
                Ui.page().findView(ResultsView.ID) instanceof ResultsView view ? view.model() : Optional.empty();
        model = inView.or(() -> editor.map(front -> front.document().path()));
        document = editor.map(EditedModel::document).filter(front -> model.equals(Optional.of(front.path())));
        results = model.map(ResultStore.SHARED::of).orElse(List.of());
        Map<String, Boolean> choices = new LinkedHashMap<>();
        for (Result result : results) {
            boolean isStale = document.flatMap(ModelDocument::network)
                    .filter(network -> ResultStore.isStale(result, network))
                    .isPresent();
            choices.put(
                    Headlines.kind(result)
                            + (result.getStatus() == Status.PARTIAL ? ", partial" : "")
                            + (isStale ? ", of the model before it changed" : ""),
                    !isStale);
        }
        if (document.isPresent()) {
            choices.put("A new run, with the bounds", !choices.containsValue(true));
        }
        page = new ReportPage(model, choices);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path file = page.file();
        try {
            Export export = new Export(file, page.template(), page.charts(), Plugins.extensions());
            List<Result> kept = page.chosen().stream()
                    .filter(choice -> choice < results.size())
                    .map(results::get)
                    .toList();
            Optional<ModelFile> toRun = document.filter(front -> page.chosen().contains(results.size()))
                    .map(ModelDocument::snapshot);
            StudyOptions options = Questions.options(model.orElseThrow());
            Surface surface = new Surface(getShell());
            Display display = getShell().getDisplay();
            Painter painter = drawing -> display.syncCall(() -> surface.png(drawing));
            getContainer().run(true, true, monitor -> {
                monitor.beginTask("Making " + file.getFileName(), IProgressMonitor.UNKNOWN);
                try (AtomicFile draft = new AtomicFile(file)) {
                    List<Result> all = new ArrayList<>(kept);
                    toRun.ifPresent(snapshot -> addRun(snapshot, options, monitor, all));
                    Origin origin = Origin.near(model.filter(path -> !ResultsFile.hasExtension(path)));
                    export.write(Contents.arrange(all, origin, painter), draft, monitor::isCanceled);
                } catch (IOException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
            Workspace.refresh(file);
            return true;
        } catch (InputException refused) {
            page.setErrorMessage(Ui.reason(refused));
        } catch (InvocationTargetException failed) {
            page.setErrorMessage(
                    failed.getCause() instanceof CancellationException
                            ? "Stopped. The file is as it was."
                            : failed.getCause() instanceof Exception cause
                                    ? Ui.reason(cause)
                                    : failed.getCause().toString());
        } catch (InterruptedException stopped) {
            page.setErrorMessage("Stopped. The file is as it was.");
        }
        return false;
    }

    /** The new results go first, and take the place of older ones of their kinds. */
    private static void addRun(ModelFile snapshot, StudyOptions options, IProgressMonitor monitor, List<Result> all) {
        List<Result> fresh = Contents.of(
                new Study(Bridge.model(snapshot), options, Study.Listener.stoppingWhen(monitor::isCanceled)));
        fresh.forEach(result -> all.removeIf(old -> old.eClass() == result.eClass()));
        all.addAll(0, fresh);
    }
}
