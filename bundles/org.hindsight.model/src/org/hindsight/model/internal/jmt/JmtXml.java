package org.hindsight.model.internal.jmt;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.hindsight.model.internal.file.SourceMap;
import org.hindsight.model.internal.file.XmlCensus;
import org.hindsight.model.internal.file.XmlText;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads and writes trees of elements. Reading touches nothing but the given bytes: no DTD, entity or schema. */
final class JmtXml extends DefaultHandler {
    private final SourceMap source;
    private final Deque<Element> open = new ArrayDeque<>(List.of(Element.of("document")));
    private Locator locator;

    private JmtXml(SourceMap source) {
        this.source = source;
    }

    static Element read(byte[] content, SourceMap source) {
        JmtXml reader = new JmtXml(source);
        try {
            String text = XmlText.decode(content);
            XmlCensus.requireWithinLimits(text, source);
            XmlText.parser().parse(new InputSource(new StringReader(text)), reader);
        } catch (SAXException | IOException broken) {
            throw XmlText.explain(broken, content, "Mend the XML, or save the model again from JMT.", source);
        }
        return reader.open.element().children().get(0);
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String uri, String localName, String tag, Attributes given) {
        XmlText.requireDepth(open.size(), locator.getLineNumber(), source);
        Map<String, String> attributes = new HashMap<>();
        for (int position = 0; position < given.getLength(); position++) {
            attributes.put(given.getQName(position), given.getValue(position));
        }
        Element element = new Element(
                tag, locator.getLineNumber(), Map.copyOf(attributes), new ArrayList<>(), new StringBuilder(0));
        open.element().with(element);
        open.push(element);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (open.element().tag().equals("value") || open.element().tag().equals("refClass")) {
            open.element().text().append(characters, start, length);
        }
    }

    @Override
    public void endElement(String uri, String localName, String tag) {
        open.pop();
    }

    /** Pure ASCII with character references, since JMT opens a file in the machine's encoding, whatever it declares. */
    static byte[] write(Element root) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "US-ASCII");
            out.writeStartDocument("US-ASCII", "1.0");
            write(root, "\n", out);
            out.writeCharacters("\n");
            out.close();
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void write(Element element, String indent, XMLStreamWriter out) throws XMLStreamException {
        out.writeCharacters(indent);
        boolean isEmpty = element.children().isEmpty() && element.text().isEmpty();
        if (isEmpty) {
            out.writeEmptyElement(element.tag());
        } else {
            out.writeStartElement(element.tag());
        }
        for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
            out.writeAttribute(attribute.getKey(), attribute.getValue());
        }
        for (Element child : element.children()) {
            write(child, indent + "  ", out);
        }
        if (!isEmpty) {
            out.writeCharacters(element.children().isEmpty() ? element.text().toString() : indent);
            out.writeEndElement();
        }
    }
}
