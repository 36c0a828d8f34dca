package org.example.repdens.core.steps.input;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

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

/** Reads each row's time, and counts those without one. Not thread-safe. */
final class TimeReader {
    private final InputColumns columns;
    private final Column column;
    private final int index;
    private final TimeColumn time;
    private final Occurrences missing;
    private DateOrder order;
    /** Asked once, by the first date that needs an order while there is none. */
    private Optional<Supplier<DateOrder>> survey = Optional.empty();
    private double earliest = Double.POSITIVE_INFINITY;
    private double latest = Double.NEGATIVE_INFINITY;
    private boolean hasShortYears;

    private TimeReader(InputColumns columns, TimeColumn time) {
        this.columns = columns;
        this.time = time;
        column = columns.traits().get(time.name());
        index = columns.table().indexOf(column);
        order = time.order();
        missing = new Occurrences(columns::place);
    }

    /** Empty without a time column, and where the table lacks it. */
    static Optional<TimeReader> of(InputColumns columns, Optional<TimeColumn> time) {
        return time.filter(known -> columns.traits().containsKey(known.name()))
            .map(known -> new TimeReader(columns, known));
    }

    /** Lets the whole table decide an order that training left open. Otherwise each date has to show its own. */
    void consult(Table<?> table, Monitor monitor) {
        survey = Optional.of(() -> TimeSurvey.order(table, column, monitor.part(0, 0)));
    }

    String name() {
        return time.name();
    }

    /** NaN if it is missing. */
    double read(Row<?> row) {
        String cell = row.text(index);
        if (TimeText.isMissing(cell)) {
            missing.add(row, 1);
            return Double.NaN;
        }
        double read = time.clock().hasDates() ? date(cell) : TimeText.number(cell);
        boolean noYear = time.clock() == Clock.YEARS && (read < TimeSurvey.FIRST_YEAR || read > TimeSurvey.LAST_YEAR);
        if (Double.isNaN(read) || noYear) {
            throw new InputException("The time column " + Words.quoted(column.name()) + " has " + Words.quoted(cell)
                + " " + columns.place(row) + TimeText.problem(cell, time.clock(), order));
        }
        earliest = Math.min(earliest, read);
        latest = Math.max(latest, read);
        return read;
    }

    private double date(String cell) {
        WrittenDate date = WrittenDate.of(cell);
        if (date == null) {
            return Double.NaN;
        }
        if (date.needsOrder() && order == DateOrder.AUTOMATIC && survey.isPresent()) {
            order = survey.get().get();
            survey = Optional.empty();
        }
        hasShortYears |= date.hasShortYear();
        return TimeText.time(date, time.clock(), order);
    }

    /** About the rows so far. The verb says what became of those without a time. */
    Stream<String> warnings(String verb) {
        String name = Words.quoted(column.name());
        return Stream.concat(missing.warning(verb, "row", "without a time in " + name).stream(), !hasShortYears
            ? Stream.empty() : Stream.of("The years in " + name + " have two digits. They were read as running from "
                + time.clock().text(earliest) + " to " + time.clock().text(latest) + "; if that is wrong, write all "
                + "four."));
    }
}
