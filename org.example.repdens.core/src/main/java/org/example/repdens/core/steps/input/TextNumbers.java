package org.example.repdens.core.steps.input;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

import org.example.repdens.core.InputException;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.text.Amount;
import org.example.repdens.core.text.DecimalMark;
import org.example.repdens.core.text.NumberText;
import org.example.repdens.core.text.Words;

/**
 * Reads the numbers in one text column, with either decimal mark. A cell such as {@code 1,234} is taken to have
 * decimals; that is an error if other cells show otherwise, whichever comes first.
 */
final class TextNumbers {
    private final String column;
    private final Function<Row<?>, String> place;
    private final Set<DecimalMark> certain = EnumSet.noneOf(DecimalMark.class);
    /** The first cell whose mark could also separate thousands, and where it stands. */
    private final Map<DecimalMark, String> doubtful = new EnumMap<>(DecimalMark.class);
    private boolean wholeNumbers;

    TextNumbers(String column, Function<Row<?>, String> place) {
        this.column = Words.quoted(column);
        this.place = place;
    }

    /** NaN if the text is no number. */
    double parse(String text, Row<?> row) {
        return NumberText.isNumber(text) ? parse(new Amount(text, Double.NaN, ""), row) : Double.NaN;
    }

    double parse(Amount amount, Row<?> row) {
        String text = amount.numeral();
        if (!NumberText.hasMark(text)) {
            wholeNumbers = true;
            return NumberText.parse(text, DecimalMark.POINT);
        }
        DecimalMark evidence = amount.evidence();
        DecimalMark mark = evidence != null ? evidence : text.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA;
        if (evidence == null) {
            doubtful.computeIfAbsent(mark, first -> Words.quoted(text) + " " + place.apply(row));
        } else {
            certain.add(mark);
        }
        checkDoubts(DecimalMark.POINT);
        checkDoubts(DecimalMark.COMMA);
        return NumberText.parse(text, mark);
    }

    private void checkDoubts(DecimalMark mark) {
        if (doubtful.containsKey(mark) && (certain.contains(mark.other()) || doubtful.containsKey(mark.other()))) {
            throw new InputException("The column " + column + " has " + doubtful.get(mark) + ", and other numbers "
                + "with a " + mark.other() + ", so it is unclear which marks decimals. Write all with the same "
                + "decimal mark and without thousands separators.");
        }
    }

    /** Three decimals after a point throughout are what programs print; beside whole numbers they are suspect. */
    Optional<String> warning() {
        return doubtful.keySet().stream()
            .filter(mark -> !certain.contains(mark) && (mark == DecimalMark.COMMA || wholeNumbers)).findFirst()
            .map(mark -> "The column " + column + " has " + doubtful.get(mark) + ", and no number shows whether the "
                + mark + " marks decimals or thousands. It was read as decimals; if it marks thousands, remove it.");
    }
}
