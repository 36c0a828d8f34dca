package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.numeric.Sorting;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;

/**
 * Streams a table's rows to one tally per group, skipping and counting those without a group or a value.
 *
 * @param <C> the adapter's type of cell
 * @param <T> the tally
 */
public final class GroupScan<C, T> {
    private final Table<C> table;
    private final InputColumns columns;
    private final Supplier<T> newTally;
    private final Map<String, Entry<C, T>> byIdentity = new HashMap<>();
    private final List<Entry<C, T>> entries = new ArrayList<>();
    private Occurrences withoutGroup;
    private Occurrences withoutValue;
    private String lastIdentity;
    private Entry<C, T> lastEntry;
    private long rows;

    /** A group, with its own cells of the group columns. */
    public record Entry<C, T>(GroupKey key, List<C> cells, T tally) { }

    /** Takes a row whose value is finite. */
    @FunctionalInterface
    public interface Visitor<T> {
        void visit(T tally, double value, Row<?> row);
    }

    public GroupScan(Table<C> table, InputColumns columns, Supplier<T> newTally) {
        this.table = table;
        this.columns = columns;
        this.newTally = newTally;
    }

    /** Can be run again, on the same tallies. */
    public void run(Visitor<T> visitor, Monitor monitor) {
        withoutGroup = new Occurrences(row -> "in " + row.location());
        withoutValue = new Occurrences(columns::place);
        rows = 0;
        table.scan(row -> visit(row, visitor), monitor);
        if (rows == 0) {
            throw new InputException("The table is empty: it has no rows.");
        }
        if (entries.isEmpty()) {
            throw new InputException("No row has a group: " + Words.quotedList(columns.groupNames())
                + " is missing throughout. Choose another group column.");
        }
        entries.sort(Sorting.cancellable(Comparator.comparing(Entry::key), monitor));
    }

    private void visit(Row<C> row, Visitor<T> visitor) {
        rows++;
        String identity = columns.identity(row);
        if (identity == null) {
            withoutGroup.add(row, 1);
            return;
        }
        if (!identity.equals(lastIdentity)) {
            lastIdentity = identity;
            lastEntry = byIdentity.get(identity);
            if (lastEntry == null) {
                lastEntry = new Entry<>(columns.key(row), columns.groupCells(row), newTally.get());
                byIdentity.put(identity, lastEntry);
                entries.add(lastEntry);
            }
        }
        double value = columns.value(row);
        if (Double.isFinite(value)) {
            visitor.visit(lastEntry.tally, value, row);
        } else {
            withoutValue.add(row, 1);
        }
    }

    /** In the natural order of their names, so that the order of the rows makes no difference. */
    public List<Entry<C, T>> groups() {
        return entries;
    }

    public List<String> warnings() {
        return Stream.concat(
            withoutGroup.warning("Skipped", "row", "without a group in " + Words.quotedList(columns.groupNames()))
                .stream(),
            withoutValue.warning("Skipped", "row",
                "with a missing or infinite value in " + Words.quoted(columns.value().name())).stream()).toList();
    }
}
