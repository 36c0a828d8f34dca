package org.example.repdens.core.table;

import java.util.List;

/** What an adapter knows of a column's cells before a scan. It only helps to guess and check the columns. */
public sealed interface Domain {
    Domain UNKNOWN = new Unknown();

    static Domain between(double lowest, double highest) {
        return new Bounds(lowest, highest);
    }

    /** All of the column's distinct cells. */
    static Domain of(List<String> texts) {
        return new Categories(List.copyOf(texts));
    }

    /** The cells of the first rows, the same rows for each column; empty text for a missing one. */
    static Domain startingWith(List<String> texts) {
        return new FirstCells(List.copyOf(texts));
    }

    /** Some of the cells, if any are known. */
    default List<String> texts() {
        return List.of();
    }

    record Unknown() implements Domain { }

    record Bounds(double lowest, double highest) implements Domain { }

    record Categories(List<String> texts) implements Domain { }

    record FirstCells(List<String> texts) implements Domain { }
}
