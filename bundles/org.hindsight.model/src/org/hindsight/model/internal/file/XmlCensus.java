package org.hindsight.model.internal.file;

import java.io.IOException;
import java.io.StringReader;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.model.network.NetworkPackage;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Counts the values and queues of a model in XML, and keeps none of them. */
public final class XmlCensus extends DefaultHandler {
    /** XMI may write these as one attribute, with spaces between the items. */
    private static final Set<String> LISTS = NetworkPackage.eINSTANCE.getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .flatMap(type -> ((EClass) type).getEStructuralFeatures().stream())
            .filter(EStructuralFeature::isMany)
            .map(EStructuralFeature::getName)
            .collect(Collectors.toSet());

    private final SourceMap source;
    private Locator locator;
    private int depth;
    private long values;
    private int queues;

    private XmlCensus(SourceMap source) {
        this.source = source;
    }

    /** @throws InputException at the line where the text passes a limit */
    public static void requireWithinLimits(String text, SourceMap source) throws SAXException, IOException {
        XmlText.parser().parse(new InputSource(new StringReader(text)), new XmlCensus(source));
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String uri, String localName, String tag, Attributes attributes) {
        int line = locator.getLineNumber();
        XmlText.requireDepth(++depth, line, source);
        if (depth == 2 && tag.equals(NetworkPackage.Literals.NETWORK__QUEUES.getName())) {
            SizeLimits.requireQueues(++queues, line, source);
        }
        long held = 0;
        for (int position = 0; position < attributes.getLength(); position++) {
            held += LISTS.contains(attributes.getQName(position))
                    ? new StringTokenizer(attributes.getValue(position)).countTokens()
                    : 1;
        }
        values += Math.max(1, held);
        SizeLimits.requireValues(values, line, source);
    }

    @Override
    public void endElement(String uri, String localName, String tag) {
        depth--;
    }
}
