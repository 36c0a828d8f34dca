package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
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
 * Streams a table's rows to one tally per group, skipping and counting those without a group.
 *
 * @param <C> the adapter's type of cell
 * @param <T> the tally
 */
final class GroupScan<C, T> {
    private static final String FILL_DOWN = "Fill the names down: in KNIME with the Missing Value node, set to the "
        + "previous value.";

    private final InputColumns columns;
    private final Supplier<T> newTally;
    private final BiConsumer<T, Row<?>> visitor;
    private final List<Entry<C, T>> entries = new ArrayList<>();
    private final Occurrences withoutGroup = new Occurrences(row -> "in " + row.location());
    private Map<String, Entry<C, T>> byIdentity = new HashMap<>();
    private String lastIdentity;
    private T lastTally;
    private boolean anyRow;
    private long namedRows;
    /** The named rows that a row without a group follows. */
    private long namedAboveBlank;
    private boolean lastWasNamed;

    /** A group, with its own cells of the group columns. */
    record Entry<C, T>(GroupKey key, List<C> cells, T tally) { }

    GroupScan(InputColumns columns, Supplier<T> newTally, BiConsumer<T, Row<?>> visitor) {
        this.columns = columns;
        this.newTally = newTally;
        this.visitor = visitor;
    }

    /** Runs once. The groups come in the natural order of their names, so that the rows' order makes no difference. */
    List<Entry<C, T>> run(Table<C> table, Monitor monitor) {
        table.scan(columns.indices(), this::visit, monitor);
        byIdentity = Map.of();
        if (anyRow && entries.isEmpty()) {
            throw new InputException("No row has a group: " + Words.quotedList(columns.groupNames())
                + " is missing throughout. Choose another group column.");
        }
        if (looksMerged() && namedRows == entries.size()) {
            throw new InputException("Each group's name in " + Words.quotedList(columns.groupNames()) + " stands only "
                + "in its first row, and the cells below it are blank, as merged cells leave them. " + FILL_DOWN);
        }
        entries.sort(Sorting.cancellable(Comparator.comparing(Entry::key), monitor));
        return entries;
    }

    private void visit(Row<C> row) {
        anyRow = true;
        String identity = columns.identity(row);
        if (identity == null) {
            withoutGroup.add(row, 1);
            namedAboveBlank += lastWasNamed ? 1 : 0;
            lastWasNamed = false;
            return;
        }
        namedRows++;
        lastWasNamed = true;
        if (!identity.equals(lastIdentity)) {
            Entry<C, T> entry = byIdentity.get(identity);
            if (entry == null) {
                entry = new Entry<>(columns.key(row), columns.groupCells(row), newTally.get());
                byIdentity.put(identity, entry);
                entries.add(entry);
            }
            lastIdentity = identity;
            lastTally = entry.tally;
        }
        visitor.accept(lastTally, row);
    }

    private boolean looksMerged() {
        return namedAboveBlank >= 3 && 2 * namedAboveBlank > namedRows;
    }

    /** For training, which cannot do without rows. */
    static void requireRows(List<?> groups) {
        if (groups.isEmpty()) {
            throw new InputException("The table is empty: it has no rows.");
        }
    }

    List<String> warnings(Monitor monitor) {
        return Stream.of(
            withoutGroup.warning("Skipped", "row", "without a group in " + Words.quotedList(columns.groupNames()))
                .map(skipped -> looksMerged() ? skipped + " Were their cells merged? " + FILL_DOWN : skipped),
            LookAlikes.warning("group names", entries.size(), i -> entries.get(i).key.label(), monitor))
            .flatMap(Optional::stream).toList();
    }
}
