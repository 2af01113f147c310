package org.hindsight.export.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hindsight.model.internal.file.XmlText;
import org.hindsight.model.internal.validation.Words;

/** Turns a filled template of sheets, rows and cells into an .xlsx file. There is no way to ask for a formula. */
final class Sheets {
    private static final int LONGEST_NAME = 27;
    private static final int LONGEST_TEXT = 32_767;
    private static final int NARROWEST = 11;
    private static final int WIDEST = 90;
    private static final Pattern SHOWN = Pattern.compile("\\d+(?:\\.(\\d+))?(e)?");

    /** A spreadsheet reads _x0041_ as a letter's code. */
    private static final Pattern CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private static final Map<String, String> PARENTS =
            Map.of("workbook", "", "sheet", "workbook", "row", "sheet", "text", "row", "number", "row");

    private final Workbook workbook;
    private final Set<String> names = new HashSet<>();
    private final Map<Integer, Integer> widths = new HashMap<>();
    private Worksheet sheet;
    private int row;
    private int column;
    private boolean bold;

    private Sheets(OutputStream out) {
        workbook = new Workbook(out, "Hindsight", null);
    }

    static void write(String layout, Template template, OutputStream out) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XmlText.ENTITY_LIMITS.forEach(limit -> factory.setProperty(limit, "0"));
        try {
            new Sheets(out).read(factory.createXMLStreamReader(new StringReader(layout.strip())));
        } catch (XMLStreamException | IllegalArgumentException unfit) {
            String reason = Objects.toString(unfit.getMessage(), "too many rows or columns");
            throw template.refusal(
                    0, "the template gives no workbook (" + reason.replaceAll("(?s).*Message: ", "") + ")");
        }
    }

    private void read(XMLStreamReader xml) throws XMLStreamException, IOException {
        Deque<String> open = new ArrayDeque<>(List.of(""));
        do {
            if (xml.nextTag() == XMLStreamConstants.END_ELEMENT) {
                if (open.pop().equals("sheet")) {
                    widths.forEach(sheet::width);
                    sheet.finish();
                }
            } else if (!open.peek().equals(PARENTS.get(xml.getLocalName()))) {
                throw new XMLStreamException("the element " + Words.quote(xml.getLocalName()) + " is out of place");
            } else if (open.peek().equals("row")) {
                cell(xml);
            } else {
                open.push(xml.getLocalName());
                start(xml);
            }
        } while (open.size() > 1);
        if (sheet == null) {
            throw new XMLStreamException("it has no sheet");
        }
        workbook.finish();
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    private void start(XMLStreamReader xml) {
        if (xml.getLocalName().equals("sheet")) {
            String stem = attribute(xml, "name").replaceAll("[^\\p{L}\\p{N} ,.()_-]", " ");
            stem = stem.isBlank()
                    ? "Sheet"
                    : stem.replaceFirst("(.{" + LONGEST_NAME + "}).*", "$1").strip();
            String name = stem;
            for (int number = 2; !names.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = stem + " " + number;
            }
            sheet = workbook.newWorksheet(name);
            widths.clear();
            row = -1;
        } else if (xml.getLocalName().equals("row")) {
            row++;
            column = 0;
            bold = attribute(xml, "heading").equals("true");
        }
    }

    private void cell(XMLStreamReader xml) throws XMLStreamException {
        boolean isNumber = xml.getLocalName().equals("number");
        String shown = attribute(xml, "shown");
        String text = xml.getElementText();
        if (isNumber && !text.isBlank()) {
            if (!text.strip().matches("-?\\d*\\.?\\d+([eE][-+]?\\d{1,3})?")) {
                throw new XMLStreamException(Words.quote(text) + " is no number");
            }
            sheet.value(row, column, new BigDecimal(text.strip()));
            sheet.style(row, column).format(format(shown)).set();
            widths.merge(column, NARROWEST + 2, Math::max);
        } else if (!isNumber && !text.isEmpty()) {
            String safe = CODE.matcher(text).replaceAll("_x005F_");
            sheet.value(row, column, safe.substring(0, Math.min(LONGEST_TEXT, safe.length())));
            // The text format keeps it from becoming a formula even when someone edits the cell.
            if (bold) {
                sheet.style(row, column).bold().fillColor("E9EDF2").format("@").set();
            } else if (text.length() > WIDEST) {
                sheet.style(row, column).wrapText(true).format("@").set();
            } else {
                sheet.style(row, column).format("@").set();
            }
            widths.merge(column, Math.max(NARROWEST, Math.min(WIDEST, text.length() + 3)), Math::max);
        }
        column++;
    }

    /** The number format with as many decimals as the most precise number in a text. */
    private static String format(String shown) {
        return SHOWN.matcher(shown)
                .results()
                .map(number -> (number.group(1) == null
                                ? "0"
                                : "0." + "0".repeat(number.group(1).length()))
                        + (number.group(2) == null ? "" : "E+00"))
                .max(Comparator.comparingInt(String::length))
                .orElse("General");
    }
}
