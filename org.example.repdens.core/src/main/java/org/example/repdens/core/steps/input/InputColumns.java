package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.text.Words;

/** The columns that a step reads, found in a table and checked. Immutable. */
public final class InputColumns {
    /** Counts and their sums stay exact in a double. */
    private static final double LARGEST_COUNT = 1e12;

    private final List<Column> table;
    private final List<Column> groups;
    private final Column value;
    private final Optional<Column> weight;
    private final List<String> notes;
    private final int[] groupIndices;
    private final int valueIndex;
    private final int weightIndex;

    private InputColumns(List<Column> table, List<Column> groups, Column value, Optional<Column> weight,
        List<String> notes) {
        this.table = List.copyOf(table);
        this.groups = groups;
        this.value = value;
        this.weight = weight;
        this.notes = notes;
        groupIndices = groups.stream().mapToInt(table::indexOf).toArray();
        valueIndex = table.indexOf(value);
        weightIndex = weight.map(table::indexOf).orElse(-1);
    }

    /** For a table of values. */
    public static InputColumns find(ColumnChoice choice, List<Column> table) {
        return find(choice, table, List.of(), "value");
    }

    /** For a table of values; guesses go first to columns with the names that an earlier step used. */
    public static InputColumns find(ColumnChoice choice, List<Column> table, List<String> usualGroups,
        String usualValue) {
        ColumnFinder finder = new ColumnFinder(table);
        List<Column> named = choice.groups().stream().map(name -> finder.named(name, "group")).toList();
        Optional<Column> count = choice.count().map(name -> finder.namedNumeric(name, "count"));
        Optional<Column> value = choice.value().map(name -> finder.namedNumeric(name, "value"))
            .or(() -> finder.guessByName(List.of(usualValue, "value"), "value"));
        List<Column> groups = named.isEmpty() ? finder.guessGroups(usualGroups) : named;
        Column measurement = value.orElseGet(finder::guessMeasurement);
        if (count.isEmpty()) {
            finder.noteUnusedCounts();
        }
        return new InputColumns(table, groups, measurement, count, finder.notes());
    }

    /** For a table of group, x and density. */
    public static InputColumns findForDensities(ColumnChoice choice, List<Column> table) {
        if (choice.count().isPresent()) {
            throw new InputException("A count column has no meaning for given densities. Leave it out.");
        }
        ColumnFinder finder = new ColumnFinder(table);
        List<Column> named = choice.groups().stream().map(name -> finder.named(name, "group")).toList();
        Optional<Column> namedX = choice.value().map(name -> finder.namedNumeric(name, "value"));
        Optional<Column> density = choice.density().map(name -> finder.namedNumeric(name, "density"))
            .or(() -> finder.guessByName(List.of("density"), "density"));
        Optional<Column> x = namedX.or(() -> finder.guessByName(List.of("x", "value"), "value"));
        List<Column> groups = named.isEmpty() ? finder.guessGroups(List.of()) : named;
        Column value = x.orElseGet(() -> finder.guessFirstNumeric("value"));
        return new InputColumns(table, groups, value,
            Optional.of(density.orElseGet(() -> finder.guessFirstNumeric("density"))), finder.notes());
    }

    /** All of the table's columns. */
    public List<Column> table() {
        return table;
    }

    public List<Column> groups() {
        return groups;
    }

    public List<String> groupNames() {
        return groups.stream().map(Column::name).toList();
    }

    public Column value() {
        return value;
    }

    /** The count column or, for given densities, the density column. */
    public Optional<Column> weight() {
        return weight;
    }

    /** What was guessed, if anything. */
    public List<String> notes() {
        return notes;
    }

    /** The same text for rows of the same group, and cheaper than a key; null if a group cell is missing. */
    public String identity(Row<?> row) {
        if (groupIndices.length == 1) {
            return row.text(groupIndices[0]);
        }
        StringBuilder joined = new StringBuilder();
        for (int index : groupIndices) {
            String text = row.text(index);
            if (text == null) {
                return null;
            }
            joined.append(text.length()).append(':').append(text);
        }
        return joined.toString();
    }

    /** For a row whose group cells are all there. */
    public GroupKey key(Row<?> row) {
        List<String> parts = new ArrayList<>(groupIndices.length);
        for (int index : groupIndices) {
            parts.add(row.text(index));
        }
        return new GroupKey(parts);
    }

    public <C> List<C> groupCells(Row<C> row) {
        List<C> cells = new ArrayList<>(groupIndices.length);
        for (int index : groupIndices) {
            cells.add(row.cell(index));
        }
        return cells;
    }

    public double value(Row<?> row) {
        return row.number(valueIndex);
    }

    public double density(Row<?> row) {
        return row.number(weightIndex);
    }

    /** One where there is no count column. */
    public double count(Row<?> row) {
        double count = weightIndex < 0 ? 1 : row.number(weightIndex);
        if (!(count >= 0 && count <= LARGEST_COUNT && count == Math.rint(count))) {
            throw new InputException("The count column " + Words.quoted(weight.orElseThrow().name()) + " has "
                + (Double.isNaN(count) ? "no count" : Words.exact(count)) + " " + place(row)
                + ". A count must be a whole number from 0 to " + Words.number(LARGEST_COUNT) + ".");
        }
        return count;
    }

    /** As in: in line 12 (group "a"). */
    public String place(Row<?> row) {
        return "in " + row.location() + " (group " + Words.quoted(key(row).label()) + ")";
    }

    /** As in: the value 0 of column "rain" in line 12 (group "a"). */
    public String describe(Row<?> row) {
        return "value " + Words.exact(value(row)) + " of column " + Words.quoted(value.name()) + " " + place(row);
    }
}
