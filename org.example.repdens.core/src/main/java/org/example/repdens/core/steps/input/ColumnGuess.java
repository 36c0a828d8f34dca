package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

import org.example.repdens.core.steps.input.ColumnLook.Kind;
import org.example.repdens.core.table.Column;

/** Guesses the group and value columns among those that have no other role. */
public final class ColumnGuess {
    /** Only the best few of each role are tried in pairs, since a table may have thousands of columns. */
    private static final int CANDIDATES = 30;
    /** A value that is constant within the groups falls behind every measurement. */
    private static final int CONSTANT_PENALTY = 30;

    private final List<ColumnLook> free;
    private final Map<String, List<String>> series = new HashMap<>();

    ColumnGuess(List<ColumnLook> free) {
        this.free = free;
        free.stream().filter(ColumnLook::isMeasurement).forEach(look -> look.name().series().ifPresent(
            pattern -> series.computeIfAbsent(pattern, first -> new ArrayList<>()).add(look.column().name())));
    }

    private static List<ColumnLook> looks(List<Column> table) {
        return table.stream().map(column -> new ColumnLook(column, table)).toList();
    }

    /** Whether the table has a column for each group: several of measurements, and none that could name groups. */
    public static boolean isWide(List<Column> table) {
        return new ColumnGuess(looks(table)).isWide();
    }

    /** The groups of a wide table: its numeric columns, but for those that number or date the rows. */
    public static List<Column> wideGroups(List<Column> table) {
        return looks(table).stream().filter(look -> look.column().type().isNumeric() && !look.name().saysTime()
            && !look.name().saysRow() && !(look.column().equals(table.get(0)) && look.couldLabelRows()))
            .map(ColumnLook::column).toList();
    }

    boolean isWide() {
        List<ColumnLook> measured = free.stream().filter(ColumnLook::isMeasurement).toList();
        return measured.size() > 1 && free.stream().noneMatch(look -> look.name().is("group") || switch (look.kind()) {
            case NAMED_GROUP, LABEL, CLASSES, IDENTIFIER, OTHER_TYPE -> true;
            case WHOLE_NUMBER -> !look.seldomRepeats() && series(look).size() < 3;
            case NAMED_VALUE -> series(look).size() < 2;
            default -> false;
        });
    }

    /** The measurements that are named like this one but for a number. */
    List<String> series(ColumnLook look) {
        return look.name().series().map(series::get).orElse(List.of());
    }

    /** Of equals, the first. */
    Optional<ColumnLook> group(boolean valueIsOpen) {
        return best(free.stream().sorted(Comparator.comparingInt(look -> -look.suitsAsGroup())).limit(CANDIDATES),
            group -> group.suitsAsGroup() + (!valueIsOpen ? 0
                : value(List.of(group)).map(ColumnLook::suitsAsValue).orElse(Integer.MIN_VALUE / 2)));
    }

    /** Of equal measurements, the first; of whole numbers the last, since identifiers tend to stand first. */
    Optional<ColumnLook> value(List<ColumnLook> groups) {
        List<ColumnLook> candidates = new ArrayList<>();
        for (ColumnLook look : free) {
            if (look.couldBeGuessedAsValue() && !groups.contains(look)) {
                candidates.add(look.kind() == Kind.WHOLE_NUMBER ? 0 : candidates.size(), look);
            }
        }
        return best(candidates.stream().sorted(Comparator.comparingInt(look -> -look.suitsAsValue())).limit(CANDIDATES),
            value -> value.suitsAsValue()
                - (value.isMeasurement() && groups.stream().anyMatch(value::isConstantWithin) ? CONSTANT_PENALTY : 0));
    }

    private static Optional<ColumnLook> best(Stream<ColumnLook> candidates, ToIntFunction<ColumnLook> score) {
        return candidates.map(look -> Map.entry(look, score.applyAsInt(look))).max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey);
    }
}
