package org.example.repdens.cli.csv;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

import com.fasterxml.jackson.core.io.NumberInput;

/** Numbers as people and programs write them. */
final class NumberText {
    private static final int LONGEST = 400;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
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

    /** The quick way, for digits with an optional sign, fraction and exponent; NaN for anything else. */
    static double plain(char[] text, int from, int to, char mark) {
        boolean negative = from < to && text[from] == '-';
        int at = negative ? from + 1 : from;
        int markAt = -1;
        int digits = 0;
        long mantissa = 0;
        for (; at < to; at++) {
            char c = text[at];
            if (c >= '0' && c <= '9') {
                mantissa = 10 * mantissa + (c - '0');
                digits++;
            } else if (c == mark && markAt < 0) {
                markAt = at;
            } else {
                break;
            }
        }
        if (digits == 0 || to - from > LONGEST || at < to && !isExponent(text, at, to)) {
            return Double.NaN;
        }
        if (at == to && digits <= EXACT_DIGITS) {
            // Both numbers are exact as doubles, so their quotient is rounded correctly.
            double value = mantissa / POWERS_OF_TEN[markAt < 0 ? 0 : to - markAt - 1];
            return negative ? -value : value;
        }
        return mark == '.' ? NumberInput.parseDouble(text, from, to - from, true)
            : NumberInput.parseDouble(new String(text, from, to - from).replace(mark, '.'), true);
    }

    private static boolean isExponent(char[] text, int from, int to) {
        int first = from + 1 < to && (text[from + 1] == '-' || text[from + 1] == '+') ? from + 2 : from + 1;
        for (int at = first; at < to; at++) {
            if (text[at] < '0' || text[at] > '9') {
                return false;
            }
        }
        return first < to && (text[from] == 'e' || text[from] == 'E');
    }

    /** Also takes thousands separators, typographic signs, {@code (5)} and {@code 5-}; NaN if it is no number. */
    static double parse(String text, DecimalMark mark) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Double.NaN;
        }
        double plain = plain(text.toCharArray(), 0, text.length(), mark.sign());
        if (!Double.isNaN(plain)) {
            return plain;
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
        return NumberInput.parseDouble(bare.toString(), true);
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

    static boolean isNumber(String text) {
        return !Double.isNaN(parse(text, DecimalMark.POINT)) || !Double.isNaN(parse(text, DecimalMark.COMMA));
    }

    static boolean isMissing(String text) {
        return MISSING.contains(text.strip().toLowerCase(Locale.ROOT));
    }

    /** The only mark with which the text is a number; null if it is one with both, or with neither. */
    static DecimalMark evidence(String text) {
        boolean point = !Double.isNaN(parse(text, DecimalMark.POINT));
        boolean comma = !Double.isNaN(parse(text, DecimalMark.COMMA));
        if (point == comma) {
            return null;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }
}
