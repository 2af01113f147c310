package org.hindsight.ui.internal.results;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hindsight.drawing.internal.chart.ResultCharts;
import org.hindsight.format.internal.Format;
import org.hindsight.format.internal.Grid;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.network.Queue;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepResult;
import org.hindsight.ui.internal.study.TraceJob;

/** The tabs that suit a result. Only the one in front is kept up to date. */
final class ResultPages {
    private final CTabFolder folder;
    private final Supplier<Path> model;
    private final List<Consumer<Result>> updates = new ArrayList<>();
    private Result result;
    private Result traced;
    private TraceJob tracing;

    ResultPages(Composite parent, Supplier<Path> model) {
        this.model = model;
        folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        folder.addListener(SWT.Selection, event -> update());
        folder.addDisposeListener(event -> stopTracing());
    }

    CTabFolder control() {
        return folder;
    }

    void show(Result next) {
        if (next == result) {
            return;
        }
        boolean isAlike = result != null
                && (result.eClass() == next.eClass()
                        || result instanceof SteadyStateResult && next instanceof SteadyStateResult)
                && hasClasses(result) == hasClasses(next)
                && isOfCustomers(result) == isOfCustomers(next);
        result = next;
        if (!isAlike) {
            stopTracing();
            updates.clear();
            for (CTabItem tab : folder.getItems()) {
                tab.getControl().dispose();
                tab.dispose();
            }
            addTabs();
            folder.setSelection(0);
        }
        update();
    }

    private static boolean hasClasses(Result shown) {
        return shown instanceof SteadyStateResult steady
                && !MeasureValues.classes(steady).isEmpty();
    }

    private static boolean isOfCustomers(Result shown) {
        return shown instanceof SteadyStateResult steady && Shown.isOfCustomers(steady);
    }

    private void update() {
        if (folder.getSelectionIndex() >= 0 && folder.getSelectionIndex() < updates.size()) {
            updates.get(folder.getSelectionIndex()).accept(result);
        }
    }

    private void addTabs() {
        if (result instanceof SteadyStateResult) {
            grid("Queues", SteadyStateResult.class, Grid::ofQueues);
            grid(Grid.ARRIVALS_AND_WAITS, SteadyStateResult.class, Grid::ofArrivalsAndWaits);
            grid("Network", SteadyStateResult.class, Grid::ofNetwork);
            if (hasClasses(result)) {
                grid("Classes", SteadyStateResult.class, Grid::ofClasses);
            }
            chart(
                    "Distributions",
                    SteadyStateResult.class,
                    (page, steady) -> page.show(
                            steady.getQueues().stream()
                                    .map(QueueResult::getName)
                                    .toList(),
                            "",
                            queue ->
                                    ResultCharts.distribution(steady.getQueues().get(queue))));
            if (!isOfCustomers(result)) {
                chart("Trajectories", Result.class, this::trace);
            }
        } else if (result instanceof BoundsResult) {
            grid("Bounds", BoundsResult.class, Grid::of);
        } else if (result instanceof SweepResult) {
            chart("Curves", SweepResult.class, (page, sweep) -> {
                List<String> measures = ResultCharts.measures(sweep);
                page.show(
                        measures,
                        ResultCharts.chiefMeasure(sweep),
                        measure -> ResultCharts.sweep(sweep, measures.get(measure)));
            });
            grid("Table", SweepResult.class, Grid::of);
        } else if (result instanceof SizeResult) {
            chart(
                    "Curve",
                    SizeResult.class,
                    (page, sizing) -> page.show(
                            Grid.measures(sizing),
                            "",
                            measure -> ResultCharts.sizing(
                                    sizing, Grid.measures(sizing).get(measure))));
            grid("Values tried", SizeResult.class, Grid::of);
        }
        StyledText text = new StyledText(folder, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(8, 6, 8, 6);
        add("Text", text, shown -> text.setText(printed(shown)));
        if (result instanceof CouplingResult) {
            chart("Trajectories", Result.class, this::trace);
        }
    }

    private static String printed(Result shown) {
        StringWriter text = new StringWriter();
        try {
            Format.TEXT.print(shown, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private <R> void grid(String title, Class<R> kind, Function<R, Grid> grid) {
        GridPage page = new GridPage(folder);
        add(title, page.control(), shown -> page.show(grid.apply(kind.cast(shown))));
    }

    private <R> void chart(String title, Class<R> kind, BiConsumer<ChartPage, R> fill) {
        ChartPage page = new ChartPage(folder, model);
        add(title, page.control(), shown -> fill.accept(page, kind.cast(shown)));
    }

    private void add(String title, Control page, Consumer<Result> update) {
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        tab.setText("  " + title + "  ");
        tab.setControl(page);
        updates.add(update);
    }

    private void trace(ChartPage page, Result shown) {
        if (traced != null
                && !ResultStore.isStale(traced, shown.getNetwork())
                && EcoreUtil.equals(traced.getOptions(), shown.getOptions())) {
            return;
        }
        stopTracing();
        traced = shown;
        page.showNotice("Replaying the first sample …");
        List<String> names = Stream.concat(
                        Stream.of("All queues"),
                        shown.getNetwork().getQueues().stream().map(Queue::getName))
                .toList();
        BooleanSupplier isWanted = () -> traced == shown && !page.control().isDisposed();
        tracing = new TraceJob(
                shown,
                trace -> {
                    if (isWanted.getAsBoolean()) {
                        page.show(
                                names,
                                "",
                                subject -> ResultCharts.trajectories(trace, subject - 1, names.get(subject)));
                    }
                },
                reason -> {
                    if (isWanted.getAsBoolean()) {
                        page.showNotice(reason.replace('\n', ' '));
                    }
                });
        tracing.schedule();
    }

    private void stopTracing() {
        traced = null;
        Optional.ofNullable(tracing).ifPresent(TraceJob::cancel);
    }
}
