package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads .xlsx files with the JDK alone, so that the library that wrote them has no say. */
final class Workbooks {
    private Workbooks() {}

    /** @param text null for a number */
    record Cell(String text, double number) {}

    /** Each sheet's cells by their address, such as B2. It fails on any formula. */
    static Map<String, Map<String, Cell>> read(Path file) throws Exception {
        Map<String, Map<String, Cell>> sheets = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<Element> strings = all(part(zip, "xl/sharedStrings.xml"), "si");
            for (Element sheet : all(part(zip, "xl/workbook.xml"), "sheet")) {
                Document content = part(zip, "xl/worksheets/sheet" + (sheets.size() + 1) + ".xml");
                assertEquals(List.of(), all(content, "f"));
                Map<String, Cell> cells = new HashMap<>();
                for (Element cell : all(content, "c")) {
                    String value = cell.getTextContent();
                    cells.put(
                            cell.getAttribute("r"),
                            cell.getAttribute("t").equals("s")
                                    ? new Cell(
                                            strings.get(Integer.parseInt(value)).getTextContent(), Double.NaN)
                                    : new Cell(null, Double.parseDouble(value)));
                }
                sheets.put(sheet.getAttribute("name"), cells);
            }
        }
        return sheets;
    }

    private static Document part(ZipFile zip, String name) throws Exception {
        return xml(zip.getInputStream(zip.getEntry(name)).readAllBytes());
    }

    static Document xml(byte[] content) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(content));
    }

    static List<Element> all(Document document, String tag) {
        NodeList found = document.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }
}
