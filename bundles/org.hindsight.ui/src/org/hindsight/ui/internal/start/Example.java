package org.hindsight.ui.internal.start;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.ui.internal.Ui;
import org.hindsight.ui.internal.Workspace;
import org.osgi.framework.FrameworkUtil;

/** One of the example models, which the build copies into this bundle. */
record Example(String fileName, byte[] content, ModelFile model) {
    private static final String FIRST = "help-desk.yaml";

    /** The tutorial's comes first. */
    static List<Example> all() {
        List<Example> examples = new ArrayList<>();
        for (URL entry : Collections.list(FrameworkUtil.getBundle(Example.class).findEntries("/", "*.yaml", true))) {
            String name = entry.getPath().replaceAll(".*/", "");
            try (InputStream stream = entry.openStream()) {
                byte[] content = stream.readAllBytes();
                examples.add(new Example(name, content, ModelFile.parse(name, content)));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        examples.sort(
                Comparator.comparing((Example example) -> !example.fileName().equals(FIRST))
                        .thenComparing(Example::fileName));
        return examples;
    }

    String notes() {
        return Objects.toString(model.network().getNotes(), "");
    }

    /** Opens the user's own copy, and makes one if there is none. */
    void open(IWorkbenchPage page) {
        IFile file = Workspace.defaultProject().getFile(fileName);
        try {
            if (!Workspace.isTaken(file)) {
                Workspace.ensure(file.getProject());
                file.create(new ByteArrayInputStream(content), false, null);
            }
            Workspace.ensure(file.getProject());
            OpenFile.open(page, file.getLocation().toPath());
        } catch (CoreException failure) {
            Ui.explain(page.getWorkbenchWindow().getShell(), "Cannot Copy the Example", failure);
        }
    }
}
