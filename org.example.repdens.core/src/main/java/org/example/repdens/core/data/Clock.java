package org.example.repdens.core.data;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;

import org.example.repdens.core.text.Words;

/**
 * What a time column holds. A date is counted in days since 1970-01-01 on the wall clock, whatever its zone; a number
 * is itself.
 */
public enum Clock {
    NUMBERS,
    /** Numbers that are evidently calendar years. */
    YEARS,
    /** A month or a quarter counts as its first day. */
    DATES,
    /** Dates with times of day. */
    TIMES;

    public static final int SECONDS_PER_DAY = 86_400;
    public static final double DAYS_PER_YEAR = 365.2425;

    public boolean hasDates() {
        return this == DATES || this == TIMES;
    }

    /** Counted from the year 0; a number is a year, and counts as its January. */
    public long month(double time) {
        return hasDates() ? LocalDate.ofEpochDay((long) Math.floor(time)).getLong(ChronoField.PROLEPTIC_MONTH)
            : 12 * (long) Math.floor(time);
    }

    /** As in 2024-07-15, 2024-07-15 08:30 or 2024. */
    public String text(double time) {
        return switch (this) {
            case NUMBERS, YEARS -> Words.exact(time);
            case DATES -> LocalDate.ofEpochDay((long) Math.floor(time)).toString();
            case TIMES -> LocalDateTime.ofEpochSecond(Math.round(time * SECONDS_PER_DAY), 0, ZoneOffset.UTC).toString()
                .replace('T', ' ');
        };
    }
}
