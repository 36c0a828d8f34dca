package org.example.repdens.core.steps.input;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.TimeText;

/** Dates and years in columns that no step reads. It serves only hints, so it is lenient and refuses nothing. */
final class TimeLook {
    private static final int ROWS = 500;
    private static final double MOST = 0.9;
    private static final int HOURS = 24;

    private TimeLook() {
    }

    /** The columns whose first cells are dates, or years under a name that says so. */
    static Map<Column, Clock> find(Table<?> table, Monitor monitor) {
        List<Column> columns = table.columns();
        List<List<String>> cells = columns.stream().<List<String>>map(column -> new ArrayList<>()).toList();
        FirstRows.scan(table, ROWS,
            row -> IntStream.range(0, columns.size()).filter(i -> !TimeText.isMissing(row.text(i)))
            .forEach(i -> cells.get(i).add(row.text(i))), monitor);
        Map<Column, Clock> found = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            boolean named = new ColumnName(column.name()).saysTime();
            if ((named || !column.type().isNumeric()) && mostAre(cells.get(i), Clock.TIMES)) {
                found.put(column, Clock.TIMES);
            } else if (named && mostAre(cells.get(i), Clock.YEARS)) {
                found.put(column, Clock.YEARS);
            }
        }
        return found;
    }

    private static boolean mostAre(List<String> cells, Clock clock) {
        return cells.stream().filter(cell -> !Double.isNaN(time(cell, clock))).count() > MOST * cells.size();
    }

    /** NaN if it is none. A date that may be either of two has its year right, at least. */
    static double time(String cell, Clock clock) {
        if (TimeText.isMissing(cell)) {
            return Double.NaN;
        }
        double time = TimeText.parse(cell, clock, DateOrder.AUTOMATIC);
        if (clock == Clock.YEARS) {
            return time >= TimeSurvey.FIRST_YEAR && time <= TimeSurvey.LAST_YEAR ? time : Double.NaN;
        }
        return Double.isNaN(time) ? TimeText.parse(cell, clock, DateOrder.DAY_FIRST) : time;
    }

    /** From a time to its month, its weekday and its hour. */
    static Stream<DoubleUnaryOperator> cycles(Clock clock) {
        return !clock.hasDates() ? Stream.empty() : Stream.of(
            time -> Double.isNaN(time) ? time : LocalDate.ofEpochDay((long) Math.floor(time)).getMonthValue(),
            time -> Double.isNaN(time) ? time : Math.floorMod((long) Math.floor(time), DayOfWeek.values().length),
            time -> Math.floor(HOURS * (time - Math.floor(time)) + 1e-6));
    }
}
