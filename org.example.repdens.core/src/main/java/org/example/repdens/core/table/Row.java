package org.example.repdens.core.table;

import java.util.OptionalDouble;

import org.example.repdens.core.text.Amount;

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

    /** The cell of a numeric column if it is a number and nothing else. If this is NaN, the steps read its text. */
    default double plainNumber(int column) {
        return number(column);
    }

    /** As above for what follows the cell's first character, which spares parsing a limit such as {@code <0.05}. */
    default double plainNumberAfterSign(int column) {
        return Double.NaN;
    }

    /** A number from the cell's text, for an adapter that knows the column's decimal mark. */
    default OptionalDouble numberIn(int column, Amount amount) {
        return OptionalDouble.empty();
    }

    /** The cell itself, so that a group column keeps its type in the results. */
    C cell(int column);

    /** Where the user finds this row, as it reads inside a sentence: {@code line 12}, {@code row "Row11"}. */
    String location();
}
