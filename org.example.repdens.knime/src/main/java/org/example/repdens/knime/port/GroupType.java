package org.example.repdens.knime.port;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataCellFactory.FromSimpleString;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataType;
import org.knime.core.data.DataTypeRegistry;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.ExecutionContext;

/** The type of a group column. Fitted densities know their groups as text, and this turns that back into cells. */
public enum GroupType {
    /** Also stands for the types that cannot be read back from their text, such as sets. */
    TEXT(StringCell.class, StringCell::new),
    INTEGER(IntCell.class, text -> new IntCell(Integer.parseInt(text))),
    LONG(LongCell.class, text -> new LongCell(Long.parseLong(text))),
    DOUBLE(DoubleCell.class, text -> new DoubleCell(Double.parseDouble(text))),
    BOOLEAN(BooleanCell.class, text -> Boolean.parseBoolean(text) ? BooleanCell.TRUE : BooleanCell.FALSE),
    DATE("localdate.LocalDateCell"),
    TIME("localtime.LocalTimeCell"),
    DATE_TIME("localdatetime.LocalDateTimeCell"),
    ZONED_DATE_TIME("zoneddatetime.ZonedDateTimeCell"),
    DURATION("duration.DurationCell"),
    PERIOD("period.PeriodCell");

    private final String cellClass;
    private final Optional<Function<String, DataCell>> parser;

    GroupType(Class<? extends DataCell> cellClass, Function<String, DataCell> parser) {
        this.cellClass = cellClass.getName();
        this.parser = Optional.of(parser);
    }

    /** By name and through KNIME's registry, since these live in a bundle that the nodes do not otherwise need. */
    GroupType(String timeCell) {
        cellClass = "org.knime.core.data.time." + timeCell;
        parser = Optional.empty();
    }

    public static GroupType of(DataColumnSpec column) {
        return Stream.of(values()).filter(known -> known.isThatOf(column)).findFirst().orElse(TEXT);
    }

    public boolean isThatOf(DataColumnSpec column) {
        Class<? extends DataCell> cells = column.getType().getCellClass();
        return cells != null && cells.getName().equals(cellClass);
    }

    private DataType type() {
        return DataType.getType(DataTypeRegistry.getInstance().getCellClass(cellClass).orElseThrow(
            () -> new InputException("The groups are dates or times, but this KNIME lacks its Date&Time types.")));
    }

    public DataColumnSpec column(String name) {
        return new DataColumnSpecCreator(name, type()).createSpec();
    }

    /** From a group's text to its cell. */
    public Function<String, DataCell> parser(ExecutionContext context) {
        return parser.orElseGet(() -> ((FromSimpleString) type().getCellFactory(context).orElseThrow())::createCell);
    }
}
