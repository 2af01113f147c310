package org.hindsight.model.internal.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.model.network.Argument;
import org.hindsight.model.network.Branch;
import org.hindsight.model.network.ClassValue;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.UserMeasure;

/** How messages speak of users' text, numbers and model elements. */
public final class Words {
    private static final int LONGEST_QUOTE = 80;

    /** Each number of a large model asks for its key. */
    private static final Map<String, String> KEYS = new ConcurrentHashMap<>();

    private Words() {}

    /** The text in quotes, shortened if long. */
    public static String quote(String text) {
        String whole = text == null ? "" : text;
        boolean isLong = whole.codePointCount(0, whole.length()) > LONGEST_QUOTE;
        return "'" + (isLong ? whole.substring(0, whole.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : whole) + "'";
    }

    /** Spells out the characters that a terminal would obey or that would break a line. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints()
                .forEach(character -> shown.append(
                        isControl(character) ? String.format("\\u%04x", character) : Character.toString(character)));
        return shown.toString();
    }

    /** Also true of what XML cannot hold. */
    static boolean isControl(int character) {
        return Character.isISOControl(character)
                || Character.getType(character) == Character.SURROGATE
                || character == 0xfffe
                || character == 0xffff;
    }

    /** Up to twelve digits, with no trailing zeros. */
    public static String number(double value) {
        return number(value, 12);
    }

    /** Up to so many significant digits, with no trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "not a number" : "infinite";
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        if (value == 0 || Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** The first items with commas between them, and how many more there are. */
    public static String list(List<String> items, int most) {
        String shown = String.join(", ", items.subList(0, Math.min(most, items.size())));
        return items.size() > most ? shown + " and " + count(items.size() - most) + " more" : shown;
    }

    /** As typed files spell a feature, such as "waiting-room". */
    public static String key(EStructuralFeature feature) {
        return KEYS.computeIfAbsent(feature.getName(), name -> name.replaceAll("(?=\\p{Upper})", "-")
                .toLowerCase(Locale.ROOT));
    }

    /** Such as "queue 'front'" or "a route of source 'calls'". */
    public static String name(EObject element) {
        if (element instanceof Route) {
            return "a route of " + name(element.eContainer());
        }
        if (element instanceof IndexTable
                || element instanceof Branch
                || element instanceof Argument
                || element instanceof ClassValue) {
            return name(element.eContainer());
        }
        if (element instanceof NetworkEvent event) {
            return "event " + quote(event.getName() == null ? event.getKind() : event.getName());
        }
        if (element instanceof Named named) {
            String kind = element instanceof UserMeasure
                    ? "measure"
                    : element instanceof CustomerClass
                            ? "class"
                            : element.eClass().getName().toLowerCase(Locale.ROOT);
            return kind + " " + quote(named.getName());
        }
        return "the model";
    }
}
