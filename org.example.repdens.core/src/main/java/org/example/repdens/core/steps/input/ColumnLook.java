package org.example.repdens.core.steps.input;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.table.CensoringText;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.ColumnType;
import org.example.repdens.core.table.Domain;
import org.example.repdens.core.table.ValueText;
import org.example.repdens.core.text.DateText;
import org.example.repdens.core.text.DecimalMark;
import org.example.repdens.core.text.NumberText;

/** What a person would take a column for, from its name, its type and what is known of its cells. */
final class ColumnLook {
    /** Fewer rows say little about whether cells repeat. */
    private static final int TELLING_ROWS = 20;

    /** So few different amounts, such as doses, may name groups. */
    private static final int MOST_CLASSES = 12;
    /** So many cells show how a column is written. */
    private static final int MOST_PARSED = 60;

    private final Column column;
    private final ColumnName name;
    private final List<String> cells;
    private final long distinct;
    private final Kind kind;

    /** With how well each suits as the group and as the value. The two columns with the highest sum are guessed. */
    enum Kind {
        NAMED_GROUP(60, 8), LABEL(50, 0), CLASSES(48, 20), IDENTIFIER(45, 7),
        OTHER_TYPE(30, 0), WHOLE_NUMBER(25, 40), REMARK(15, 9),
        TIME(10, 6), ROW_NUMBER(5, 2), CONSTANT(3, 1), COUNT(2, 12), COORDINATE(4, 4), TRAIT(1, 30), NUMBER(0, 50),
        NAMED_VALUE(0, 60);

        private final int asGroup;
        private final int asValue;

        Kind(int asGroup, int asValue) {
            this.asGroup = asGroup;
            this.asValue = asValue;
        }

        int suitsAsGroup() {
            return asGroup;
        }

        int suitsAsValue() {
            return asValue;
        }
    }

    ColumnLook(Column column, List<Column> table) {
        this.column = column;
        name = new ColumnName(column.name());
        cells = column.domain().texts().stream().filter(text -> !NumberText.isMissing(text)).toList();
        distinct = cells.stream().distinct().count();
        kind = classify(table);
    }

    private Kind classify(List<Column> table) {
        boolean numeric = column.type().isNumeric();
        if (name.saysTime() && !(name.is("time") && column.type() == ColumnType.NUMBER) || holdsDates()) {
            return Kind.TIME;
        }
        if (numeric && (name.saysCoordinate() || isOneOf("x", "y", table) || isOneOf("east", "north", table))) {
            return Kind.COORDINATE;
        }
        if (name.saysGroup() && !holdsFractions()) {
            return Kind.NAMED_GROUP;
        }
        if (name.saysRow() || numbersTheRows()) {
            return Kind.ROW_NUMBER;
        }
        if (name.saysRemark() || holdsSigns()) {
            return Kind.REMARK;
        }
        if (isConstant()) {
            return Kind.CONSTANT;
        }
        if (name.saysValue() && canHoldValues()) {
            return Kind.NAMED_VALUE;
        }
        if (!numeric && holdsClasses()) {
            return Kind.CLASSES;
        }
        return numeric || holdsMeasuredText() ? classifyNumbers() : column.type() == ColumnType.OTHER ? Kind.OTHER_TYPE
            : neverRepeats() ? Kind.ROW_NUMBER : Kind.LABEL;
    }

    private Kind classifyNumbers() {
        if (name.saysIdentifier() && !holdsFractions()) {
            return neverRepeats() ? Kind.ROW_NUMBER : Kind.IDENTIFIER;
        }
        if (name.saysCount() || name.saysWeight()) {
            return Kind.COUNT;
        }
        if (name.saysTrait()) {
            return Kind.TRAIT;
        }
        if (column.type() != ColumnType.WHOLE_NUMBER) {
            return Kind.NUMBER;
        }
        return liesWithin(1800, 2100) || liesWithin(18000101, 21001231) ? Kind.TIME : Kind.WHOLE_NUMBER;
    }

    /** A "y" alone is a value, and with north, east and south they are regions. */
    private boolean isOneOf(String first, String second, List<Column> table) {
        return (name.is(first) || name.is(second)) && table.size() > 3 && Stream.of(first, second, "south")
            .map(word -> table.stream().anyMatch(other -> other.name().equalsIgnoreCase(word))).toList()
            .equals(List.of(true, true, false));
    }

    private boolean holdsDates() {
        return !cells.isEmpty() && cells.stream().allMatch(DateText::isDate);
    }

    /** KNIME's dates are of another type, and list no cells. */
    boolean mayHoldDates() {
        return holdsDates() || column.type() == ColumnType.OTHER && column.domain() instanceof Domain.Unknown;
    }

    private DoubleStream knownNumbers() {
        return column.domain() instanceof Domain.Bounds bounds ? DoubleStream.of(bounds.lowest(), bounds.highest())
            : cells.stream().mapToDouble(cell -> NumberText.parse(cell,
                cell.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT)).filter(number -> !Double.isNaN(number));
    }

    private boolean holdsFractions() {
        return column.type() == ColumnType.NUMBER && knownNumbers().anyMatch(number -> number != Math.rint(number));
    }

    private boolean liesWithin(double lowest, double highest) {
        DoubleSummaryStatistics known = knownNumbers().summaryStatistics();
        return known.getCount() > 0 && known.getMin() >= lowest && known.getMax() <= highest;
    }

    private boolean isConstant() {
        return column.domain() instanceof Domain.Bounds bounds ? bounds.lowest() == bounds.highest()
            : column.domain() instanceof Domain.Categories && distinct == 1;
    }

    private boolean showsRows() {
        return column.domain() instanceof Domain.FirstCells && cells.size() >= TELLING_ROWS;
    }

    private boolean neverRepeats() {
        return showsRows() && distinct == cells.size();
    }

    /** Groups of fewer than two rows on average are no groups. */
    boolean seldomRepeats() {
        return showsRows() && 2 * distinct > cells.size();
    }

    private boolean numbersTheRows() {
        return column.type() == ColumnType.WHOLE_NUMBER && neverRepeats() && rises(step -> step == 1);
    }

    /** For the first column of a wide table: identifiers, or whole numbers that rise as row numbers and years do. */
    boolean couldLabelRows() {
        return name.saysIdentifier() || column.type() == ColumnType.WHOLE_NUMBER && cells.size() > 2
            && rises(step -> step == 1 || step > 0 && (kind == Kind.TIME || showsRows()));
    }

    private boolean rises(DoublePredicate fits) {
        double[] numbers = knownNumbers().toArray();
        return IntStream.range(1, numbers.length).allMatch(i -> fits.test(numbers[i] - numbers[i - 1]));
    }

    /** Those of some cells, if most of them are values; else none. */
    private List<ValueText> values() {
        List<String> some = column.type() == ColumnType.TEXT ? cells.subList(0, Math.min(MOST_PARSED, cells.size()))
            : List.of();
        List<ValueText> values = some.stream().flatMap(cell -> ValueText.parse(cell).stream()).toList();
        return 2 * values.size() > some.size() ? values : List.of();
    }

    /** Ranges, as of ages or salaries, or a few amounts that repeat. They can be either the groups or the values. */
    private boolean holdsClasses() {
        List<ValueText> values = values();
        return values.stream().anyMatch(value -> value.side() == Censoring.WITHIN)
            || distinct <= MOST_CLASSES && !seldomRepeats() && values.stream().anyMatch(ColumnLook::hasUnit);
    }

    private static boolean hasUnit(ValueText value) {
        return !value.amount().unit().isEmpty();
    }

    /** Some censored, or with a fraction or a unit. Whole numbers could be names, and limits alone classes. */
    private boolean holdsMeasuredText() {
        List<ValueText> values = values();
        // Numbers before many different words are addresses and the like.
        return values.stream().anyMatch(value -> value.side() == Censoring.NONE)
            && values.stream().map(value -> value.amount().unit()).distinct().count() <= 3
            && (values.stream().anyMatch(ColumnLook::hasUnit) || cells.stream()
                .anyMatch(cell -> CensoringText.side(cell) != Censoring.NONE || NumberText.hasMark(cell)));
    }

    /** Whether it looks like a censoring column. */
    boolean holdsSigns() {
        return cells.stream().anyMatch(cell -> !cell.equals("="))
            && cells.stream().allMatch(cell -> cell.equals("=") || CensoringText.withoutSign(cell).isEmpty());
    }

    /** Numbers, or text that is not known to be without any. */
    boolean canHoldValues() {
        return column.type().isNumeric() || column.type() == ColumnType.TEXT
            && (cells.isEmpty() || cells.stream().anyMatch(cell -> ValueText.parse(cell).isPresent()));
    }

    /** Whether the first rows show one cell for each cell of the other column, as with a station's height. */
    boolean isConstantWithin(ColumnLook group) {
        if (!showsRows() || !group.showsRows() || group.seldomRepeats()) {
            return false;
        }
        List<String> own = column.domain().texts();
        List<String> names = group.column.domain().texts();
        Map<String, String> first = new HashMap<>();
        return IntStream.range(0, Math.min(own.size(), names.size()))
            .allMatch(row -> first.computeIfAbsent(names.get(row), unseen -> own.get(row)).equals(own.get(row)));
    }

    Column column() {
        return column;
    }

    ColumnName name() {
        return name;
    }

    Kind kind() {
        return kind;
    }

    boolean isMeasurement() {
        return kind == Kind.NUMBER || kind == Kind.WHOLE_NUMBER || kind == Kind.NAMED_VALUE;
    }

    boolean couldBeGuessedAsValue() {
        return column.type().isNumeric() || isMeasurement() || kind == Kind.CLASSES;
    }

    int suitsAsGroup() {
        // A file that is sorted by its groups may show only one at first, so that only breaks a tie.
        return kind.asGroup + (name.is("group") ? 100 : 0) - (showsRows() && distinct == 1 ? 1 : 0);
    }

    int suitsAsValue() {
        return kind.asValue;
    }
}
