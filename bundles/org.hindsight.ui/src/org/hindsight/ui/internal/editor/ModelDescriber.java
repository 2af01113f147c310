package org.hindsight.ui.internal.editor;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.hindsight.model.internal.file.InputFiles;

/** Tells models from other YAML files, so that in a shared Eclipse those keep their own editor. */
public final class ModelDescriber implements IContentDescriber {
    private static final Pattern MODEL_KEY = Pattern.compile("(?im)^(queues|sources|format-version)\\s*:");

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        return MODEL_KEY
                        .matcher(InputFiles.decode(contents.readNBytes(1 << 16)))
                        .find()
                ? VALID
                : INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[0];
    }
}
