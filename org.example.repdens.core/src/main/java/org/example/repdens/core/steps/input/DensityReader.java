package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.steps.input.GroupScan.Entry;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.GivenDensity;

/**
 * Reads a table of group, x and density.
 *
 * @param <C> the adapter's type of cell
 */
public final class DensityReader<C> {
    /** Given densities are held whole. */
    private static final long MOST_ROWS = 20_000_000;

    private final Table<C> table;
    private final InputColumns columns;
    private final int xIndex;
    private final int densityIndex;
    private final String densityColumn;
    private final GroupScan<C, Points> scan;
    private final Occurrences withoutDensity;
    private final Occurrences withoutX;
    private final List<String> warnings = new ArrayList<>();
    private List<Entry<C, Points>> groups = List.of();
    private long rows;

    private record Points(DoubleStream.Builder xs, DoubleStream.Builder heights) { }

    public DensityReader(Table<C> table, InputColumns columns) {
        this.table = table;
        this.columns = columns;
        xIndex = columns.table().indexOf(columns.value());
        densityIndex = columns.index(columns.density());
        withoutX = new Occurrences(columns::place);
        densityColumn = Words.quoted(columns.density().orElseThrow().name());
        scan = new GroupScan<>(columns, () -> new Points(DoubleStream.builder(), DoubleStream.builder()), this::add);
        withoutDensity = new Occurrences(columns::place);
    }

    public List<GivenDensity> read(Monitor monitor) {
        groups = scan.run(table, monitor);
        GroupScan.requireRows(groups);
        warnings.addAll(scan.warnings(monitor));
        withoutX.warning("Skipped", "row", "with a missing or infinite value in "
            + Words.quoted(columns.value().name())).ifPresent(warnings::add);
        withoutDensity.warning("Skipped", "row", "with a missing or infinite density in " + densityColumn)
            .ifPresent(warnings::add);
        return groups.stream().map(entry -> GivenDensity.of(entry.key(), entry.tally().xs.build().toArray(),
            entry.tally().heights.build().toArray())).toList();
    }

    private void add(Points points, Row<?> row) {
        double x = row.number(xIndex);
        if (!Double.isFinite(x)) {
            withoutX.add(row, 1);
            return;
        }
        double height = row.number(densityIndex);
        if (!Double.isFinite(height)) {
            withoutDensity.add(row, 1);
            return;
        }
        if (height < 0) {
            throw new InputException("The density column " + densityColumn + " has " + Words.exact(height) + " "
                + columns.place(row) + ". A density cannot be negative; check that this is the right column.");
        }
        if (++rows > MOST_ROWS) {
            throw new InputException("Given densities can have at most " + Words.count(MOST_ROWS, "row")
                + " in all. Give each at fewer points.");
        }
        points.xs.add(x);
        points.heights.add(height);
    }

    public List<List<C>> cells() {
        return groups.stream().map(Entry::cells).toList();
    }

    public List<String> warnings() {
        return warnings;
    }
}
