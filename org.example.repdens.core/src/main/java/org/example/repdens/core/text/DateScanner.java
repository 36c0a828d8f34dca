package org.example.repdens.core.text;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Locale;

import org.example.repdens.core.text.WrittenDate.Form;

/** Splits one cell into the fields of a date. It needs no pattern, so that one column can mix several. */
final class DateScanner {
    private static final int MOST_NUMBERS = 3;
    private static final int MOST_DIGITS = 14;
    private static final int YEAR_DIGITS = 4;
    private static final int DATE_DIGITS = 8;
    /** Digits without separators are a date only in these years. */
    private static final int FIRST_YEAR = 1600;
    private static final int LAST_YEAR = 2300;
    private static final String SEPARATORS = " -/.,'’_:\u00a0\u202f–";

    private final String text;
    private final long[] numbers = new long[MOST_NUMBERS];
    private final int[] digits = new int[MOST_NUMBERS];
    private int count;
    private int at;
    /** Of a month's name, or 0. */
    private int month;
    /** The letter of a quarter, a week or a month, as in 2024-Q1, and how many numbers come before it or the name. */
    private char letter;
    private int before;
    private boolean dotted;
    private double seconds;

    DateScanner(String text) {
        this.text = text;
    }

    WrittenDate date() {
        while (at < text.length()) {
            char next = text.charAt(at);
            if (!(isDigit(at) ? takeNumber() : Character.isLetter(next) ? takeWord() : takeSeparator(next))) {
                return null;
            }
        }
        if (letter != 0) {
            return month == 0 && count >= 2 ? period() : null;
        }
        return month > 0 ? named() : numeric();
    }

    private boolean isDigit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private boolean takeSeparator(char next) {
        dotted |= next == '.' && count == 1;
        // A leading minus belongs to a number.
        return at++ > 0 ? SEPARATORS.indexOf(next) >= 0 : next == ' ';
    }

    private long number() {
        long number = 0;
        while (isDigit(at)) {
            number = 10 * number + text.charAt(at++) - '0';
        }
        return number;
    }

    private boolean takeNumber() {
        int start = at;
        long number = number();
        int length = at - start;
        boolean complete = count + (month > 0 ? 1 : 0) >= MOST_NUMBERS || count == 1 && digits[0] == DATE_DIGITS;
        if (complete || length <= 2 && text.startsWith(":", at)) {
            return takeTime(number, length);
        }
        numbers[count] = number;
        digits[count++] = length;
        return length <= MOST_DIGITS;
    }

    private String word() {
        int start = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at).toLowerCase(Locale.ROOT);
    }

    private boolean takeWord() {
        String word = word();
        if (word.equals("t") || word.equals("z") && at == text.length()) {
            return true;
        }
        int named = DateWords.month(word);
        if (named == 0 && !word.equals("q") && !word.equals("w") && !word.equals("m")) {
            return DateWords.isFiller(word);
        }
        boolean first = month == 0 && letter == 0;
        month = named;
        letter = named > 0 ? 0 : word.charAt(0);
        before = count;
        return first;
    }

    /** From its first number to the end of the text. */
    private boolean takeTime(long first, int length) {
        long hour = length <= 2 ? first : first / (length == YEAR_DIGITS ? 100 : 10_000);
        long minute = length <= 2 ? field() : length == YEAR_DIGITS ? first % 100 : first / 100 % 100;
        long second = length <= 2 ? field() : length == YEAR_DIGITS ? 0 : first % 100;
        double fraction = 0;
        if ((text.startsWith(".", at) || text.startsWith(",", at)) && isDigit(at + 1)) {
            at++;
            for (double unit = 0.1; isDigit(at); unit /= 10) {
                fraction += unit * (text.charAt(at++) - '0');
            }
        }
        String rest = text.substring(at).replace('\u202f', ' ').replace('\u00a0', ' ').strip();
        at = text.length();
        char half = rest.isEmpty() ? 0 : half(rest);
        if (half != 0 && hour > 12 || length > 2 && length != YEAR_DIGITS && length != YEAR_DIGITS + 2) {
            return false;
        }
        return setTime(half == 0 ? hour : hour % 12 + (half == 'p' ? 12 : 0), minute, second + fraction)
            && takeZone(rest);
    }

    /** Minutes or seconds, which may be left out. */
    private long field() {
        if (!text.startsWith(":", at) && !text.startsWith(".", at) || !isDigit(at + 1)) {
            return 0;
        }
        at++;
        return number();
    }

    /** The a of "a.m." or the p of "PM", else 0. */
    private static char half(String rest) {
        char first = Character.toLowerCase(rest.charAt(0));
        int end = rest.startsWith(".", 1) ? 3 : 2;
        return (first == 'a' || first == 'p') && rest.regionMatches(true, end - 1, "m", 0, 1)
            && (rest.length() == end || !Character.isLetter(rest.charAt(end))) ? first : 0;
    }

    private boolean setTime(long hour, long minute, double second) {
        seconds = 3600.0 * hour + 60.0 * minute + second;
        return minute < 60 && second < 61 && (hour < 24 || seconds == 24 * 3600);
    }

    /** A zone is passed over. Java and Unix write the year after it. */
    private boolean takeZone(String rest) {
        if (month > 0 && count == 1 && rest.matches("(.* )?\\d{4}")) {
            numbers[count] = Long.parseLong(rest.substring(rest.length() - YEAR_DIGITS));
            digits[count++] = YEAR_DIGITS;
            return true;
        }
        return rest.isEmpty() || Character.isLetter(rest.charAt(0)) || "+-[(".indexOf(rest.charAt(0)) >= 0;
    }

    private boolean isYear(int index) {
        return digits[index] == YEAR_DIGITS;
    }

    private boolean isShort(int index) {
        return digits[index] <= 2;
    }

    /** With the year at this index; null if that is none. */
    private WrittenDate clear(int year, long monthOfYear, long day) {
        return !isYear(year) && digits[year] != 2 || monthOfYear > 99 || day > 99 ? null
            : new WrittenDate(isYear(year) ? Form.CLEAR : Form.CLEAR_SHORT, (int) numbers[year], (int) monthOfYear,
                (int) day, false, seconds);
    }

    private WrittenDate named() {
        if (count == 2) {
            return isYear(0) || numbers[0] > 31 ? clear(0, month, numbers[1]) : clear(1, month, numbers[0]);
        }
        // A spreadsheet writes March 2024 as Mar-24, while "Mar 24" and 24-Mar are days without a year.
        return count == 1 && (isYear(0) || before == 0 && (text.contains("-") || text.contains("'")))
            ? clear(0, month, 1) : null;
    }

    private WrittenDate period() {
        int year = isYear(0) || before == 1 && digits[1] == 1 && digits[0] == 2 ? 0 : 1;
        long part = numbers[1 - year];
        if (letter != 'w') {
            return count > 2 || part < 1 ? null : clear(year, letter == 'q' ? 3 * part - 2 : part, 1);
        }
        long weekday = count > 2 ? numbers[2] : 1;
        if (!isYear(year) || weekday < 1 || weekday > DayOfWeek.SUNDAY.getValue()) {
            return null;
        }
        LocalDate inFirstWeek = LocalDate.of((int) numbers[year], 1, 4);
        if (!inFirstWeek.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR).isValidValue(part)) {
            return null;
        }
        LocalDate day = inFirstWeek.plusWeeks(part - 1).with(DayOfWeek.of((int) weekday));
        return new WrittenDate(Form.CLEAR, day.getYear(), day.getMonthValue(), day.getDayOfMonth(), false, seconds);
    }

    private WrittenDate numeric() {
        if (count == 1) {
            return joined();
        }
        if (count == 2) {
            return isYear(0) && isShort(1) && !dotted && !text.contains(",") ? clear(0, numbers[1], 1)
                : isShort(0) && isYear(1) ? clear(1, numbers[0], 1) : null;
        }
        if (count == 0 || !isShort(1)) {
            return null;
        }
        if (isYear(0)) {
            return clear(0, numbers[1], numbers[2]);
        }
        return isShort(0) && (isYear(2) || isShort(2)) ? new WrittenDate(isYear(2) ? Form.YEAR_LAST : Form.OPEN,
            (int) numbers[0], (int) numbers[1], (int) numbers[2], dotted, seconds) : null;
    }

    /** From 202412 to 20241231235959. */
    private WrittenDate joined() {
        if (digits[0] < YEAR_DIGITS + 2 || digits[0] % 2 == 1) {
            return null;
        }
        int[] fields = {0, 1, 1, 0, 0, 0};
        long left = numbers[0];
        for (int field = (digits[0] - YEAR_DIGITS) / 2; field > 0; field--) {
            fields[field] = (int) (left % 100);
            left /= 100;
        }
        return left < FIRST_YEAR || left > LAST_YEAR
            || digits[0] > DATE_DIGITS && !setTime(fields[3], fields[4], fields[5]) ? null
            : new WrittenDate(Form.CLEAR, (int) left, fields[1], fields[2], false, seconds);
    }
}
