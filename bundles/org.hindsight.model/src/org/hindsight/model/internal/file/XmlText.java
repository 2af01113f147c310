package org.hindsight.model.internal.file;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.internal.validation.Severity;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** What every reader of XML shares: the text behind the bytes, and the wording of a parser's complaint. */
public final class XmlText {
    /** The parser feature that refuses any DTD, and with it all entities. */
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

    /**
     * The parser's limits on entities, to be set to 0 for none. They count every escaped character, such as an
     * ampersand, and Java 25 stops at 100,000. Without a DTD no entity is longer than its own name.
     */
    public static final List<String> ENTITY_LIMITS =
            List.of("jdk.xml.totalEntitySizeLimit", "jdk.xml.maxGeneralEntitySizeLimit");

    private static final Pattern DECLARATION = Pattern.compile("\\s*+<\\?xml\\s[^<>]*\\?>");
    private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
    private static final Pattern TOLD_BY_BYTES = Pattern.compile("UTF-.*|US-ASCII|ISO-8859-1|windows-1252");

    private static final Pattern ROOT = Pattern.compile("<([\\w:.-]++)[^<>]*+(?<!/)>");

    private XmlText() {}

    /** Touches nothing but the given text, and takes the same files on every Java. */
    public static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(NO_DOCTYPE, true);
            SAXParser parser = factory.newSAXParser();
            for (String limit : ENTITY_LIMITS) {
                parser.setProperty(limit, "0");
            }
            return parser;
        } catch (ParserConfigurationException | SAXException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /**
     * The document without its declaration, with every line where it was. An editor that saves in another encoding
     * leaves the declaration as it is, so the bytes overrule it wherever they can tell.
     */
    public static String decode(byte[] content) {
        String text = InputFiles.decode(content);
        Matcher declaration = DECLARATION.matcher(text);
        if (!declaration.lookingAt()) {
            return text;
        }
        Matcher encoding = ENCODING.matcher(declaration.group());
        boolean unmarked = content[0] > 0 && content[1] > 0;
        if (unmarked && encoding.find() && Charset.isSupported(encoding.group(1))) {
            Charset declared = Charset.forName(encoding.group(1));
            String redone = new String(content, declared);
            if (!TOLD_BY_BYTES.matcher(declared.name()).matches() && redone.startsWith(declaration.group())) {
                text = redone;
            }
        }
        return declaration.group().replaceAll("[^\\r\\n]", "") + text.substring(declaration.end());
    }

    /** @param mend what to do unless the fault is a DOCTYPE or the file is incomplete */
    public static InputException explain(Throwable broken, byte[] content, String mend, SourceMap source) {
        int line = broken instanceof SAXParseException syntax ? Math.max(1, syntax.getLineNumber()) : 1;
        String reason = String.valueOf(broken.getMessage());
        if (reason.contains(NO_DOCTYPE)) {
            return source.fatal(
                    Severity.ERROR,
                    line,
                    "a DOCTYPE is not allowed, since its entities could read other files or fill the memory",
                    "Remove it, and write out any entities.");
        }
        String text = decode(content);
        if (text.isBlank() || broken instanceof SAXParseException stop && isCut(text.stripTrailing(), stop)) {
            return source.fatal(
                    Severity.ERROR,
                    line,
                    "the file is incomplete: it " + (text.isBlank() ? "is empty" : "ends before its last closing tag"),
                    "Copy it again, or save it anew from where it came.");
        }
        String cause = "this is not well-formed XML (" + reason.replaceAll("\\.$", "") + ")";
        return InputFiles.hardSpace(text, line, source)
                .orElseGet(() -> source.fatal(Severity.ERROR, line, cause, mend));
    }

    /** Whether the root is never closed, and the parser got to the end or into a last tag that is unfinished. */
    private static boolean isCut(String text, SAXParseException stop) {
        long lines = text.lines().count();
        int lastLength = text.length() - 1 - Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
        // The parser gives no line at all when the text ends within its declaration.
        boolean gotToEnd = stop.getLineNumber() < 0
                || stop.getLineNumber() > lines
                || stop.getLineNumber() == lines && (!text.endsWith(">") || stop.getColumnNumber() > lastLength);
        Matcher root = ROOT.matcher(text);
        return gotToEnd
                && text.stripLeading().startsWith("<")
                && !(root.find() && text.contains("</" + root.group(1) + ">"));
    }

    /** @throws InputException if elements are nested deeper than any model needs */
    public static void requireDepth(int depth, int line, SourceMap source) {
        if (depth > Limits.NESTING) {
            throw source.fatal(
                    Severity.ERROR,
                    line,
                    "elements are nested more than " + Limits.NESTING + " deep",
                    "No model needs that: check the tags.");
        }
    }
}
