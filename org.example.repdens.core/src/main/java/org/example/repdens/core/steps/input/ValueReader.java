package org.example.repdens.core.steps.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.family.Qualifier;
import org.example.repdens.core.table.CensoringText;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.text.NumberText;
import org.example.repdens.core.text.Words;

/** Reads one row after another's value with its qualifiers. It holds the last, so that a row allocates nothing. */
final class ValueReader {
    /** Counts and their sums stay exact in a double. */
    private static final double LARGEST_COUNT = 1e12;

    private final InputColumns columns;
    private final int censoringIndex;
    private final int countIndex;
    private final int weightIndex;
    private final OneUnit unit;
    private final CellReader cells;
    /** Null without an up-to column. */
    private final CellReader ends;
    private final StatusReader[] statuses;
    private final double[] codes;
    private double value;
    private double upTo;
    private Censoring censoring;

    ValueReader(InputColumns columns, List<Double> missingCodes) {
        this.columns = columns;
        censoringIndex = columns.index(columns.censoring());
        countIndex = columns.index(columns.count());
        weightIndex = columns.index(columns.weight());
        unit = new OneUnit(columns);
        cells = new CellReader(columns, columns.value(), "value", unit);
        ends = columns.qualifier(Qualifier.UP_TO)
            .map(column -> new CellReader(columns, column, Qualifier.UP_TO.word(), unit)).orElse(null);
        statuses = StatusReader.of(columns);
        // A code such as 999.9 that was once stored in single precision comes back as 999.9000244.
        codes = missingCodes.stream().flatMapToDouble(code -> code == Math.rint(code) ? DoubleStream.of(code + 0.0)
            : DoubleStream.of(code, code.floatValue())).sorted().toArray();
    }

    /** False if the row's value is missing or infinite. */
    boolean read(Row<?> row) {
        cells.read(row);
        censoring = cells.side();
        value = cells.from();
        upTo = cells.to();
        if (ends != null) {
            readEnd(row);
        }
        if (censoringIndex >= 0) {
            readSign(row);
        }
        for (StatusReader status : statuses) {
            readStatus(status, row);
        }
        return Double.isFinite(value);
    }

    /** A missing end is no end, on either side. */
    private void readEnd(Row<?> row) {
        ends.read(row);
        double end = isCode(ends.from()) ? Double.NaN : ends.from();
        if (ends.side() != Censoring.NONE || censoring != Censoring.NONE && Double.isFinite(end) || end < value
            && !isCode(value)) {
            Optional<Column> column = columns.qualifier(Qualifier.UP_TO);
            throw refusal(Qualifier.UP_TO.word(), column, Words.quoted(row.text(columns.index(column))), row,
                end < value ? "That is below the row's value, " + Words.exact(value) + ", which is the lower end. "
                    + "Check which column is which." : "Both ends must be numbers; leave out one that is not known.");
        }
        if (censoring != Censoring.NONE) {
            return;
        }
        if (!Double.isFinite(value) || isCode(value)) {
            if (Double.isFinite(end)) {
                censoring = Censoring.BELOW;
                value = end;
            }
        } else {
            censoring = !Double.isFinite(end) ? Censoring.ABOVE : end > value ? Censoring.WITHIN : Censoring.NONE;
            upTo = end;
        }
    }

    private void readStatus(StatusReader status, Row<?> row) {
        Censoring side = status.read(row);
        if (side != Censoring.NONE && contradicts(side)) {
            throw new InputException("The status column " + status.column() + " says that the true value is "
                + (side == Censoring.ABOVE ? "above" : "below") + " the " + describe(row) + ", which says otherwise. "
                + "Correct one of them.");
        }
        censoring = censoring == Censoring.NONE ? side : censoring;
    }

    private boolean contradicts(Censoring side) {
        return censoring != Censoring.NONE && censoring != side
            && !(side == Censoring.ABOVE && highest() == Double.POSITIVE_INFINITY);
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
        if (contradicts(side)) {
            throw refusal("censoring", columns.censoring(), Words.quoted(text), row, "The value there "
                + (censoring == Censoring.WITHIN ? "is a range" : "has the opposite sign") + ". Correct one of them.");
        }
        censoring = censoring == Censoring.NONE ? side : censoring;
        if (CensoringText.includesLimit(text) && side == Censoring.ABOVE) {
            censoring = Censoring.WITHIN;
            upTo = Double.POSITIVE_INFINITY;
        } else if (CensoringText.includesLimit(text)) {
            cells.noteAtMost(value);
        }
    }

    double value() {
        return value;
    }

    /** The greatest that the true value can be. */
    double highest() {
        return censoring == Censoring.ABOVE ? Double.POSITIVE_INFINITY : censoring == Censoring.WITHIN ? upTo : value;
    }

    Censoring censoring() {
        return censoring;
    }

    /** Whether the value stands for "missing". */
    boolean isCode() {
        return censoring != Censoring.WITHIN && isCode(value);
    }

    private boolean isCode(double number) {
        return codes.length > 0 && Arrays.binarySearch(codes, number + 0.0) >= 0;
    }

    /** With the number that a step admits. A range that it had to move lies wholly beyond a bound. */
    Observation observation(double admitted, long count, double weight) {
        if (censoring == Censoring.WITHIN) {
            return Observation.between(admitted + 0.0, admitted == value ? upTo + 0.0 : admitted + 0.0).withCount(count)
                .withWeight(weight);
        }
        return new Observation(admitted + 0.0, censoring, count, weight);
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
        return "value " + censoring.sign() + Words.exact(value)
            + (censoring != Censoring.WITHIN ? "" : Double.isFinite(upTo) ? " to " + Words.exact(upTo) : "+")
            + " of column " + columnName() + " " + columns.place(row);
    }

    /** Whether some value from {@code lowest} to {@code highest} agrees with what the row says. */
    boolean reaches(double lowest, double highest) {
        return switch (censoring) {
            case NONE -> value >= lowest && value <= highest;
            case BELOW -> value > lowest;
            case ABOVE -> value < highest;
            case WITHIN -> value <= highest && upTo >= lowest;
        };
    }

    /** That the values carried; empty for none. */
    String unit() {
        return unit.unit();
    }

    Stream<String> warnings() {
        return Stream.of(unit.note().stream(), cells.warnings(), Stream.ofNullable(ends).flatMap(CellReader::warnings),
            Stream.of(statuses).flatMap(StatusReader::warnings)).flatMap(some -> some);
    }
}
