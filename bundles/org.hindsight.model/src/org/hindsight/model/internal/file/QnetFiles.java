package org.hindsight.model.internal.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.network.Network;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads and writes the XMI form. Reading touches nothing but the given bytes: no DTD, entity, schema or other file. */
final class QnetFiles {
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

    private QnetFiles() {}

    static byte[] write(Network network) {
        Network copy = EcoreUtil.copy(network);
        copy.setFormatVersion(FormatVersion.CURRENT);
        XMLResource resource = new XMIResourceImpl(URI.createURI("model.qnet"));
        resource.getContents().add(copy);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(bytes, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    static Network read(byte[] content, SourceMap source) {
        XMLResource resource = new GuardedResource(source);
        try {
            resource.load(
                    new ByteArrayInputStream(content),
                    Map.of(
                            XMLResource.OPTION_PARSER_FEATURES,
                            Map.of(NO_DOCTYPE, true),
                            XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
                            true));
        } catch (IOException broken) {
            throw notXml(broken, source);
        }
        if (resource.getContents().size() != 1 || !(resource.getContents().get(0) instanceof Network network)) {
            throw QnetHandler.notAModel(source, 1);
        }
        resource.getContents().clear();
        return network;
    }

    private static InputException notXml(IOException broken, SourceMap source) {
        int line = broken.getCause() instanceof SAXParseException syntax ? Math.max(1, syntax.getLineNumber()) : 1;
        String reason = String.valueOf((broken.getCause() == null ? broken : broken.getCause()).getMessage());
        if (reason.contains(NO_DOCTYPE)) {
            return source.fatal(
                    Severity.ERROR,
                    line,
                    "a DOCTYPE is not allowed, since its entities could read other files or fill the memory",
                    "Remove it, and write out any entities.");
        }
        return source.fatal(
                Severity.ERROR,
                line,
                "this is not well-formed XML (" + reason.replaceAll("\\.$", "") + ")",
                "Mend the XML; if this is a YAML model, name the file .yaml.");
    }

    private static final class GuardedResource extends XMIResourceImpl {
        private final SourceMap source;

        GuardedResource(SourceMap source) {
            super(URI.createURI("model.qnet"));
            this.source = source;
        }

        @Override
        protected XMLLoad createXMLLoad() {
            return new XMILoadImpl(createXMLHelper()) {
                @Override
                protected DefaultHandler makeDefaultHandler() {
                    return new QnetHandler(resource, helper, options, source);
                }
            };
        }

        /** Queues are referred to by position. Null makes the handler report anything else, at its line. */
        @Override
        public EObject getEObject(String fragment) {
            return fragment.matches("//@queues\\.\\d{1,9}") && !getContents().isEmpty()
                    ? super.getEObject(fragment)
                    : null;
        }
    }
}
