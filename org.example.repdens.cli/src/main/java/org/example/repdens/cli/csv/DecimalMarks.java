package org.example.repdens.cli.csv;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.example.repdens.core.InputException;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.ValueText;
import org.example.repdens.core.text.Amount;
import org.example.repdens.core.text.DecimalMark;
import org.example.repdens.core.text.NumberText;

/** Each column's decimal mark. {@code 1,234} can be read in two ways, so the column's other numbers decide. */
final class DecimalMarks {
    /** So many numbers that fit either mark end the search. A later one that contradicts the choice is refused. */
    private static final int MOST_SEARCHED = 20_000;

    private final DecimalMark[] marks;
    private final char delimiter;
    private final Supplier<Records> body;
    private final Consumer<String> warnings;

    DecimalMarks(DecimalMark given, Head head, List<Column> columns, Supplier<Records> body,
            Consumer<String> warnings) {
        this.body = body;
        this.warnings = warnings;
        delimiter = head.delimiter();
        marks = new DecimalMark[columns.size()];
        for (int column = 0; column < marks.length; column++) {
            boolean open = given == null && columns.get(column).type().isNumeric();
            marks[column] = open ? vote(columns.get(column).domain().texts()) : given;
        }
    }

    private static DecimalMark vote(List<String> cells) {
        int[] votes = new int[2];
        for (String cell : cells) {
            DecimalMark mark = evidence(cell);
            if (mark != null && ++votes[mark.ordinal()] > 20) {
                return mark;
            }
        }
        if (votes[0] + votes[1] == 0) {
            return null;
        }
        return DecimalMark.values()[votes[0] >= votes[1] ? 0 : 1];
    }

    private static DecimalMark evidence(String cell) {
        return !NumberText.hasMark(cell) ? null : ValueText.parse(cell).stream().flatMap(ValueText::amounts)
            .map(Amount::evidence).filter(Objects::nonNull).findFirst().orElse(null);
    }

    /** The column's mark, or a character that no number holds while that is still open. */
    char sign(int column) {
        return marks[column] == null ? '\uffff' : marks[column].sign();
    }

    /** The mark with which to read the text; {@code place} says where it stands, for a message. */
    DecimalMark forCell(int column, String text, Supplier<String> place) {
        if (marks[column] == null && NumberText.hasMark(text) && NumberText.isNumber(text)) {
            Search found = search(column);
            marks[column] = found.mark != null ? found.mark : assume(text, place.get(), found);
        }
        return marks[column] == null ? DecimalMark.POINT : marks[column];
    }

    private Search search(int column) {
        Search search = new Search();
        try (Records records = body.get()) {
            for (Fields fields = records.next(); fields != null && !search.isOver(); fields = records.next()) {
                search.add(fields.text(column));
            }
        }
        return search;
    }

    /** What a column's numbers show. */
    private static final class Search {

        private DecimalMark mark;
        private int marked;
        private boolean hundreds;

        void add(String cell) {
            if (NumberText.hasMark(cell)) {
                marked++;
                mark = evidence(cell);
            } else {
                hundreds = hundreds || ValueText.parse(cell).stream().flatMap(ValueText::amounts)
                    .map(amount -> Math.abs(NumberText.parse(amount.numeral(), DecimalMark.POINT)))
                    .anyMatch(size -> size >= 100 && size < 1000);
            }
        }

        boolean isOver() {
            return mark != null || marked >= MOST_SEARCHED;
        }
    }

    /** No number of the column tells, so the other columns must, or else the delimiter; not so beside 987. */
    private DecimalMark assume(String text, String place, Search found) {
        DecimalMark seen = text.indexOf('.') >= 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        List<DecimalMark> others = Arrays.stream(marks).filter(Objects::nonNull).distinct().toList();
        if (others.size() == 1 && (others.get(0) == seen || delimiter != ',')) {
            return others.get(0);
        }
        if (delimiter == (seen == DecimalMark.POINT ? ',' : ';') && !found.hundreds) {
            return seen;
        }
        String doubt = place + " holds " + Excerpt.of(text) + ", and no number in that column shows whether the " + seen
            + " marks decimals or thousands. ";
        if (seen == DecimalMark.POINT && delimiter != ';') {
            warnings.accept(doubt + "It was read as a decimal point; for thousands, give --decimal comma.");
            return seen;
        }
        throw new InputException(doubt + "Give --decimal " + seen + " for decimals, or --decimal " + seen.other()
            + " for thousands.");
    }
}
