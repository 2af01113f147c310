package org.hindsight.model.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.Network;

/**
 * A model file of either form as an EMF resource. Fragments go by name, so that references from other files survive
 * reordering. Saving keeps comments, is atomic for local files, and always gives the same bytes for the same model.
 */
public final class ModelResource extends ResourceImpl {
    private static final Pattern STEP = Pattern.compile("@(\\w+)(?:=(.*)|\\.(\\d{1,9}))?");

    private String loadedText;

    public ModelResource(URI uri) {
        super(uri);
    }

    @Override
    protected void doLoad(InputStream stream, Map<?, ?> options) throws IOException {
        byte[] content = stream.readNBytes(Limits.FILE_BYTES + 1);
        if (content.length > Limits.FILE_BYTES) {
            throw new IOException(uri.lastSegment() + " is past the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
        }
        try {
            ModelFile file = ModelFile.parseAlone(URI.decode(uri.lastSegment()), content);
            URI local = CommonPlugin.resolve(uri);
            if (local.isFile()) {
                DataFiles.load(file.network(), local.toFileString());
            }
            // Saving a model that was only partly read would lose the rest.
            if (!file.source().problems().isEmpty()) {
                throw new InputException(file.source().problems());
            }
            loadedText = InputFiles.decode(content);
            getContents().add(file.network());
        } catch (InputException broken) {
            throw new IOException(broken.getMessage(), broken);
        }
    }

    @Override
    public void setURI(URI other) {
        if (uri != null && other != null && form(uri) != form(other)) {
            loadedText = null;
        }
        super.setURI(other);
    }

    private static FileForm form(URI file) {
        return FileForm.of(String.valueOf(file.lastSegment())).orElse(FileForm.YAML);
    }

    @Override
    public void save(Map<?, ?> options) throws IOException {
        if (uri.isFile()) {
            AtomicFile.write(Path.of(uri.toFileString()), bytes());
            setModified(false);
        } else {
            super.save(options);
        }
    }

    @Override
    protected void doSave(OutputStream stream, Map<?, ?> options) throws IOException {
        stream.write(bytes());
    }

    /** What saving would write now. */
    public byte[] bytes() throws IOException {
        if (getContents().size() != 1 || !(getContents().get(0) instanceof Network network)) {
            throw new IOException("A model file holds exactly one network.");
        }
        return loadedText == null
                ? form(uri).write(network)
                : form(uri).rewrite(loadedText, network).getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public String getURIFragment(EObject element) {
        return fragment(element);
    }

    @Override
    public EObject getEObject(String fragment) {
        return getContents().isEmpty()
                ? null
                : find(getContents().get(0), fragment).orElse(null);
    }

    /** The path to an element from its network, such as {@code //@queues=front/@routes.0}. */
    public static String fragment(EObject element) {
        if (element instanceof Network || element.eContainer() == null) {
            return "/";
        }
        EReference feature = element.eContainmentFeature();
        String step = fragment(element.eContainer()) + "/@" + feature.getName();
        if (element instanceof Named named && named.getName() != null) {
            return step + "=" + URI.encodeSegment(named.getName(), false);
        }
        return feature.isMany() ? step + "." + ((List<?>) element.eContainer().eGet(feature)).indexOf(element) : step;
    }

    /** The element at a path that {@link #fragment} gave, perhaps for another copy of the network. */
    public static Optional<EObject> find(EObject network, String fragment) {
        Optional<EObject> found = Optional.of(network);
        for (String step : fragment.split("/")) {
            found = step.isEmpty() ? found : found.flatMap(parent -> child(parent, step));
        }
        return found;
    }

    private static Optional<EObject> child(EObject parent, String step) {
        Matcher parts = STEP.matcher(step);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String name = URI.decode(parts.group(2));
        return parent.eContents().stream()
                .filter(child -> child.eContainmentFeature().getName().equals(parts.group(1)))
                .filter(child -> name == null || child instanceof Named named && name.equals(named.getName()))
                .skip(parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)))
                .findFirst();
    }
}
