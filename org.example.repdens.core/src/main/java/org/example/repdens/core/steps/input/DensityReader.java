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

    private final InputColumns columns;
    private final String densityColumn;
    private final GroupScan<C, Points> scan;
    private final Occurrences withoutDensity;
    private long rows;

    private record Points(DoubleStream.Builder xs, DoubleStream.Builder heights) { }

    public DensityReader(Table<C> table, InputColumns columns) {
        this.columns = columns;
        densityColumn = Words.quoted(columns.weight().orElseThrow().name());
        scan = new GroupScan<>(table, columns, () -> new Points(DoubleStream.builder(), DoubleStream.builder()));
        withoutDensity = new Occurrences(columns::place);
    }

    public List<GivenDensity> read(Monitor monitor) {
        scan.run(this::add, monitor);
        return scan.groups().stream().map(entry -> GivenDensity.of(entry.key(), entry.tally().xs.build().toArray(),
            entry.tally().heights.build().toArray())).toList();
    }

    private void add(Points points, double x, Row<?> row) {
        double height = columns.density(row);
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
        return scan.groups().stream().map(Entry::cells).toList();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(scan.warnings());
        withoutDensity.warning("Skipped", "row", "with a missing or infinite density in " + densityColumn)
            .ifPresent(warnings::add);
        return warnings;
    }
}
