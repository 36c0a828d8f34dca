package org.example.repdens.cli.csv;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.steps.input.ColumnGuess;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.ColumnType;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.table.ValueText;
import org.example.repdens.core.text.Amount;
import org.example.repdens.core.text.NumberText;
import org.example.repdens.core.text.Words;

/** A table with a column for each group, read as one with a row for each cell. */
public final class WideTable implements Table<String> {
    public static final String GROUP = "group";
    public static final String VALUE = "value";
    private static final Pattern UNNAMED = Pattern.compile("column \\d+");

    private final CsvTable wide;
    private final int[] groups;

    public WideTable(CsvTable wide) {
        this.wide = wide;
        List<Column> typed = wide.columns().stream().map(WideTable::typed).toList();
        groups = ColumnGuess.wideGroups(typed).stream().mapToInt(typed::indexOf).toArray();
        if (groups.length == 0) {
            throw new InputException("--wide takes each numeric column for a group, but the table has none beside "
                + "those that number or date its rows.");
        }
    }

    /** A station whose first rows are all empty or censored is a group all the same. */
    private static Column typed(Column column) {
        boolean values = !column.type().isNumeric() && !UNNAMED.matcher(column.name()).matches()
            && column.domain().texts().stream().allMatch(cell -> NumberText.isMissing(cell)
                || ValueText.parse(cell).filter(value -> value.side() != Censoring.WITHIN).isPresent());
        return values ? new Column(column.name(), ColumnType.NUMBER, column.domain()) : column;
    }

    /** Says how the columns were taken. */
    public String note() {
        List<String> others = IntStream.range(0, wide.columns().size())
            .filter(column -> Arrays.binarySearch(groups, column) < 0).mapToObj(this::name).toList();
        return "Took " + Words.count(groups.length, "column") + " for groups"
            + (others.isEmpty() ? "." : ", and left out " + Words.quotedList(others) + ".");
    }

    private String name(int column) {
        return wide.columns().get(column).name();
    }

    @Override
    public List<Column> columns() {
        return List.of(Column.text(GROUP), Column.number(VALUE));
    }

    @Override
    public void scan(Consumer<Row<String>> visitor, Monitor monitor) {
        wide.scan(row -> {
            for (int column : groups) {
                visitor.accept(new Cell(row, column, name(column)));
            }
        }, monitor);
    }

    private record Cell(Row<String> row, int index, String group) implements Row<String> {
        @Override
        public String text(int column) {
            return column == 0 ? group : row.text(index);
        }

        @Override
        public double number(int column) {
            return row.number(index);
        }

        @Override
        public double plainNumber(int column) {
            return row.plainNumber(index);
        }

        @Override
        public OptionalDouble numberIn(int column, Amount amount) {
            return row.numberIn(index, amount);
        }

        @Override
        public String cell(int column) {
            return text(column);
        }

        @Override
        public String location() {
            return row.location();
        }
    }
}
