package org.example.repdens.knime.sampler;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Value;
import org.example.repdens.knime.port.GroupType;
import org.knime.core.data.DataCell;
import org.knime.core.node.ExecutionContext;

/** Gives each row's group, which the fitted densities know as text, the cells that it had in the table. */
final class TypedGroups implements RowSink<String> {

    private final List<Function<String, DataCell>> parsers;
    private final RowSink<DataCell> table;
    private List<String> group;
    private List<DataCell> cells;

    TypedGroups(List<GroupType> types, RowSink<DataCell> table, ExecutionContext context) {
        parsers = types.stream().map(type -> type.parser(context)).toList();
        this.table = table;
    }

    @Override
    public void add(List<String> kept, List<Value> added) {
        if (!kept.equals(group)) {
            group = kept;
            cells = IntStream.range(0, kept.size()).mapToObj(i -> parsers.get(i).apply(kept.get(i))).toList();
        }
        table.add(cells, added);
    }
}
