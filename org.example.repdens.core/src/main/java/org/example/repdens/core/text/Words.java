package org.example.repdens.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and names as they read in a message, the same in every locale. */
public final class Words {
    private static final int LONGEST_NAME = 80;
    private static final int MOST_LISTED = 5;

    private Words() {
    }

    /** To six significant digits. */
    public static String number(double value) {
        return number(value, 6);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || size >= 1e-9 && size < 1e15 ? rounded.toPlainString() : rounded.toString();
    }

    /** With all the digits that a user may have typed. */
    public static String exact(double value) {
        return number(value, 15);
    }

    /** "1 group", "1,200 groups". */
    public static String count(long count, String noun) {
        // A format takes microseconds, which a status for each of a million groups would feel.
        String digits = Math.abs(count) < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
        return digits + " " + noun + (count == 1 ? "" : "s");
    }

    public static String quoted(String name) {
        return '"' + shortened(name, LONGEST_NAME) + '"';
    }

    /** Cuts overlong text between characters, and marks the cut. */
    public static String shortened(String text, int characters) {
        return text.codePointCount(0, text.length()) <= characters ? text
            : text.substring(0, text.offsetByCodePoints(0, characters - 3)) + "...";
    }

    /** The first few items, and how many more there are. */
    public static String list(List<String> items) {
        String first = items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return items.size() > MOST_LISTED ? first + " and " + (items.size() - MOST_LISTED) + " more" : first;
    }

    public static String quotedList(List<String> names) {
        return list(names.stream().map(Words::quoted).toList());
    }
}
