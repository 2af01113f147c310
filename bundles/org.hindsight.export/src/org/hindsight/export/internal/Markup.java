package org.hindsight.export.internal;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;

/** How each language is kept from reading a line of text as anything but text. */
enum Markup {
    /** Also HTML, in elements and in quoted attributes. */
    XML {
        @Override
        String text(String text) {
            return text.replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")
                    .replace("\"", "&quot;")
                    .replace("'", "&#39;");
        }
    },
    MARKDOWN {
        @Override
        String text(String text) {
            return MARKDOWN_SIGN.matcher(text.strip()).replaceAll("\\\\$0");
        }

        /** No text can end an indented block, as it could a fenced one. */
        @Override
        String code(String line) {
            return "    " + line;
        }
    },
    LATEX {
        @Override
        String text(String text) {
            StringBuilder escaped = new StringBuilder();
            int unbroken = 0;
            int previous = 0;
            for (int character :
                    Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
                unbroken = character == ' ' ? 0 : unbroken + 1;
                if (unbroken > LONGEST_WORD) {
                    escaped.append("\\allowbreak{}");
                    unbroken = LONGEST_WORD - 3;
                }
                if (character == previous && (character == '-' || character == ',')) {
                    escaped.append("{}");
                }
                escaped.append(LATEX_SIGNS.getOrDefault(Character.toString(character), Character.toString(character)));
                previous = character;
            }
            return escaped.toString();
        }

        @Override
        String code(String line) {
            return text(line).replace(" ", "\\ ");
        }
    };

    private static final int LONGEST_WORD = 18;

    /** What means something anywhere, what does at the start of a line, and what would become a link. */
    private static final Pattern MARKDOWN_SIGN = Pattern.compile(
            "[\\\\`*_\\[\\]<>|&#~$@{}]|^[-+=]|(?<=^\\d{1,9})[.)](?= |$)|:(?=\\S)(?!\\d)|(?<=(?i)www)\\.");

    private static final Map<String, String> LATEX_SIGNS = Map.ofEntries(
            Map.entry("\\", "\\textbackslash{}"),
            Map.entry("{", "\\{"),
            Map.entry("}", "\\}"),
            Map.entry("$", "\\$"),
            Map.entry("&", "\\&"),
            Map.entry("#", "\\#"),
            Map.entry("%", "\\%"),
            Map.entry("_", "\\_"),
            Map.entry("^", "\\textasciicircum{}"),
            Map.entry("~", "\\textasciitilde{}"),
            Map.entry("<", "\\textless{}"),
            Map.entry(">", "\\textgreater{}"),
            Map.entry("|", "\\textbar{}"),
            Map.entry("\"", "\\textquotedbl{}"),
            Map.entry("'", "\\textquotesingle{}"),
            Map.entry("`", "\\textasciigrave{}"),
            // After the end of a table's row, these would be read as its options.
            Map.entry("[", "{[}"),
            Map.entry("]", "{]}"),
            Map.entry("*", "{*}"),
            Map.entry("≤", "\\ensuremath{\\leq}"),
            Map.entry("≥", "\\ensuremath{\\geq}"),
            Map.entry("−", "\\ensuremath{-}"),
            Map.entry("∞", "\\ensuremath{\\infty}"));

    abstract String text(String text);

    /** A line whose spaces matter. */
    String code(String line) {
        return text(line);
    }
}
