package org.example.repdens.core.evaluation;

import java.util.List;
import java.util.function.Consumer;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;

/** Groups as a table with a row for each observation. The group column is named like a result column. */
record GroupsTable(List<Group> groups) implements Table<String> {
    private record Observation(String group, double value) implements Row<String> {
        @Override
        public String text(int column) {
            return column == 0 ? group : Double.toString(value);
        }

        @Override
        public double number(int column) {
            return value;
        }

        @Override
        public String cell(int column) {
            return text(column);
        }

        @Override
        public String location() {
            return "a row";
        }
    }

    @Override
    public List<Column> columns() {
        return List.of(Column.text("estimator"), Column.number("value"));
    }

    @Override
    public void scan(Consumer<Row<String>> visitor, Monitor monitor) {
        for (Group group : groups) {
            for (int i = 0; i < group.sample().distinct(); i++) {
                for (int copy = 0; copy < group.sample().count(i); copy++) {
                    visitor.accept(new Observation(group.key().label(), group.sample().value(i)));
                }
            }
        }
    }
}
