package org.example.repdens.core.steps.input;

import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;

/** A scan that ends early, for hints that need not see a whole table. */
final class FirstRows {
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private FirstRows() {
    }

    static void scan(Table<?> table, int count, Consumer<Row<?>> visitor, Monitor monitor) {
        scan(table, IntStream.range(0, table.columns().size()).toArray(), count, visitor, monitor);
    }

    /** For a visitor that asks only for these columns, given in rising order. */
    static void scan(Table<?> table, int[] columns, int count, Consumer<Row<?>> visitor, Monitor monitor) {
        int[] left = {count};
        try {
            table.scan(columns, row -> {
                visitor.accept(row);
                if (--left[0] == 0) {
                    throw new Enough();
                }
            }, monitor);
        } catch (Enough e) {
            monitor.checkCancelled();
        }
    }
}
