package org.example.repdens.core.steps.input;

import java.util.DoubleSummaryStatistics;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.TimeText;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.text.WrittenDate;

/** A pass over a time column alone, which finds what it holds and how its dates are written. */
public final class TimeSurvey {
    static final int FIRST_YEAR = 1600;
    static final int LAST_YEAR = 2300;
    /** Some running numbers look like 20241231 by chance, and a few of many such dates are typos. */
    private static final double LEAST_SHARE_OF_DATES = 0.9;

    private final String name;
    private final int index;
    private final OrderVote vote = new OrderVote();
    private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    private long cells;
    private long dates;
    private boolean hasHours;
    /** With its place. */
    private String firstUnread;

    private TimeSurvey(Table<?> table, Column column, Monitor monitor) {
        name = column.name();
        index = table.columns().indexOf(column);
        table.scan(new int[] {index}, this::add, monitor);
    }

    /** For a step that has a setting for the order of dates. */
    public static TimeColumn of(Table<?> table, Column column, DateOrder chosen, Monitor monitor) {
        TimeSurvey survey = new TimeSurvey(table, column, monitor);
        Clock clock = survey.clock();
        return new TimeColumn(column.name(), clock, chosen != DateOrder.AUTOMATIC || !clock.hasDates() ? chosen
            : survey.vote.order(column.name(), "Choose the order of dates in the advanced settings, or with "
                + "--date-order."));
    }

    /** For a later step, where training has met no such dates. */
    static DateOrder order(Table<?> table, Column column, Monitor monitor) {
        return new TimeSurvey(table, column, monitor).vote.order(column.name(), TimeText.REMEDY);
    }

    private void add(Row<?> row) {
        String cell = row.text(index);
        if (TimeText.isMissing(cell)) {
            return;
        }
        cells++;
        WrittenDate date = WrittenDate.of(cell);
        if (date != null && (date.needsOrder() || !Double.isNaN(date.time(DateOrder.AUTOMATIC)))) {
            dates++;
            hasHours |= date.seconds() > 0;
            if (date.needsOrder()) {
                vote.add(date, () -> Words.quoted(cell) + " in " + row.location());
            }
            // Only these could be numbers too, or two years such as 2010-11.
            if (cell.length() > "2010-11".length() && !cell.chars().allMatch(Character::isDigit)) {
                return;
            }
        }
        double number = TimeText.number(cell);
        if (!Double.isNaN(number)) {
            numbers.accept(number);
        } else if (date == null && firstUnread == null) {
            firstUnread = Words.quoted(cell) + " in " + row.location();
        }
    }

    private Clock clock() {
        if (cells > 0 && dates + numbers.getCount() == 0 && firstUnread != null) {
            throw new InputException("The time column " + Words.quoted(name) + " holds neither dates nor numbers: it "
                + "has " + firstUnread + ". A date needs its year. " + TimeText.REMEDY);
        }
        if (dates > 0 && dates >= LEAST_SHARE_OF_DATES * cells || cells > 2 * numbers.getCount()) {
            return hasHours ? Clock.TIMES : Clock.DATES;
        }
        return cells > 0 && numbers.getMin() >= FIRST_YEAR && numbers.getMax() <= LAST_YEAR ? Clock.YEARS
            : Clock.NUMBERS;
    }
}
