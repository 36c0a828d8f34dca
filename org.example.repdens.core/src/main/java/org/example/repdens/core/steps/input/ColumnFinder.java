package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.ColumnType;
import org.example.repdens.core.text.Words;

/** Finds named columns and guesses the others; no column gets two roles. */
final class ColumnFinder {
    private static final Set<String> COUNT_NAMES = Set.of("n", "count", "counts", "count(*)", "freq", "frequency");

    private final List<Column> table;
    private final Set<Column> taken = new HashSet<>();
    private final List<String> guesses = new ArrayList<>();
    private final List<String> hints = new ArrayList<>();

    ColumnFinder(List<Column> table) {
        this.table = table;
    }

    Column named(String name, String role) {
        List<Column> found = table.stream().filter(column -> column.name().equals(name)).toList();
        if (found.isEmpty()) {
            throw new InputException("The " + role + " column " + Words.quoted(name) + " is not in the table. "
                + (table.isEmpty() ? "It has no columns."
                    : "Choose one of " + Words.quotedList(table.stream().map(Column::name).toList()) + "."));
        }
        if (found.size() > 1) {
            throw new InputException("The table has " + found.size() + " columns named " + Words.quoted(name)
                + ". Rename all but the " + role + " column.");
        }
        if (!taken.add(found.get(0))) {
            throw new InputException("The column " + Words.quoted(name) + " is chosen twice. Choose another as the "
                + role + " column.");
        }
        return found.get(0);
    }

    Column namedNumeric(String name, String role) {
        Column column = named(name, role);
        if (!column.type().isNumeric()) {
            throw new InputException("The " + role + " column " + Words.quoted(name) + " does not hold numbers. "
                + "Choose a numeric column, or convert this one.");
        }
        return column;
    }

    /** The columns with these names if all are free, else one that looks like a group column. */
    List<Column> guessGroups(List<String> usual) {
        if (!usual.isEmpty() && usual.stream().allMatch(name -> first(c -> c.name().equals(name)).isPresent())) {
            return usual.stream().map(name -> guessed(first(c -> c.name().equals(name)), "group")).toList();
        }
        Column group = guessed(first(column -> column.name().equalsIgnoreCase("group"))
            .or(() -> first(column -> column.type() == ColumnType.TEXT))
            .or(() -> first(column -> column.type() == ColumnType.OTHER))
            .or(() -> first(column -> column.type() == ColumnType.WHOLE_NUMBER))
            .or(() -> first(column -> true)), "group");
        if (group.type() == ColumnType.NUMBER) {
            hints.add(Words.quoted(group.name()) + " looks like a measurement. If each column is a group, unpivot the "
                + "table first, so that each row has one group's name and one value.");
        }
        return List.of(group);
    }

    /** A free numeric column with one of these names, whatever its case. */
    Optional<Column> guessByName(List<String> names, String role) {
        return names.stream().flatMap(name -> first(c -> c.type().isNumeric() && c.name().equals(name))
            .or(() -> first(c -> c.type().isNumeric() && c.name().equalsIgnoreCase(name))).stream())
            .findFirst().map(column -> guessed(Optional.of(column), role));
    }

    Column guessFirstNumeric(String role) {
        return guessed(first(column -> column.type().isNumeric()), role);
    }

    /** Whole numbers are often years or identifiers, and those tend to stand first. */
    Column guessMeasurement() {
        Predicate<Column> measured = column -> column.type().isNumeric() && !looksLikeCounts(column);
        return guessed(first(measured.and(column -> column.type() == ColumnType.NUMBER))
            .or(() -> table.stream().filter(column -> !taken.contains(column)).filter(measured).reduce((a, b) -> b))
            .or(() -> first(column -> column.type().isNumeric())), "value");
    }

    private static boolean looksLikeCounts(Column column) {
        return column.type().isNumeric() && COUNT_NAMES.contains(column.name().toLowerCase(Locale.ROOT));
    }

    /** Counts change every result, so they are pointed out and never guessed. */
    void noteUnusedCounts() {
        first(ColumnFinder::looksLikeCounts).filter(column -> !guesses.isEmpty()).ifPresent(column -> hints.add(
            "Each row counts once. If " + Words.quoted(column.name()) + " says how often its value occurs, choose it "
            + "as the count column."));
    }

    private Optional<Column> first(Predicate<Column> fits) {
        return table.stream().filter(column -> !taken.contains(column)).filter(fits).findFirst();
    }

    private Column guessed(Optional<Column> column, String role) {
        String name = column.orElseThrow(() -> new InputException("The table has no "
            + (role.equals("group") ? "" : "numeric ") + "column left that could be the " + role + " column. It needs "
            + "a column that names the groups and a column of numbers, with one value in each row.")).name();
        guesses.add(Words.quoted(name) + " as the " + role + " column");
        return named(name, role);
    }

    List<String> notes() {
        return guesses.isEmpty() ? List.of()
            : Stream.concat(Stream.of("Guessed " + String.join(" and ", guesses) + "."), hints.stream()).toList();
    }
}
