package org.example.repdens.core.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The columns of a result: first some of the input's, which keep their names and types, then the step's own.
 *
 * @param kept the input's columns; an adapter finds their true types by name
 * @param added the step's columns; one whose name is taken gets a suffix, as in {@code n (#1)}
 */
public record Layout(List<Column> kept, List<Column> added) {
    public Layout {
        kept = List.copyOf(kept);
        Set<String> taken = new HashSet<>();
        kept.forEach(column -> taken.add(column.name()));
        List<Column> distinct = new ArrayList<>();
        for (Column column : added) {
            String name = column.name();
            for (int suffix = 1; !taken.add(name); suffix++) {
                name = column.name() + " (#" + suffix + ")";
            }
            distinct.add(new Column(name, column.type()));
        }
        added = List.copyOf(distinct);
    }

    public List<String> names() {
        return Stream.concat(kept.stream(), added.stream()).map(Column::name).toList();
    }
}
