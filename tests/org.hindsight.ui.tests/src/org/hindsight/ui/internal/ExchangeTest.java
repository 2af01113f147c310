package org.hindsight.ui.internal;

import static org.hindsight.ui.internal.Robot.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.model.results.ExactResult;
import org.hindsight.ui.internal.editor.ModelEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RunningWorkbench.class)
class ExchangeTest {
    private static final Path ROOT = Path.of(System.getProperty("hindsight.root"));

    @TempDir
    Path folder;

    @Test
    void jmtFileComesInAndAReportGoesOut() throws IOException {
        Robot.dialog("importJmt", dialog -> {
            Robot.type(
                    dialog, "JMT file", ROOT.resolve("examples/car-wash.jsimg").toString());
            assertTrue(dialog.getDefaultButton().isEnabled());
            assertTrue(Robot.all(dialog, Text.class).stream()
                    .anyMatch(text -> text.getText().contains("Ready to import")));
            Robot.type(dialog, "Capacity", "13");
        });
        await("the model opens", () -> Ui.page().getActiveEditor() instanceof ModelEditor);
        Path model = Robot.get(() -> Robot.editor().document().path());
        assertEquals("car-wash.yaml", model.getFileName().toString());
        assertTrue(Files.readString(model).contains("unboundedCapacity: 13"));

        Path page = folder.resolve("wash.html");
        Robot.dialog("exportReport", dialog -> {
            Robot.type(dialog, "File", folder.resolve("wash.pdf").toString());
            assertFalse(dialog.getDefaultButton().isEnabled());
            Robot.type(dialog, "File", page.toString());
            Robot.all(dialog, Button.class).stream()
                    .filter(box -> box.getText().contains("SVG and PNG"))
                    .forEach(box -> box.setSelection(true));
        });
        assertTrue(Files.readString(page).contains("hindsight run "));
        assertEquals(
                "PNG",
                new String(
                        Files.readAllBytes(folder.resolve("wash-charts/network.png")),
                        1,
                        3,
                        StandardCharsets.US_ASCII));

        Robot.command("solve");
        await(
                "it is solved",
                () -> ResultStore.SHARED.latest(model, ExactResult.class).isPresent());
        Robot.dialog("exportReport", dialog -> Robot.type(dialog, "File", page.toString()));
        assertTrue(Files.readString(page).contains("hindsight solve "));
        assertFalse(Files.readString(page).contains("hindsight run "));
    }
}
