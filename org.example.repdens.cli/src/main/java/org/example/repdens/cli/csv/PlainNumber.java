package org.example.repdens.cli.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import org.example.repdens.core.text.NumberText;

/** Reads the usual kind of number straight from the parser's buffer. {@link NumberText} reads all others. */
final class PlainNumber {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

    private PlainNumber() {
    }

    /** For digits with an optional sign, fraction and exponent; NaN for anything else. */
    static double parse(char[] text, int from, int to, char mark) {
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
        if (digits == 0 || to - from > NumberText.LONGEST || at < to && !isExponent(text, at, to)) {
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
}
