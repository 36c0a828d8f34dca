package org.example.repdens.cli.csv;

import java.util.List;

import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.table.CensoringText;
import org.example.repdens.core.table.ColumnType;
import org.example.repdens.core.text.DateText;
import org.example.repdens.core.text.NumberText;

/** What the cells in a file's first rows hold, and so what type their column has. */
final class CellKinds {
    private CellKinds() {
    }

    /** A number, or a censored one. */
    static boolean isValue(String cell) {
        return NumberText.isNumber(CensoringText.withoutSign(cell));
    }

    static List<String> cells(List<Head.Line> rows, int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    /**
     * Whether most of the cells that are not missing are values, so that one typo does not make a text column. Limits
     * alone are classes, such as {@code <18} and {@code >65}.
     */
    static boolean isNumeric(List<String> cells) {
        int numbers = 0;
        int limits = 0;
        int others = 0;
        for (String cell : cells) {
            if (NumberText.isMissing(cell)) {
                continue;
            }
            if (!isValue(cell)) {
                others++;
            } else if (CensoringText.side(cell) == Censoring.NONE) {
                numbers++;
            } else {
                limits++;
            }
        }
        return numbers > 0 ? numbers + limits >= others : limits + others == 0;
    }

    static boolean areDates(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.isEmpty() || DateText.isDate(cell));
    }

    static ColumnType typeOf(List<String> cells) {
        if (!isNumeric(cells)) {
            return areDates(cells) ? ColumnType.OTHER : ColumnType.TEXT;
        }
        boolean whole = cells.stream().filter(cell -> !NumberText.isMissing(cell)).map(CensoringText::withoutSign)
            .allMatch(cell -> cell.chars().allMatch(c -> c == '-' || Character.isDigit(c)));
        return whole ? ColumnType.WHOLE_NUMBER : ColumnType.NUMBER;
    }
}
