package org.example.repdens.core.table;

import org.example.repdens.core.data.Censoring;

/**
 * The current row of a scan. It is valid only while the visitor runs.
 *
 * @param <C> the adapter's own type of cell
 */
public interface Row<C> {
    /**
     * The cell as text; null if it is missing. It decides which rows form a group, so cells that the adapter calls
     * equal have the same text, and others do not.
     */
    String text(int column);

    /** The cell as the name of a category; null also where the adapter's format has a word for "missing". */
    default String category(int column) {
        return text(column);
    }

    /** The cell as a number, NaN if it is missing. Anything else is an input error that names row and column. */
    double number(int column);

    /** For an adapter whose numeric columns can hold a cell such as {@code <0.05}. The steps read text columns. */
    default Censoring censoring(int column) {
        return Censoring.NONE;
    }

    /** The number after the sign, in a cell that has {@link #censoring}. */
    default double limit(int column) {
        return number(column);
    }

    /** The cell itself, so that a group column keeps its type in the results. */
    C cell(int column);

    /** Where the user finds this row, as it reads inside a sentence: {@code line 12}, {@code row "Row11"}. */
    String location();
}
