package org.example.repdens.core.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Numbers as people and programs write them. */
public final class NumberText {
    public static final int LONGEST = 400;
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "-nan", "?", "null",
        "\\n", "none", "-", ".", "#div/0!", "#num!", "#value!", "#ref!", "#nv");
    private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?(inf|infinity|∞)");
    private static final Pattern WITH_POINT = pattern("\\.", ",");
    private static final Pattern WITH_COMMA = pattern(",", "\\.");

    private NumberText() {
    }

    /** Thousands come in threes, or in twos before the last three as in India. */
    private static Pattern pattern(String mark, String other) {
        String whole = "(?:\\d+|[1-9]\\d{0,2}(?<gap>[ '’" + other + "])\\d{3}(?:\\k<gap>\\d{3})*"
            + "|[1-9]\\d?(?:" + other + "\\d\\d)+" + other + "\\d{3})";
        return Pattern.compile("[+-]?(?:" + whole + "(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][+-]?\\d+)?");
    }

    /** Also takes thousands separators, typographic signs, {@code (5)} and {@code 5-}; NaN if it is no number. */
    public static double parse(String text, DecimalMark mark) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Double.NaN;
        }
        if (isPlain(text, mark.sign())) {
            return Double.parseDouble(text.replace(',', '.'));
        }
        String tidy = tidy(text);
        if (INFINITE.matcher(tidy).matches()) {
            return tidy.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (!(mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(tidy).matches()) {
            return Double.NaN;
        }
        StringBuilder bare = new StringBuilder();
        for (char c : tidy.toCharArray()) {
            if (c != mark.other().sign() && c != ' ' && c != '\'' && c != '’') {
                bare.append(c == mark.sign() ? '.' : c);
            }
        }
        return Double.parseDouble(bare.toString());
    }

    /** Digits with an optional minus and mark, which need no pattern. */
    private static boolean isPlain(String text, char mark) {
        int markAt = text.indexOf(mark);
        int digits = 0;
        for (int at = text.charAt(0) == '-' ? 1 : 0; at < text.length(); at++) {
            if (text.charAt(at) >= '0' && text.charAt(at) <= '9') {
                digits++;
            } else if (at != markAt) {
                return false;
            }
        }
        return digits > 0;
    }

    private static String tidy(String text) {
        StringBuilder folded = new StringBuilder();
        for (char c : text.toCharArray()) {
            if (Character.isSpaceChar(c)) {
                folded.append(' ');
            } else if (c == '−' || c == '–') {
                folded.append('-');
            } else if (c >= '！' && c <= '～') {
                // Only full-width forms: normalising everything would turn 10² into 102.
                folded.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
            } else {
                folded.append(c);
            }
        }
        String tidy = folded.toString().strip();
        if (tidy.startsWith("(") && tidy.endsWith(")")) {
            return "-" + tidy.substring(1, tidy.length() - 1);
        }
        return tidy.endsWith("-") ? "-" + tidy.substring(0, tidy.length() - 1) : tidy;
    }

    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text, DecimalMark.POINT)) || !Double.isNaN(parse(text, DecimalMark.COMMA));
    }

    /** Whether the text holds a point or a comma. */
    public static boolean hasMark(String text) {
        return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
    }

    public static boolean isMissing(String text) {
        return MISSING.contains(text.strip().toLowerCase(Locale.ROOT));
    }

    /** The only mark with which the text is a number; null if it is one with both, or with neither. */
    public static DecimalMark evidence(String text) {
        boolean point = !Double.isNaN(parse(text, DecimalMark.POINT));
        boolean comma = !Double.isNaN(parse(text, DecimalMark.COMMA));
        if (point == comma) {
            return null;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }
}
