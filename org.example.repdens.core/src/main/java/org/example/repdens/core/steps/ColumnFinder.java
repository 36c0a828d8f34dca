package org.example.repdens.core.steps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

import org.example.repdens.core.InputException;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.ColumnType;
import org.example.repdens.core.text.Words;

/** Finds named columns and guesses the others; no column gets two roles. */
final class ColumnFinder {
    private final List<Column> table;
    private final Set<Column> taken = new HashSet<>();
    private final List<String> guesses = new ArrayList<>();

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
        return List.of(guessed(first(column -> column.name().equalsIgnoreCase("group"))
            .or(() -> first(column -> column.type() == ColumnType.TEXT))
            .or(() -> first(column -> column.type() == ColumnType.OTHER))
            .or(() -> first(column -> column.type() == ColumnType.WHOLE_NUMBER))
            .or(() -> first(column -> true)), "group"));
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
        return guessed(first(column -> column.type() == ColumnType.NUMBER).or(() -> table.stream()
            .filter(column -> !taken.contains(column) && column.type().isNumeric()).reduce((a, b) -> b)), "value");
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
        return guesses.isEmpty() ? List.of() : List.of("Guessed " + String.join(" and ", guesses) + ".");
    }
}
