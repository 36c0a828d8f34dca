package org.example.repdens.core.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.DateOrder;

/** The time that one cell stands for. */
public final class TimeText {
    /** Ends each message on a date that cannot be read. */
    public static final String REMEDY = "Write dates as 2024-12-31; in KNIME, the String to Date&Time node converts "
        + "any form.";
    private static final Pattern TWO_YEARS = Pattern.compile("(\\d{4})[-/–](\\d\\d|\\d{4})");

    private TimeText() {
    }

    /** Databases write a missing date with zeros. */
    public static boolean isMissing(String cell) {
        if (cell == null || cell.isEmpty()) {
            return true;
        }
        return Character.isDigit(cell.charAt(0)) ? cell.startsWith("0000-00-00")
            : NumberText.isMissing(cell) || cell.equals("NaT");
    }

    /** A number, or the later year of 2023/24; else NaN. */
    public static double number(String cell) {
        double number = NumberText.parse(cell.strip(), DecimalMark.POINT);
        if (Double.isNaN(number)) {
            number = NumberText.parse(cell.strip(), DecimalMark.COMMA);
        }
        if (!Double.isNaN(number)) {
            return Double.isFinite(number) ? number + 0.0 : Double.NaN;
        }
        Matcher years = TWO_YEARS.matcher(cell.strip());
        int next = years.matches() ? Integer.parseInt(years.group(1)) + 1 : 0;
        return next > 0 && Integer.toString(next).endsWith(years.group(2)) ? next : Double.NaN;
    }

    /** NaN if the date is impossible. Without an order, also if it could be either of two. */
    public static double time(WrittenDate date, Clock clock, DateOrder order) {
        double time = date.time(order);
        if (date.needsOrder() && (order == DateOrder.AUTOMATIC
            || order == DateOrder.YEAR_FIRST && date.form() == WrittenDate.Form.YEAR_LAST)) {
            double dayFirst = date.time(DateOrder.DAY_FIRST);
            double monthFirst = date.time(DateOrder.MONTH_FIRST);
            time = Double.isNaN(dayFirst) ? monthFirst
                : Double.isNaN(monthFirst) || monthFirst == dayFirst || date.dotted() ? dayFirst : Double.NaN;
        }
        return clock == Clock.DATES ? Math.floor(time) : time;
    }

    /** NaN if the cell is no time of this kind. */
    public static double parse(String cell, Clock clock, DateOrder order) {
        if (!clock.hasDates()) {
            return number(cell);
        }
        WrittenDate date = WrittenDate.of(cell);
        return date == null ? Double.NaN : time(date, clock, order);
    }

    /** Why {@link #parse} gave nothing and what to do, as it reads after the cell. */
    public static String problem(String cell, Clock clock, DateOrder order) {
        if (!clock.hasDates()) {
            return ", which is not a " + (clock == Clock.YEARS ? "year such as 2024" : "number")
                + ", as the other times are. Correct it.";
        }
        WrittenDate date = WrittenDate.of(cell);
        if (date == null) {
            return ", which is not a date. " + REMEDY;
        }
        if (!date.needsOrder() || Double.isNaN(date.time(DateOrder.DAY_FIRST))
            && Double.isNaN(date.time(DateOrder.MONTH_FIRST)) && Double.isNaN(date.time(DateOrder.YEAR_FIRST))) {
            return ", and there is no such day. Correct it.";
        }
        return (order == DateOrder.AUTOMATIC ? ", which may have the day or the month first. "
            : ", but dates are read with the " + words(order) + ". ") + REMEDY;
    }

    /** As in: day first. */
    public static String words(DateOrder order) {
        return (order == DateOrder.DAY_FIRST ? "day" : order == DateOrder.MONTH_FIRST ? "month" : "year") + " first";
    }
}
