package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;

/**
 * One pass over a table of dated values, which hands each to its group. All that it skips is counted.
 *
 * @param <T> what is kept of a group
 */
public final class DayScan<T extends DayScan.Days> {
    private final InputColumns columns;
    private final ValueReader values;
    private final TimeColumn column;
    private final TimeReader times;
    private final Occurrences withoutValue;
    private final Occurrences coded;
    private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    private final Map<Double, Occurrences> suspects = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** Takes one group's values, in any order. */
    public interface Days {
        /** The value lies from lowest to highest, which differ if it is censored. Days count from 1970-01-01. */
        void add(int day, double lowest, double highest);
    }

    /**
     * One group.
     *
     * @param <C> the adapter's type of cell
     * @param <T> what is kept of it
     */
    public record Scanned<C, T>(GroupKey key, List<C> cells, T days) { }

    public DayScan(InputColumns columns, TimeColumn time, List<Double> missingCodes) {
        this.columns = columns;
        values = new ValueReader(columns, missingCodes);
        column = time;
        times = TimeReader.of(columns, Optional.of(time)).orElseThrow();
        withoutValue = new Occurrences(columns::place);
        coded = new Occurrences(columns::place);
    }

    /** The only column that looks like dates, by its cells or else by its name. */
    public static Optional<Column> onlyDates(List<Column> table) {
        List<Column> named = table.stream()
            .filter(column -> new ColumnLook(column, table).kind() == ColumnLook.Kind.TIME).toList();
        List<Column> texts = named.stream().filter(column -> !column.type().isNumeric()).toList();
        return Optional.of(texts.isEmpty() ? named : texts).filter(found -> found.size() == 1)
            .map(found -> found.get(0));
    }

    /** Runs once. The groups come in their natural order. */
    public <C> List<Scanned<C, T>> run(Table<C> table, Supplier<T> newGroup, Monitor monitor) {
        GroupScan<C, T> scan = new GroupScan<>(columns, newGroup, this::add);
        List<Scanned<C, T>> groups = scan.run(table, monitor).stream()
            .map(entry -> new Scanned<>(entry.key(), entry.cells(), entry.tally())).toList();
        warnings.addAll(scan.warnings(monitor));
        return groups;
    }

    private void add(T days, Row<?> row) {
        if (!values.read(row)) {
            withoutValue.add(row, 1);
        } else if (values.isCode()) {
            coded.add(row, 1);
        } else {
            double time = times.read(row);
            if (!Double.isNaN(time)) {
                requireDates();
                note(values.value(), row);
                days.add((int) Math.floor(time),
                    values.censoring() == Censoring.BELOW ? Double.NEGATIVE_INFINITY : values.value(),
                    values.highest());
            }
        }
    }

    /** Only now, since a table without rows shows nothing of its column. */
    private void requireDates() {
        if (!column.clock().hasDates()) {
            throw new InputException("The time column " + Words.quoted(column.name()) + " holds "
                + (column.clock() == Clock.YEARS ? "years" : "numbers") + ", but peaks need dates such as 2024-12-31. "
                + "If year, month and day have a column each, join them first.");
        }
    }

    /** A code matters where it lies beyond all real values. */
    private void note(double value, Row<?> row) {
        if (value >= all.getMin() && value <= all.getMax()) {
            return;
        }
        if (LikelyCodes.looksLikeCode(value)) {
            suspects.computeIfAbsent(value, first -> new Occurrences(columns::place)).add(row, 1);
        } else {
            all.accept(value);
        }
    }

    public boolean hasNegatives() {
        return all.getMin() < 0 || suspects.keySet().stream().anyMatch(value -> value < 0);
    }

    public List<String> warnings() {
        String name = values.columnName();
        Stream<String> codes = suspects.entrySet().stream()
            .filter(suspect -> suspect.getKey() < all.getMin() || suspect.getKey() > all.getMax())
            .map(suspect -> name + " has " + Words.exact(suspect.getKey()) + suspect.getValue().timesAndPlace()
                + ", which looks like a code and was used as a value. If it stands for \"missing\", list it among "
                + "the codes for missing values.");
        return Stream.of(warnings.stream(), values.warnings(),
            withoutValue.warning("Skipped", "row", "with a missing or infinite value in " + name).stream(),
            coded.warning("Left out", "value", "of " + name + " with a code for \"missing\"").stream(),
            times.warnings("Skipped"), codes).flatMap(some -> some).toList();
    }
}
