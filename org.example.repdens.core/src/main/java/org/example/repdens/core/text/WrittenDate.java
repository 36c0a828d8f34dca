package org.example.repdens.core.text;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;

import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.DateOrder;

/**
 * A date's three fields as they stand in a cell, before it is known which is the day.
 *
 * @param dotted as in 03.04.2024, which is nearly always written with the day first
 * @param seconds of the day
 */
public record WrittenDate(Form form, int first, int second, int third, boolean dotted, double seconds) {
    private static final int CENTURY = 100;
    /** A year of two digits is taken to lie at most ten years ahead. */
    private static final int LATEST_SHORT_YEAR = Year.now(ZoneOffset.UTC).getValue() + 10;

    /** What the cell itself says of its fields. */
    public enum Form {
        /** Year, month and day. */
        CLEAR,
        /** The same, with a year of two digits. */
        CLEAR_SHORT,
        /** Day and month in either order, then the year. */
        YEAR_LAST,
        /** Two digits each. */
        OPEN
    }

    /** Null if the text is not shaped like a date. Its fields may still be impossible. */
    public static WrittenDate of(String text) {
        return new DateScanner(text).date();
    }

    public boolean needsOrder() {
        return form == Form.YEAR_LAST || form == Form.OPEN;
    }

    public boolean hasShortYear() {
        return form == Form.CLEAR_SHORT || form == Form.OPEN;
    }

    /** Days since 1970-01-01, with the time of day; NaN if there is no such date in this order. */
    public double time(DateOrder order) {
        if (!needsOrder() || form == Form.OPEN && order == DateOrder.YEAR_FIRST) {
            return time(first, second, third);
        }
        return switch (order) {
            case DAY_FIRST -> time(third, second, first);
            case MONTH_FIRST -> time(third, first, second);
            case YEAR_FIRST, AUTOMATIC -> Double.NaN;
        };
    }

    private double time(int written, int month, int day) {
        int year = hasShortYear() ? LATEST_SHORT_YEAR - Math.floorMod(LATEST_SHORT_YEAR - written, CENTURY) : written;
        if (month < 1 || month > Month.DECEMBER.getValue() || day < 1
            || day > Month.of(month).length(Year.isLeap(year))) {
            return Double.NaN;
        }
        return LocalDate.of(year, month, day).toEpochDay() + seconds / Clock.SECONDS_PER_DAY;
    }
}
