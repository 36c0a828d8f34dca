package org.example.repdens.core.steps.input;

import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.text.Amount;
import org.example.repdens.core.text.DurationText;
import org.example.repdens.core.text.Words;

/** Makes sure that all values of a table carry the same unit, and the one that the family's did. */
final class OneUnit {

    private final InputColumns columns;
    /** Null until a number says. */
    private String unit;
    private String firstWithUnit;
    private String firstWithout;

    OneUnit(InputColumns columns) {
        this.columns = columns;
    }

    /** For each number that has none. Zero is the same in all. */
    void addPlain(double number, int column, Row<?> row) {
        if (firstWithout == null && number != 0 && Double.isFinite(number)) {
            firstWithout = cell(column, row);
            requireAllHaveIt();
        }
    }

    void add(String found, double number, int column, Row<?> row) {
        if (found.isEmpty()) {
            addPlain(number, column, row);
        } else if (unit == null) {
            unit = found;
            firstWithUnit = cell(column, row);
            requireAllHaveIt();
            String usual = columns.qualifiers().unit();
            if (!usual.isEmpty() && !usual.equals(unit)) {
                throw new InputException(subject() + " has " + firstWithUnit + ", but the family's values were in "
                    + usual + ". Convert them to that unit.");
            }
        } else if (!unit.equals(found)) {
            throw new InputException(subject() + " mixes units: it has " + firstWithUnit + " and " + cell(column, row)
                + ". " + (Stream.of(unit, found).anyMatch(DurationText.SECONDS_OR_MINUTES::equals)
                    ? "Write all times as h:mm:ss." : "Convert all values to one unit."));
        }
    }

    /** A sum without its currency sign is still a sum, but 0.4 beside 45% or 900 beside 1.2k is in another unit. */
    private void requireAllHaveIt() {
        if (unit != null && firstWithout != null && !Amount.isCurrency(unit)) {
            throw new InputException(subject() + " has " + firstWithUnit + ", which is not a number like "
                + firstWithout + ". Write all values in one unit, either all with it or all without. If the letters "
                + "mark a limit, write that as in <0.05.");
        }
    }

    private String cell(int column, Row<?> row) {
        return Words.quoted(row.text(column)) + " " + columns.place(row);
    }

    private String subject() {
        return "The value column " + Words.quoted(columns.value().name());
    }

    /** Empty for plain numbers. */
    String unit() {
        return unit == null ? "" : unit;
    }

    /** The results carry no unit, so it is named, unless training has done so and the cells show it. */
    Optional<String> note() {
        String usual = columns.qualifiers().unit();
        if (unit == null) {
            return usual.isEmpty() || firstWithout == null ? Optional.empty() : Optional.of(subject() + " has plain "
                + "numbers. They were taken to be in the unit of the family's values: " + usual + ".");
        }
        return unit.equals(usual) && !unit.startsWith(DurationText.SECONDS) ? Optional.empty()
            : Optional.of("The values of " + Words.quoted(columns.value().name()) + ", and so the results, are in "
                + unit + "." + (columns.isFirstStep() || unit.equals(usual) ? ""
                    : " The family was trained on plain numbers, which must have been in that unit too."));
    }
}
