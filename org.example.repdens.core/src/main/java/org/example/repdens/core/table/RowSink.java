package org.example.repdens.core.table;

import java.util.List;

/**
 * Takes the rows of a result, in order, on the thread that called the step.
 *
 * @param <C> the adapter's own type of cell
 */
@FunctionalInterface
public interface RowSink<C> {
    /** The two lists match {@link Layout#kept()} and {@link Layout#added()}. */
    void add(List<C> kept, List<Value> added);
}
