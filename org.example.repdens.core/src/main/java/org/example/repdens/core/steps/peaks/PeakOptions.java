package org.example.repdens.core.steps.peaks;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.Training;

/**
 * The settings of a {@link PeaksStep}, checked.
 *
 * @param time the column of dates; if empty, the table's only one
 * @param yearStart a year bears the number of the calendar year in which it ends
 * @param days so many consecutive days are averaged
 * @param leastShare of the table's usual days, which a year needs
 */
public record PeakOptions(Optional<String> time, DateOrder order, List<Double> missingCodes,
    List<String> missingWords, Tail tail, Month yearStart, int days, double leastShare) {

    public static final int MOST_DAYS = 365;
    public static final double USUAL_SHARE = 0.8;

    public PeakOptions {
        missingCodes = Training.defaults().withMissingCodes(missingCodes).missingCodes();
        missingWords = List.copyOf(missingWords);
        if (days < 1 || days > MOST_DAYS) {
            throw new InputException("A running mean must be of 1 to " + MOST_DAYS + " days, not " + days + ".");
        }
        if (!(leastShare >= 0 && leastShare <= 1)) {
            throw new InputException("The least share of a year's days must be from 0 to 1, such as 0.8, not "
                + Words.exact(leastShare) + ".");
        }
    }

    int yearOf(int day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        return date.getYear() + (yearStart != Month.JANUARY && date.getMonthValue() >= yearStart.getValue() ? 1 : 0);
    }

    /** The first day of one of the year's months, which count from 0; month 12 is the next year's first. */
    int startOf(int year, int month) {
        return (int) LocalDate.of(yearStart == Month.JANUARY ? year : year - 1, yearStart, 1).plusMonths(month)
            .toEpochDay();
    }
}
