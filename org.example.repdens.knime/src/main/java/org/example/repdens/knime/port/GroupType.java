package org.example.repdens.knime.port;

import java.util.function.Function;
import java.util.stream.Stream;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;

/** The type of a group column. Fitted densities know their groups as text, and this turns that back into cells. */
public enum GroupType {
    /** Also stands for the types that cannot be read back from their text, such as dates and sets. */
    TEXT(StringCell.TYPE, StringCell::new),
    INTEGER(IntCell.TYPE, text -> new IntCell(Integer.parseInt(text))),
    LONG(LongCell.TYPE, text -> new LongCell(Long.parseLong(text))),
    DOUBLE(DoubleCell.TYPE, text -> new DoubleCell(Double.parseDouble(text))),
    BOOLEAN(BooleanCell.TYPE, text -> Boolean.parseBoolean(text) ? BooleanCell.TRUE : BooleanCell.FALSE);

    private final DataType type;
    private final Function<String, DataCell> parser;

    GroupType(DataType type, Function<String, DataCell> parser) {
        this.type = type;
        this.parser = parser;
    }

    public static GroupType of(DataColumnSpec column) {
        return Stream.of(values()).filter(known -> known.type.equals(column.getType())).findFirst().orElse(TEXT);
    }

    public DataColumnSpec column(String name) {
        return new DataColumnSpecCreator(name, type).createSpec();
    }

    public DataCell cell(String text) {
        return parser.apply(text);
    }
}
