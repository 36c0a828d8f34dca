package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Domain;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.DecimalMark;
import org.example.repdens.core.text.NumberText;

/** A bounded random draw from a table's first rows, with the cells of columns that the steps do not read. */
final class Glimpse {
    private static final int MOST_READ_ROWS = 200_000;
    private static final int MOST_READ_CELLS = 2_000_000;
    private static final int MOST_KEPT_ROWS = 10_000;
    private static final int MOST_KEPT_CELLS = 400_000;

    private final InputColumns columns;
    private final List<Column> shown;
    private final List<Optional<Clock>> clocks;
    private final int[] indices;
    private final ValueReader values;
    private final List<Line> lines = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private final int room;
    private int usable;

    /** @param cells of the shown columns: the number, a date's time, or a text's hash; NaN where it is missing */
    record Line(String group, double value, double[] cells) { }

    private Glimpse(InputColumns columns, List<Column> shown, List<Optional<Clock>> clocks, List<Double> missingCodes) {
        this.clocks = clocks;
        this.columns = columns;
        this.shown = shown;
        indices = shown.stream().mapToInt(columns.table()::indexOf).toArray();
        values = new ValueReader(columns, missingCodes);
        room = Math.min(MOST_KEPT_ROWS, MOST_KEPT_CELLS / shown.size());
    }

    /** Rows that have a group and a value, of a table that has been read without an error. */
    static List<Line> of(Table<?> table, InputColumns columns, List<Column> shown, List<Optional<Clock>> clocks,
        List<Double> missingCodes, Monitor monitor) {
        Glimpse glimpse = new Glimpse(columns, shown, clocks, missingCodes);
        FirstRows.scan(table, Math.min(MOST_READ_ROWS, MOST_READ_CELLS / shown.size()), glimpse::add, monitor);
        return glimpse.lines;
    }

    private void add(Row<?> row) {
        String group = columns.identity(row);
        if (group == null || !values.read(row) || values.isCode() || values.count(row) == 0) {
            return;
        }
        int place = ++usable <= room ? lines.size() : random.nextInt(usable);
        if (place < room) {
            Line line = new Line(group, values.value(),
                IntStream.range(0, indices.length).mapToDouble(i -> cell(row, i)).toArray());
            if (place < lines.size()) {
                lines.set(place, line);
            } else {
                lines.add(line);
            }
        }
    }

    /** A file's cells are read leniently, since a fault in an unused column is no error. */
    private double cell(Row<?> row, int i) {
        Column column = shown.get(i);
        Optional<Clock> clock = clocks.get(i);
        if (clock.isPresent()) {
            return TimeLook.time(row.text(indices[i]), clock.get());
        }
        if (column.type().isNumeric() && !(column.domain() instanceof Domain.FirstCells)) {
            return row.number(indices[i]) + 0.0;
        }
        String text = row.category(indices[i]);
        if (text == null || text.isBlank()) {
            return Double.NaN;
        }
        if (!column.type().isNumeric()) {
            return text.hashCode();
        }
        double number = NumberText.parse(text, DecimalMark.POINT);
        return (Double.isNaN(number) ? NumberText.parse(text, DecimalMark.COMMA) : number) + 0.0;
    }
}
