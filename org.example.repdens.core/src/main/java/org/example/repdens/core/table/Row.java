package org.example.repdens.core.table;

/**
 * The current row of a scan. It is valid only while the visitor runs.
 *
 * @param <C> the adapter's own type of cell
 */
public interface Row<C> {
    /** The cell as text, exactly as it stands and different for different cells; null if it is missing. */
    String text(int column);

    /** The cell as a number, NaN if it is missing. Anything else is an input error that names row and column. */
    double number(int column);

    /** The cell itself, so that a group column keeps its type in the results. */
    C cell(int column);

    /** Where the user finds this row, as it reads inside a sentence: {@code line 12}, {@code row "Row11"}. */
    String location();
}
