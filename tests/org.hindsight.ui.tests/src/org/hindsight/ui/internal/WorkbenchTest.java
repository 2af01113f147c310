package org.hindsight.ui.internal;

import static org.hindsight.ui.internal.Robot.act;
import static org.hindsight.ui.internal.Robot.at;
import static org.hindsight.ui.internal.Robot.await;
import static org.hindsight.ui.internal.Robot.command;
import static org.hindsight.ui.internal.Robot.editor;
import static org.hindsight.ui.internal.Robot.get;
import static org.hindsight.ui.internal.Robot.window;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ide.IDE;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.format.internal.Digits;
import org.hindsight.format.internal.Format;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.Status;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepResult;
import org.hindsight.ui.internal.results.ResultsView;
import org.hindsight.ui.internal.start.OpenFile;
import org.hindsight.ui.internal.study.StudyJob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(RunningWorkbench.class)
class WorkbenchTest {
    private static final Path ROOT = Path.of(System.getProperty("hindsight.root"));
    private static final String SMALL =
            """
            # One till
            parameters: {places: 4}
            sources: {door: {rate: 0.8, to: till}}
            queues: {till: {capacity: places, rate: 1}}
            """;

    @TempDir
    Path folder;

    private Path open(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("a model.yaml"), text);
        act(() -> OpenFile.open(Ui.page(), file));
        await(
                "the editor is laid out",
                () -> editor().isTextShown()
                        || editor().diagram().view().canvas().getSize().x > 200);
        return file;
    }

    private static void awaitLabel(String text) {
        await("a label says " + text, () -> Robot.labels(window()).contains(text));
    }

    private static <R extends Result> R awaitResult(Path model, Class<R> kind) {
        await(
                "the job ends",
                () -> StudyJob.of(model).filter(job -> !job.isActive()).isPresent()
                        && ResultStore.SHARED.latest(model, kind).isPresent());
        return ResultStore.SHARED.latest(model, kind).orElseThrow();
    }

    private static void set(String symbol, String label, String value) {
        act(() -> Robot.click(at(symbol)));
        act(() -> Robot.type(window(), label, value));
    }

    private static List<String> problems() throws CoreException {
        return Stream.of(ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                .map(marker ->
                        marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": " + marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    private static String commandLine(String... arguments) throws IOException, InterruptedException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("releng/org.hindsight.product/target/products"))) {
            String jar = files.filter(file -> file.endsWith("cli.jar"))
                    .findFirst()
                    .orElseThrow()
                    .toString();
            Stream<String> java = Stream.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-cp",
                    jar,
                    "org.hindsight.cli.internal.Main");
            Process process = new ProcessBuilder(
                            Stream.concat(java, Stream.of(arguments)).toList())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, process.waitFor());
            return output;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"drawn.yaml", "drawn.qnet"})
    void aDrawnModelIsSavedReopenedAndGivesTheCommandLinesNumbers(String name) throws Exception {
        Robot.dialog("newModel", dialog -> Robot.type(dialog, "File name", name));
        await("the editor is laid out", () -> editor().diagram().view().canvas().getSize().x > 200);
        act(() -> {
            Robot.pick("Queue");
            Robot.click(new Point(at("queue").x, at("queue").y + 150));
            Robot.pick("Route");
            Robot.drag(at("queue"), at("queue2"));
        });
        act(() -> Robot.type(window(), "Probability", "0.4"));
        set("queue2", "Name", "packing");
        set("packing", "Capacity", "3");
        String drawn = get(() -> editor().document().text());
        act(() -> Robot.drag(at("packing"), new Point(at("packing").x + 90, at("packing").y)));
        String moved = get(() -> editor().document().text());
        assertNotEquals(drawn, moved);
        command("org.eclipse.ui.edit.delete");
        assertFalse(get(() -> editor().document().text()).contains("packing"));
        command("org.eclipse.ui.edit.undo");
        command("org.eclipse.ui.edit.undo");
        assertEquals(drawn, get(() -> editor().document().text()));
        command("org.eclipse.ui.edit.redo");
        command("org.eclipse.ui.file.save");
        Path file = get(() -> editor().document().path());
        assertEquals(moved, Files.readString(file));

        act(() -> Ui.page().closeAllEditors(false));
        act(() -> IDE.openEditor(Ui.page(), Workspace.find(file).orElseThrow()));
        assertEquals("0.4", get(() -> editor().document()
                .network()
                .orElseThrow()
                .getQueues()
                .get(0)
                .getRoutes()
                .get(0)
                .getProbability()));
        Robot.dialog("options", dialog -> Robot.type(dialog, "Seed", "7"));
        SteadyStateResult result = awaitResult(file, SteadyStateResult.class);
        StringWriter json = new StringWriter();
        Format.JSON.print(result, json);
        assertEquals(commandLine("run", file.toString(), "--seed", "7", "--format", "json"), json.toString());
        await("the table shows them", () -> Robot.rows("Queue")
                .toString()
                .contains("packing, "
                        + Digits.of(MeasureValues.of(result.getQueues().get(1), QueueMeasure.MEAN_LENGTH))));
        act(() -> Stream.of(2, 1).forEach(column -> Robot.table("Queue")
                .orElseThrow()
                .getColumn(column)
                .notifyListeners(SWT.Selection, new Event())));
        assertEquals("packing", get(() -> Robot.rows("Queue").get(0).get(0)));
    }

    @Test
    void aModelOfCustomersIsEditedSavedWholeAndRun() throws IOException {
        String text =
                """
                time-unit: min
                classes: {gold: {priority: 1}, plain: {priority: 2}}
                sources:
                  calls: {rate: 30/h, class: plain, to: desk}
                  vans: {interval: exponential(7min), class: gold, to: desk}
                queues:
                  desk:
                    servers: 2
                    order: priority
                    time: {gold: "lognormal(3min, 2min)", plain: exponential(1min)}
                    patience: exponential(2min)
                    routes: [{class: gold, to: [left, right], choose: all}]
                  left: {rate: 1, to: both}
                  right: {rate: 1, to: both}
                joins: {both: {}}
                regions: {back: {queues: [left, right], capacity: 6, if-full: wait}}
                measures: {slow: "percentile(desk.waitingTime, 95)"}
                """;
        Path file = open(text);
        set("desk", "Servers", "3");
        command("org.eclipse.ui.file.save");
        assertEquals(text.replace("servers: 2", "servers: 3"), Files.readString(file));
        Robot.dialog("options", dialog -> Robot.type(dialog, "Samples", "4"));
        assertEquals("lagged", awaitResult(file, SteadyStateResult.class).getMethod());
        await(
                "the table shows the classes",
                () -> Robot.rows("Queue").toString().contains("gold"));
    }

    @Test
    void aLongRunNarrowsLiveAndKeepsItsEstimatesWhenStopped() throws IOException {
        Path file = open(SMALL);
        Robot.dialog("options", dialog -> Robot.type(dialog, "Samples", "1e12"));
        Callable<Double> width = () -> editor().diagram()
                .view()
                .shownResult()
                .map(result -> MeasureValues.of(result, NetworkMeasure.THROUGHPUT)
                                .getHigh()
                        - MeasureValues.of(result, NetworkMeasure.THROUGHPUT).getLow())
                .orElse(Double.NaN);
        await("a first estimate shows", () -> width.call() > 0);
        double first = get(width);
        await("its interval narrows", () -> width.call() < 0.8 * first);
        assertTrue(StudyJob.of(file).orElseThrow().isActive());
        command("stop");
        assertEquals(Status.PARTIAL, awaitResult(file, SteadyStateResult.class).getStatus());
        awaitLabel("Stopped early");
    }

    @Test
    void theExamplePluginsKindIsInThePaletteWithItsParameterAndRuns() throws IOException {
        Path file = open("queues: {fast: {capacity: 5, rate: 1}, slow: {capacity: 2, rate: 0.3}}");
        act(() -> {
            Robot.pick("Threshold arrival");
            Robot.click(at("fast"));
        });
        act(() -> Robot.type(window(), "Threshold", "3"));
        act(() -> Robot.type(window(), "Name", "calls"));
        act(() -> {
            Robot.pick("Route");
            Robot.drag(at("calls"), at("slow"));
        });
        assertTrue(get(() -> editor().document().text()).contains("queues: [fast, slow]"));
        command("solve");
        double[] lengths =
                awaitResult(file, ExactResult.class).getQueues().get(0).getDistribution();
        // Up to the threshold the fast queue gets every arrival; beyond it only those for which the slow one is full.
        assertEquals(0.1, lengths[3] / lengths[2], 1e-3);
        assertTrue(lengths[4] / lengths[3] < 0.01, Arrays.toString(lengths));
    }

    @Test
    void problemsShowAsOneEditsAndAnInvalidModelIsSavedWithItsComments() throws IOException {
        Path file = open(SMALL);
        set("till", "Rate", "-1");
        await("the problem is listed", () -> problems().toString().startsWith("[4: The rate of queue 'till'"));
        command("org.eclipse.ui.file.save");
        assertEquals(SMALL.replace("rate: 1", "rate: -1"), Files.readString(file));
        command("run");
        await(
                "the run is refused",
                () -> StudyJob.of(file).orElseThrow().failure().contains("The rate of queue 'till'"));
        command("org.eclipse.ui.edit.undo");
        await("the problem goes", () -> problems().isEmpty());
    }

    @Test
    void aBrokenFileOpensAsTextAndChangesOnDiskAreNoticed() throws IOException {
        Path file = open(SMALL.replace("queues:", "\tqueues:"));
        assertTrue(get(() -> editor().isTextShown()));
        awaitLabel("Line 4: A tab");
        Files.writeString(file, SMALL);
        await("the mended file is loaded", () -> editor().document().network().isPresent());
        act(() -> Robot.all(window(), StyledText.class).get(0).append("name: Mine\n"));
        await("typing reaches the model", () -> "Mine"
                .equals(editor().document().network().orElseThrow().getName()));
        Files.writeString(file, SMALL + "name: Theirs\n");
        awaitLabel("Another program has changed the file");
        assertTrue(get(() -> editor().document().text()).contains("Mine"));
    }

    @Test
    void everyQuestionIsAnsweredAndResultsAreSavedReopenedAndGoStale() throws IOException {
        Path file = open(SMALL);
        command("bounds");
        awaitLabel("bounds apply");
        Robot.dialog("sweep", dialog -> Robot.type(dialog, "to", "3"));
        assertEquals(
                List.of("places=2:3:1"),
                awaitResult(file, SweepResult.class).getOptions().getVary());
        Robot.dialog("size", dialog -> {});
        // The least K with 0.2 * 0.8^K / (1 - 0.8^(K + 1)) at most 0.01.
        awaitLabel("places = 14 meets");
        command("solve");
        awaitLabel("5 states");
        act(() -> Robot.showTab("Trajectories"));
        await("the trajectories are there", () -> Robot.all(window(), Table.class).stream()
                .anyMatch(table ->
                        table.getItemCount() == 2 && table.getItem(0).getText().equals("All queues")));
        act(() -> Robot.showTab("Queues"));
        Path saved = folder.resolve("saved.qresults");
        act(() -> ((ResultsView) Ui.page().findView(ResultsView.ID)).save(saved));
        act(() -> Ui.page().closeAllEditors(false));
        ResultStore.SHARED.move(file, folder);

        act(() -> OpenFile.open(Ui.page(), saved));
        assertEquals(4, ResultStore.SHARED.of(file).size());
        await(
                "the diagram is coloured",
                () -> editor().diagram().view().shownResult().isPresent());
        command("arrange");
        assertFalse(get(() -> Robot.labels(window())).contains("Stale"));
        set("till", "Rate", "2");
        awaitLabel("Stale");
        assertEquals(Optional.empty(), get(() -> editor().diagram().view().shownResult()));
    }

    @Test
    void anExampleIsCopiedAndItsDiagramExported() throws IOException {
        Robot.dialog("newExample", dialog -> {});
        assertEquals(Files.readString(ROOT.resolve("examples/help-desk.yaml")), get(() -> editor().document()
                .text()));
        for (String name : List.of("d.svg", "d.png")) {
            act(() -> editor().diagram()
                    .view()
                    .surface()
                    .export(editor().diagram().view().picture().orElseThrow(), "d", folder.resolve(name)));
        }
        assertTrue(Files.readString(folder.resolve("d.svg")).contains(">expert</text>"));
        ImageData image = get(() -> new ImageData(folder.resolve("d.png").toString()));
        RGB server = Ui.colour(Ink.tint(Ink.BLUE, 0.16)).getRGB();
        assertTrue(IntStream.range(0, image.width * image.height).anyMatch(i -> image.palette
                .getRGB(image.getPixel(i % image.width, i / image.width))
                .equals(server)));
    }
}
