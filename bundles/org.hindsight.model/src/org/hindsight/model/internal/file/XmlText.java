package org.hindsight.model.internal.file;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.internal.validation.Severity;
import org.xml.sax.SAXParseException;

/** What every reader of XML shares: the text behind the bytes, and the wording of a parser's complaint. */
public final class XmlText {
    /** The parser feature that refuses any DTD, and with it all entities. */
    public static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

    private static final Pattern DECLARATION = Pattern.compile("\\s*+<\\?xml\\s[^<>]*\\?>");
    private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
    private static final Pattern TOLD_BY_BYTES = Pattern.compile("UTF-.*|US-ASCII|ISO-8859-1|windows-1252");

    private XmlText() {}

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

    /** @param mend what to do unless the fault is a DOCTYPE */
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
        String cause = text.isBlank()
                ? "the file is empty"
                : "this is not well-formed XML (" + reason.replaceAll("\\.$", "") + ")";
        return InputFiles.hardSpace(text, line, source)
                .orElseGet(() -> source.fatal(Severity.ERROR, line, cause, mend));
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
