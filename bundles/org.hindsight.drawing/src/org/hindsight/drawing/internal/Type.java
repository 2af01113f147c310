package org.hindsight.drawing.internal;

import java.util.List;

/**
 * A style of text. Widths are reckoned for Helvetica and its look-alikes, so that a picture is laid out alike on every
 * machine; a surface whose font is wider narrows the text to fit.
 *
 * @param size in pixels
 */
public record Type(double size, boolean bold, int colour) {
    public static final List<String> FAMILIES = List.of("Helvetica", "Arial", "Liberation Sans");
    public static final Type TITLE = new Type(13, true, Ink.TEXT);
    public static final Type PLAIN = new Type(12, false, Ink.TEXT);
    public static final Type SMALL = new Type(11, false, Ink.MUTED);

    /** From the middle of a line down to its baseline, as a share of the size. */
    public static final double BASELINE = 0.35;

    public Type in(int other) {
        return new Type(size, bold, other);
    }

    public double width(String text) {
        return size
                * (bold ? 1.09 : 1.01)
                * text.codePoints().mapToDouble(Type::advance).sum();
    }

    private static double advance(int character) {
        if (" .,:;!'|/\\[]·ijlftI".indexOf(character) >= 0) {
            return 0.28;
        }
        if ("r()-`*".indexOf(character) >= 0) {
            return 0.35;
        }
        if (character >= 0x2e80 || character == '…' || character == '@') {
            return 1;
        }
        if ("mMW%".indexOf(character) >= 0) {
            return 0.88;
        }
        if (Character.isUpperCase(character) || character == 'w') {
            return 0.72;
        }
        return "cksvxyz".indexOf(character) >= 0 ? 0.5 : 0.565;
    }

    /** The text, cut short with an ellipsis if it is wider than the limit. */
    public String fit(String text, double limit) {
        if (width(text) <= limit) {
            return text;
        }
        int end = 0;
        while (width(text.substring(0, text.offsetByCodePoints(end, 1)) + "…") <= limit) {
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end) + "…";
    }
}
