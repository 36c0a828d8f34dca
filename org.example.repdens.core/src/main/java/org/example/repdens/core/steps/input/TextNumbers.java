package org.example.repdens.core.steps.input;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

import org.example.repdens.core.InputException;
import org.example.repdens.core.table.Row;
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
        double withPoint = NumberText.parse(text, DecimalMark.POINT);
        if (!NumberText.hasMark(text)) {
            wholeNumbers = true;
            return withPoint;
        }
        double withComma = NumberText.parse(text, DecimalMark.COMMA);
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            return Double.NaN;
        }
        boolean either = !Double.isNaN(withPoint) && !Double.isNaN(withComma);
        DecimalMark mark = (either ? text.contains(".") : Double.isNaN(withComma)) ? DecimalMark.POINT
            : DecimalMark.COMMA;
        if (either) {
            doubtful.computeIfAbsent(mark, first -> Words.quoted(text) + " " + place.apply(row));
        } else {
            certain.add(mark);
        }
        checkDoubts(DecimalMark.POINT);
        checkDoubts(DecimalMark.COMMA);
        return mark == DecimalMark.POINT ? withPoint : withComma;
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
