package org.example.repdens.core.steps.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.table.CensoringText;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.text.NumberText;
import org.example.repdens.core.text.Words;

/** Reads one row after another's value, sign, count and weight. It holds the last, so that a row allocates nothing. */
final class ValueReader {
    /** Counts and their sums stay exact in a double. */
    private static final double LARGEST_COUNT = 1e12;

    private final InputColumns columns;
    private final int valueIndex;
    private final int censoringIndex;
    private final int countIndex;
    private final int weightIndex;
    private final boolean isText;
    private final TextNumbers numbers;
    private final double[] codes;
    private double value;
    private Censoring censoring;

    ValueReader(InputColumns columns, List<Double> missingCodes) {
        this.columns = columns;
        valueIndex = columns.table().indexOf(columns.value());
        censoringIndex = columns.index(columns.censoring());
        countIndex = columns.index(columns.count());
        weightIndex = columns.index(columns.weight());
        isText = !columns.value().type().isNumeric();
        numbers = new TextNumbers(columns.value().name(), columns::place);
        // A code such as 999.9 that was once stored in single precision comes back as 999.9000244.
        codes = missingCodes.stream().flatMapToDouble(code -> code == Math.rint(code) ? DoubleStream.of(code + 0.0)
            : DoubleStream.of(code, code.floatValue())).sorted().toArray();
    }

    /** False if the row's value is missing or infinite. */
    boolean read(Row<?> row) {
        if (isText) {
            readText(row);
        } else {
            censoring = row.censoring(valueIndex);
            value = censoring == Censoring.NONE ? row.number(valueIndex) : row.limit(valueIndex);
        }
        if (censoringIndex >= 0) {
            readSign(row);
        }
        return Double.isFinite(value);
    }

    private void readText(Row<?> row) {
        String text = row.text(valueIndex);
        censoring = Censoring.NONE;
        value = Double.NaN;
        if (text != null && !NumberText.isMissing(text)) {
            censoring = CensoringText.side(text);
            value = numbers.parse(CensoringText.withoutSign(text), row);
            if (Double.isNaN(value)) {
                throw new InputException("The value column " + columnName() + " has " + Words.quoted(text) + " "
                    + columns.place(row) + ", which is not a number. " + CensoringText.REMEDY);
            }
        }
    }

    private void readSign(Row<?> row) {
        String text = row.text(censoringIndex);
        if (text == null || text.strip().equals("=") || NumberText.isMissing(text)) {
            return;
        }
        Censoring side = CensoringText.side(text);
        if (side == Censoring.NONE || !CensoringText.withoutSign(text).isEmpty()) {
            throw refusal("censoring", columns.censoring(), Words.quoted(text), row, "It must hold < for a value below "
                + "the row's number, > for one above it, and = or nothing for an exact one.");
        }
        if (censoring != Censoring.NONE && censoring != side) {
            throw refusal("censoring", columns.censoring(), Words.quoted(text), row, "The value there has the "
                + "opposite sign. Correct one of them.");
        }
        censoring = side;
    }

    double value() {
        return value;
    }

    Censoring censoring() {
        return censoring;
    }

    /** Whether the value stands for "missing". */
    boolean isCode() {
        return codes.length > 0 && Arrays.binarySearch(codes, value + 0.0) >= 0;
    }

    /** One where there is no count column. */
    long count(Row<?> row) {
        double count = countIndex < 0 ? 1 : row.number(countIndex);
        if (!(count >= 0 && count <= LARGEST_COUNT && count == Math.rint(count))) {
            throw refusal("count", columns.count(), Double.isNaN(count) ? "no count" : Words.exact(count), row,
                "A count must be a whole number from 0 to " + Words.number(LARGEST_COUNT) + "."
                + (count > 0 && count < LARGEST_COUNT ? " If these are survey weights, do not round them: choose the "
                    + "column as the weight column." : ""));
        }
        return (long) count;
    }

    /** One where there is no weight column. */
    double weight(Row<?> row) {
        double weight = weightIndex < 0 ? 1 : row.number(weightIndex);
        if (!Observation.isWeight(weight)) {
            throw refusal("weight", columns.weight(), Double.isNaN(weight) ? "no weight" : Words.exact(weight), row,
                "Each value needs a weight: zero, or a positive number from 1E-100 to 1E+100.");
        }
        return weight;
    }

    private InputException refusal(String role, Optional<Column> column, String cell, Row<?> row, String rule) {
        return new InputException("The " + role + " column " + Words.quoted(column.orElseThrow().name()) + " has "
            + cell + " " + columns.place(row) + ". " + rule);
    }

    String columnName() {
        return Words.quoted(columns.value().name());
    }

    /** As in: value 0 of column "rain" in line 12 (group "a"). */
    String describe(Row<?> row) {
        return "value " + censoring.sign() + Words.exact(value) + " of column " + columnName() + " "
            + columns.place(row);
    }

    /** Whether some value from {@code lowest} to {@code highest} agrees with what the row says. */
    boolean reaches(double lowest, double highest) {
        return switch (censoring) {
            case NONE -> value >= lowest && value <= highest;
            case BELOW -> value > lowest;
            case ABOVE -> value < highest;
        };
    }

    Optional<String> warning() {
        return numbers.warning();
    }
}
