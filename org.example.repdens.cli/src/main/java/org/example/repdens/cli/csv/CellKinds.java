package org.example.repdens.cli.csv;

import java.util.List;
import java.util.regex.Pattern;

import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.table.CensoringText;
import org.example.repdens.core.table.ColumnType;
import org.example.repdens.core.table.ValueText;
import org.example.repdens.core.text.DateText;
import org.example.repdens.core.text.NumberText;

/** What the cells in a file's first rows hold, and so what type their column has. */
final class CellKinds {
    /** Capitals and digits, with a letter that is not a slip for 0 or 1. */
    private static final Pattern CODE = Pattern.compile("(?=.*\\d)(?=.*[A-HJ-NP-Z])[A-Z\\d][A-Z\\d.-]*");
    /** As 12K and 5KG, which may be amounts. */
    private static final Pattern SUFFIXED = Pattern.compile("[\\d.]+[A-Z]+");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int SEVERAL_CODES = 3;
    private static final int LONG_CODE = 5;

    private CellKinds() {
    }

    /** A number, or a censored one. */
    static boolean isValue(String cell) {
        return NumberText.isNumber(CensoringText.withoutSign(cell));
    }

    /** Also with a unit, or as a range. */
    static boolean isMeasured(String cell) {
        return ValueText.parse(cell).isPresent();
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

    /** Whether cells such as 1106CL2 show that the numbers among them are codes too. One alone may be a typo. */
    private static boolean areCodes(List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !NumberText.isMissing(cell)).distinct().toList();
        List<String> odd = filled.stream().filter(cell -> !isValue(cell)).toList();
        if (odd.isEmpty() || !odd.stream().allMatch(CODE.asMatchPredicate())) {
            return false;
        }
        int width = odd.get(0).length();
        return odd.stream().filter(SUFFIXED.asMatchPredicate().negate()).count() >= SEVERAL_CODES
            || width >= LONG_CODE && filled.stream()
                .allMatch(cell -> cell.length() == width && (odd.contains(cell) || DIGITS.matcher(cell).matches()));
    }

    static ColumnType typeOf(List<String> cells) {
        if (areCodes(cells)) {
            return ColumnType.TEXT;
        }
        if (!isNumeric(cells)) {
            return areDates(cells) ? ColumnType.OTHER : ColumnType.TEXT;
        }
        boolean whole = cells.stream().filter(cell -> !NumberText.isMissing(cell)).map(CensoringText::withoutSign)
            .allMatch(cell -> cell.chars().allMatch(c -> c == '-' || Character.isDigit(c)));
        return whole ? ColumnType.WHOLE_NUMBER : ColumnType.NUMBER;
    }
}
