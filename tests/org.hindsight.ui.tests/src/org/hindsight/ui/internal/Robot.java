package org.hindsight.ui.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.hindsight.drawing.internal.diagram.Symbol;
import org.hindsight.ui.internal.canvas.DiagramView;
import org.hindsight.ui.internal.editor.ModelEditor;

/** Works the workbench from a test's thread, through its commands and the events of its widgets. */
final class Robot {
    private static final long PATIENCE_NANOS = 30_000_000_000L;

    private Robot() {}

    /** Something to do on the display's thread. */
    interface Act {
        void run() throws Exception;
    }

    static <T> T get(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (display.getThread() == Thread.currentThread()) {
            task.run();
        } else {
            display.asyncExec(task);
        }
        try {
            return task.get(PATIENCE_NANOS, TimeUnit.NANOSECONDS);
        } catch (TimeoutException stuck) {
            throw new AssertionError("An unexpected dialog? " + display.syncCall(Robot::dismissDialogs), stuck);
        } catch (ExecutionException | InterruptedException failure) {
            throw new AssertionError(failure);
        }
    }

    private static List<String> dismissDialogs() {
        List<String> texts = Stream.of(window().getShells()).map(Robot::labels).toList();
        Stream.of(window().getShells()).forEach(Shell::close);
        return texts;
    }

    static void act(Act act) {
        get(() -> {
            act.run();
            return true;
        });
    }

    static void pause() {
        LockSupport.parkNanos(20_000_000);
    }

    static void await(String what, Callable<Boolean> holds) {
        for (long start = System.nanoTime(); !get(holds); pause()) {
            assertTrue(
                    System.nanoTime() - start < PATIENCE_NANOS,
                    () -> "Still waiting until " + what + ". On screen: " + get(() -> labels(window())));
        }
    }

    static Shell window() {
        return Ui.page().getWorkbenchWindow().getShell();
    }

    static ModelEditor editor() {
        return (ModelEditor) Ui.page().getActiveEditor();
    }

    private static void execute(String id) throws Exception {
        Ui.page()
                .getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand(id.contains(".") ? id : Ui.BUNDLE + "." + id, null);
    }

    /** @param id whole, or the last part of one of ours */
    static void command(String id) {
        act(() -> execute(id));
    }

    /** Gives a command that opens a dialog, fills that in, and presses its default button. */
    static void dialog(String id, Consumer<Shell> fill) {
        Ui.later(() -> command(id));
        await("a dialog opens", () -> Stream.of(window().getShells())
                .anyMatch(shell -> shell.isVisible() && shell.getDefaultButton() != null));
        act(() -> {
            Shell dialog = Stream.of(window().getShells())
                    .filter(shell -> shell.getDefaultButton() != null)
                    .findFirst()
                    .orElseThrow();
            fill.accept(dialog);
            assertTrue(dialog.getDefaultButton().isEnabled(), () -> labels(dialog));
            dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        });
        await("the dialog closes", () -> Stream.of(window().getShells())
                .noneMatch(shell -> shell.getDefaultButton() != null));
    }

    /** The visible widgets of a kind, in the order of their making. */
    static <T> List<T> all(Control root, Class<T> kind) {
        List<T> found = new ArrayList<>();
        if (root.isVisible()) {
            Optional.of(root).filter(kind::isInstance).map(kind::cast).ifPresent(found::add);
            Stream.of(root instanceof Composite parent ? parent.getChildren() : new Control[0])
                    .forEach(child -> found.addAll(all(child, kind)));
        }
        return found;
    }

    static String labels(Control root) {
        return all(root, Label.class).stream().map(Label::getText).collect(Collectors.joining(" | "));
    }

    /** Types in the field after a label, and presses Enter. */
    static void type(Control root, String label, String text) {
        List<Control> controls = all(root, Control.class);
        Control field = controls.stream()
                .dropWhile(control ->
                        !(control instanceof Label named && named.getText().equals(label)))
                .filter(Text.class::isInstance)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no field " + label));
        ((Text) field).setText(text);
        field.notifyListeners(SWT.DefaultSelection, new Event());
    }

    static void pick(String tool) {
        Table palette = editor().diagram().palette().table();
        Event event = new Event();
        event.item = Stream.of(palette.getItems())
                .filter(item -> item.getText().equals(tool))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the palette has no " + tool));
        palette.notifyListeners(SWT.Selection, event);
    }

    /** Where the symbol of that name is on the canvas. */
    static Point at(String name) {
        DiagramView view = editor().diagram().view();
        Symbol symbol = view.diagram().symbols().stream()
                .filter(each -> name.equals(each.element().getName()))
                .findFirst()
                .orElseThrow();
        return view.toCanvas(symbol.x(), symbol.y());
    }

    static void click(Point at) {
        drag(at, at);
    }

    static void drag(Point from, Point to) {
        mouse(SWT.MouseDown, from);
        mouse(SWT.MouseMove, to);
        mouse(SWT.MouseUp, to);
    }

    private static void mouse(int type, Point at) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = type == SWT.MouseMove ? 0 : 1;
        editor().diagram().view().canvas().notifyListeners(type, event);
    }

    /** The visible table whose first column has that heading. */
    static Optional<Table> table(String heading) {
        return all(window(), Table.class).stream()
                .filter(table -> table.getColumnCount() > 0
                        && table.getColumn(0).getText().equals(heading))
                .findFirst();
    }

    static List<List<String>> rows(String heading) {
        return table(heading).stream()
                .flatMap(table -> Stream.of(table.getItems()).map(item -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(item::getText)
                        .toList()))
                .toList();
    }

    static void showTab(String title) {
        for (CTabFolder folder : all(window(), CTabFolder.class)) {
            Stream.of(folder.getItems())
                    .filter(tab -> tab.getText().strip().equals(title))
                    .forEach(tab -> {
                        folder.setSelection(tab);
                        folder.notifyListeners(SWT.Selection, new Event());
                    });
        }
    }
}
