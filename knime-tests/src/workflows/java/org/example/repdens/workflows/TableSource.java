package org.example.repdens.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataCellFactory.FromString;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DataTypeRegistry;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** A node that gives a table made in code, with any types and cells. It cannot be saved. */
final class TableSource extends DefaultNodeFactory {
    static final DataTableSpec VALUES = spec(List.of("group", "value"), StringCell.TYPE, DoubleCell.TYPE);

    TableSource(DataTableSpec spec, long size, LongFunction<List<?>> rows) {
        super(DefaultNode.create().name("Table").icon("").shortDescription("A table.").fullDescription("A table.")
            .sinceVersion(5, 8, 0).ports(ports -> ports.addOutputTable("Table", "The table."))
            .model(model -> model.withoutParameters().configure((in, out) -> out.setOutSpec(0, spec))
                .execute((in, out) -> {
                    BufferedDataContainer table = in.getExecutionContext().createDataContainer(spec);
                    for (long row = 0; row < size; row++) {
                        table.addRowToTable(new DefaultRow(RowKey.createRowKey(row),
                            rows.apply(row).stream().map(TableSource::cell).toList()));
                    }
                    table.close();
                    out.setOutData(0, table.getTable());
                })));
    }

    static TableSource of(DataTableSpec spec, List<List<?>> rows) {
        return new TableSource(spec, rows.size(), row -> rows.get((int) row));
    }

    /** Of the columns "group" and "value". */
    static TableSource of(List<List<?>> rows) {
        return of(VALUES, rows);
    }

    static DataTableSpec spec(List<String> names, DataType... types) {
        return new DataTableSpec(names.toArray(String[]::new), types);
    }

    /** One of KNIME's dates and times, such as localdate.LocalDateCell. */
    static DataType timeType(String cell) {
        return DataType.getType(DataTypeRegistry.getInstance().getCellClass("org.knime.core.data.time." + cell)
            .orElseThrow());
    }

    static DataCell parsed(DataType type, String text) {
        return ((FromString) type.getCellFactory(null).orElseThrow()).createCell(text);
    }

    /** A row in which null is a missing cell. */
    static List<?> row(Object... cells) {
        return Arrays.asList(cells);
    }

    /** Groups g0, g1, ... of normal values around 50, which differ in their mean. */
    static TableSource normal(int groups, int size) {
        return new TableSource(VALUES, (long) groups * size, row -> normalRow(row / size, row));
    }

    /** Such groups, of 40 values each, and then further rows. */
    static List<List<?>> usual(List<?>... more) {
        return Stream.concat(LongStream.range(0, 30 * 40).<List<?>>mapToObj(row -> normalRow(row / 40, row)),
            Stream.of(more)).toList();
    }

    private static List<?> normalRow(long group, long row) {
        return List.of("g" + group, 50 + 4 * new SplittableRandom(-1 - group).nextGaussian()
            + 5 * new SplittableRandom(row).nextGaussian());
    }

    /** Writes rows of plain cells for the command line. */
    static Path write(String name, String header, List<List<?>> rows) throws IOException {
        return Files.write(Flow.scratch().resolve(name), Stream.concat(Stream.of(header), rows.stream()
            .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",")))).toList());
    }

    private static DataCell cell(Object value) {
        if (value instanceof DataCell cell) {
            return cell;
        }
        if (value instanceof Double number) {
            return new DoubleCell(number);
        }
        if (value instanceof Integer number) {
            return new IntCell(number);
        }
        if (value instanceof Boolean flag) {
            return flag ? BooleanCell.TRUE : BooleanCell.FALSE;
        }
        return value == null ? DataType.getMissingCell() : new StringCell((String) value);
    }
}
