package org.hindsight.ui.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.ResultsFile;
import org.hindsight.model.network.Network;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.Status;
import org.hindsight.ui.internal.ActiveModel;
import org.hindsight.ui.internal.Banner;
import org.hindsight.ui.internal.EditedModel;
import org.hindsight.ui.internal.Ui;
import org.hindsight.ui.internal.Workspace;
import org.hindsight.ui.internal.study.Questions;
import org.hindsight.ui.internal.study.StudyJob;

/** The results of the model in front, and the progress of whatever is being asked of it. */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.hindsight.ui.results";

    private static final int TICK_MILLISECONDS = 150;
    private static final int MOST_NOTES = 3;

    private final Action stop = Ui.action("Stop", "stop", () -> job().ifPresent(StudyJob::cancel));
    private final Action save = Ui.action("Save the results…", "save-results", this::save);
    private final Runnable tick = this::refresh;
    private final Set<StudyJob> dismissed = Collections.newSetFromMap(new WeakHashMap<>());
    private ActiveModel active;
    private Composite root;
    private Composite header;
    private Combo kinds;
    private Label summary;
    private ProgressBar progress;
    private Banner failure;
    private Banner advice;
    private Banner stale;
    private Label notes;
    private Label empty;
    private ResultPages pages;
    private Path model;
    private Map<Path, Network> heldElsewhere = Map.of();
    private List<Result> results = List.of();

    /** Brings the view to the front with the results of a model, and leaves the focus where it is. */
    public static void show(IWorkbenchPage page, Path model) {
        try {
            ResultsView view = (ResultsView) page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
            page.bringToTop(view);
            view.model = model;
            Ui.later(view::refresh);
        } catch (PartInitException failure) {
            Ui.log(failure);
        }
    }

    /** Starts a question about a model, as {@link Questions#ask} does, and shows its progress and answer here. */
    public static void ask(String name, IWorkbenchPage page, Path model, Supplier<ModelFile> snapshot) {
        Questions.ask(name, page.getWorkbenchWindow().getShell(), model, snapshot, () -> show(page, model));
    }

    /** Shows the results of a model that another kind of editor holds, if the view is open. */
    public static void follow(IWorkbenchPage page, Path model, Network network) {
        if (page.findView(ID) instanceof ResultsView view) {
            view.model = model;
            view.heldElsewhere = Map.of(model, network);
            view.refresh();
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        createHeader();
        failure = new Banner(root);
        advice = new Banner(root);
        stale = new Banner(root);
        empty = new Label(root, SWT.CENTER | SWT.WRAP);
        empty.setText("Press Run, and the estimates appear here as they narrow.");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .applyTo(empty);
        pages = new ResultPages(root, () -> model);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(pages.control());
        notes = new Label(root, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(8, 2)
                .hint(100, SWT.DEFAULT)
                .applyTo(notes);
        getViewSite().getActionBars().getToolBarManager().add(stop);
        getViewSite().getActionBars().getToolBarManager().add(save);
        active = new ActiveModel(getSite().getPage(), root, this::follow);
        Consumer<Path> arrived = file -> Ui.later(this::refresh);
        ResultStore.SHARED.addListener(arrived);
        root.addDisposeListener(event -> ResultStore.SHARED.removeListener(arrived));
        follow();
    }

    private void createHeader() {
        header = new Composite(root, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(6, 4)
                .spacing(12, 0)
                .applyTo(header);
        kinds = new Combo(header, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().applyTo(kinds);
        kinds.addListener(SWT.Selection, event -> refresh());
        summary = new Label(header, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(summary);
        progress = new ProgressBar(header, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(progress);
    }

    /** Keeps the last model while something else, such as another kind of editor, is in front. */
    private void follow() {
        active.editor().ifPresent(editor -> model = editor.document().path());
        job().filter(job -> !job.isActive()).ifPresent(dismissed::add);
        refresh();
    }

    /** The file whose results are shown: a model, or saved results whose model is gone. */
    public Optional<Path> model() {
        return Optional.ofNullable(model);
    }

    private Optional<StudyJob> job() {
        return Optional.ofNullable(model).flatMap(StudyJob::of);
    }

    private void refresh() {
        if (root.isDisposed()) {
            return;
        }
        Optional<StudyJob> running = job().filter(StudyJob::isActive);
        running.ifPresent(job -> root.getDisplay().timerExec(TICK_MILLISECONDS, tick));
        listResults();
        Optional<Result> shown =
                results.isEmpty() ? Optional.empty() : Optional.of(results.get(Math.max(0, kinds.getSelectionIndex())));
        shown.ifPresent(pages::show);
        boolean isAwaited = running.isPresent()
                && shown.filter(result -> result.getStatus() == Status.PARTIAL).isEmpty();
        summary.setText(Ui.literal(
                isAwaited
                        ? running.get().getName() + " …"
                        : shown.map(result -> Headlines.summary(result, running.isPresent()))
                                .orElse("")));
        progress.setSelection(
                (int) Math.round(100 * running.map(StudyJob::share).orElse(0.0)));
        notes.setText(Ui.literal(shown.stream()
                .flatMap(result -> result.getNotes().stream())
                .limit(MOST_NOTES)
                .collect(Collectors.joining(" "))));
        stop.setEnabled(running.isPresent());
        save.setEnabled(shown.isPresent());
        job().filter(job -> !job.failure().isEmpty() && !dismissed.contains(job))
                .ifPresentOrElse(job -> failure.show(job.failure(), Ink.RED), failure::hide);
        running.map(StudyJob::advice)
                .filter(text -> !text.isEmpty())
                .ifPresentOrElse(text -> advice.show(text, Ink.AMBER), advice::hide);
        if (shown.filter(this::isStale).isPresent() && running.isEmpty()) {
            stale.show("Stale: the model has changed since these results were made.", Ink.AMBER);
        } else {
            stale.hide();
        }
        Ui.show(header, shown.isPresent() || running.isPresent());
        Ui.show(kinds, shown.isPresent());
        Ui.show(progress, running.isPresent());
        Ui.show(empty, shown.isEmpty() && running.isEmpty());
        Ui.show(pages.control(), shown.isPresent());
        Ui.show(notes, !notes.getText().isEmpty());
    }

    /** Turns to a result that has just come. */
    private void listResults() {
        List<Result> now = model == null ? List.of() : ResultStore.SHARED.of(model);
        String[] titles = now.stream().map(Headlines::kind).toArray(String[]::new);
        if (!Arrays.equals(titles, kinds.getItems())) {
            kinds.setItems(titles);
        }
        if (!now.equals(results)) {
            kinds.select(0);
        }
        results = now;
    }

    private boolean isStale(Result result) {
        if (active.editor().isEmpty() && heldElsewhere.containsKey(model)) {
            return ResultStore.isStale(result, heldElsewhere.get(model));
        }
        return active.editor()
                .map(EditedModel::document)
                .filter(document -> document.path().equals(model))
                .filter(document -> document.network()
                        .map(network -> ResultStore.isStale(result, network))
                        .orElse(true))
                .isPresent();
    }

    private void save() {
        Ui.askWhereToSave(getSite().getShell(), "Save the Results", model, ResultsFile.EXTENSION)
                .ifPresent(this::save);
    }

    /** Saves every result of the model that is shown. */
    public void save(Path file) {
        try {
            new ResultsFile(results, Optional.of(model)).write(file);
            Workspace.refresh(file);
        } catch (IOException failed) {
            Ui.explain(getSite().getShell(), "Cannot Save the Results", failed);
        }
    }

    @Override
    public void setFocus() {
        root.setFocus();
    }
}
