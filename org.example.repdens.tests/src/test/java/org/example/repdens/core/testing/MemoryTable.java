package org.example.repdens.core.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;

/** A table whose cells are texts, numbers, or null where they are missing. Rows are numbered from one. */
public final class MemoryTable implements Table<Object> {
    private final List<Column> columns;
    private final List<Object[]> rows = new ArrayList<>();

    private record Line(int number, Object[] cells) implements Row<Object> {
        @Override
        public String text(int column) {
            return Objects.toString(cells[column], null);
        }

        @Override
        public double number(int column) {
            return cells[column] == null ? Double.NaN : ((Number) cells[column]).doubleValue();
        }

        @Override
        public Object cell(int column) {
            return cells[column];
        }

        @Override
        public String location() {
            return "row " + number;
        }
    }

    public MemoryTable(Column... columns) {
        this.columns = List.of(columns);
    }

    /** Without rows, and with the columns "site" and "depth". */
    public static MemoryTable sites() {
        return new MemoryTable(Column.text("site"), Column.number("depth"));
    }

    public MemoryTable add(Object... cells) {
        rows.add(cells);
        return this;
    }

    /** A row for each value. */
    public MemoryTable addGroup(String name, double... values) {
        Arrays.stream(values).forEach(value -> add(name, value));
        return this;
    }

    public MemoryTable addGroups(List<Group> groups) {
        groups.forEach(group -> addGroup(group.key().label(), Families.observations(group.sample())));
        return this;
    }

    public MemoryTable shuffle() {
        Collections.shuffle(rows, new Random(1));
        return this;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public void scan(Consumer<Row<Object>> visitor, Monitor monitor) {
        for (int i = 0; i < rows.size(); i++) {
            monitor.checkCancelled();
            visitor.accept(new Line(i + 1, rows.get(i)));
        }
        monitor.report(1, "Reading");
    }
}
