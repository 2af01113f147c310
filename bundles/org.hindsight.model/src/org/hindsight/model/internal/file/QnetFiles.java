package org.hindsight.model.internal.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.SAXParser;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.hindsight.model.network.Network;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads and writes the XMI form. Reading touches nothing but the given bytes: no DTD, entity, schema or other file. */
final class QnetFiles {
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");

    private QnetFiles() {}

    /** @param withData whether to include the times of empirical laws */
    static byte[] write(Network network, boolean withData) {
        Network copy = EcoreUtil.copy(network);
        copy.setFormatVersion(FormatVersion.of(network));
        if (!withData) {
            copy.getDataFiles().clear();
        }
        return bytes(copy);
    }

    /** XMI has no place that a comment belongs to, so all of them go to the top. */
    static String rewrite(String earlier, Network network) {
        StringBuilder text = new StringBuilder(new String(write(network, false), StandardCharsets.UTF_8));
        String comments = COMMENT.matcher(earlier)
                .results()
                .map(found -> found.group() + "\n")
                .collect(Collectors.joining());
        return text.insert(text.indexOf("\n") + 1, comments).toString();
    }

    /** @param root must be in no other resource */
    static byte[] bytes(EObject root) {
        XMLResource resource = new XMIResourceImpl(URI.createURI("model.qnet"));
        resource.getContents().add(root);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(bytes, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    static Network read(byte[] content, SourceMap source) {
        return (Network) read(content, source, XmiForm.MODEL);
    }

    static EObject read(byte[] content, SourceMap source, XmiForm form) {
        XMLResource resource = new GuardedResource(source, form);
        try {
            String text = XmlText.decode(content);
            if (form == XmiForm.MODEL) {
                XmlCensus.requireWithinLimits(text, source);
            }
            resource.load(
                    new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                    Map.of(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
        } catch (SAXException | IOException broken) {
            throw XmlText.explain(broken.getCause() == null ? broken : broken.getCause(), content, form.mend(), source);
        }
        if (resource.getContents().size() != 1 || resource.getContents().get(0).eClass() != form.root()) {
            throw form.mismatch(source, 1);
        }
        return resource.getContents().remove(0);
    }

    private static final class GuardedResource extends XMIResourceImpl {
        private final SourceMap source;
        private final XmiForm form;

        GuardedResource(SourceMap source, XmiForm form) {
            super(URI.createURI("model.qnet"));
            this.form = form;
            this.source = source;
        }

        @Override
        protected XMLLoad createXMLLoad() {
            return new XMILoadImpl(createXMLHelper()) {
                @Override
                protected SAXParser makeParser() {
                    return XmlText.parser();
                }

                @Override
                protected DefaultHandler makeDefaultHandler() {
                    return new QnetHandler(resource, helper, options, source, form);
                }
            };
        }

        /** References go by position. Null makes the handler report anything else, at its line. */
        @Override
        public EObject getEObject(String fragment) {
            try {
                return form.isReference(fragment) && !getContents().isEmpty() ? super.getEObject(fragment) : null;
            } catch (IllegalArgumentException | ClassCastException noSuchFeature) {
                return null;
            }
        }
    }
}
