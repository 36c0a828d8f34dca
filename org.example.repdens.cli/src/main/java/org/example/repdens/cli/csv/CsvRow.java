package org.example.repdens.cli.csv;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

import org.example.repdens.core.InputException;
import org.example.repdens.core.table.CensoringText;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.text.Amount;
import org.example.repdens.core.text.DecimalMark;
import org.example.repdens.core.text.NumberText;

/** The current record of a scan of a {@link CsvTable}. */
final class CsvRow implements Row<String> {
    /** Fewer than for numbers: "none" and "-" can be categories. */
    private static final Set<String> NO_CATEGORY = Set.of("NA", "N/A", "#N/A", "<NA>", "NaN", "?", "NULL", "\\N");

    private final String file;
    private final List<Column> columns;
    private final DecimalMarks marks;
    private final long headerLine;
    /** A group's rows mostly follow each other, and can then share one string. */
    private final String[] lastTexts;
    private Fields fields;

    CsvRow(String file, List<Column> columns, DecimalMarks marks, long headerLine) {
        this.file = file;
        this.columns = columns;
        this.marks = marks;
        this.headerLine = headerLine;
        lastTexts = new String[columns.size()];
        Arrays.fill(lastTexts, "");
    }

    void moveTo(Fields record) {
        fields = record;
    }

    /** The last text that was asked for in the column. */
    String lastText(int column) {
        return lastTexts[column];
    }

    @Override
    public String text(int column) {
        if (fields.isEmpty(column)) {
            return null;
        }
        if (!fields.holds(column, lastTexts[column])) {
            lastTexts[column] = fields.text(column);
        }
        return lastTexts[column];
    }

    @Override
    public String category(int column) {
        String text = text(column);
        return text == null || NO_CATEGORY.contains(text) ? null : text;
    }

    @Override
    public double number(int column) {
        double plain = plainNumber(column);
        return Double.isNaN(plain) ? unusualNumber(column, fields.text(column)) : plain;
    }

    @Override
    public double plainNumber(int column) {
        return fields.plainNumber(column, 0, marks.sign(column));
    }

    @Override
    public double plainNumberAfterSign(int column) {
        return fields.plainNumber(column, 1, marks.sign(column));
    }

    @Override
    public OptionalDouble numberIn(int column, Amount amount) {
        return OptionalDouble.of(parse(column, amount.numeral()));
    }

    private double unusualNumber(int column, String text) {
        return NumberText.isMissing(text) ? Double.NaN : parse(column, text);
    }

    private double parse(int column, String text) {
        DecimalMark mark = marks.forCell(column, text, () -> place(column));
        double number = NumberText.parse(text, mark);
        if (!Double.isNaN(number)) {
            return number;
        }
        String remedy = ". " + CensoringText.REMEDY;
        if (NumberText.isNumber(text)) {
            remedy = " with a decimal " + mark + ". Write all of the column's numbers alike, or give --decimal "
                + mark.other() + ".";
        } else if (CellKinds.isMeasured(text)) {
            remedy = ". Only the measured values can be censored, or have a range or a unit.";
        } else if (fields.line() == headerLine + 1) {
            remedy += " If the line holds units or more column names, remove it.";
        }
        throw new InputException(place(column) + " holds " + Excerpt.of(fields.text(column)) + ", which is not a number"
            + remedy);
    }

    private String place(int column) {
        return "Column " + Excerpt.of(columns.get(column).name()) + " on " + location() + " of " + file;
    }

    @Override
    public String cell(int column) {
        return text(column);
    }

    @Override
    public String location() {
        return "line " + fields.line();
    }
}
