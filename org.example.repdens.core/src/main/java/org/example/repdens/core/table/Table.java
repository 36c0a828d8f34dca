package org.example.repdens.core.table;

import java.util.List;
import java.util.function.Consumer;

import org.example.repdens.core.Monitor;

/**
 * Rows that can be read more than once, and are never held all at a time.
 *
 * @param <C> the adapter's own type of cell
 */
public interface Table<C> {
    List<Column> columns();

    /** Shows each row to the visitor, in order. Reports progress and checks for cancelling as it goes. */
    void scan(Consumer<Row<C>> visitor, Monitor monitor);

    /** As above, for a visitor that asks only for these columns, given in rising order. They keep their numbers. */
    default void scan(int[] columns, Consumer<Row<C>> visitor, Monitor monitor) {
        scan(visitor, monitor);
    }
}
