package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.family.Qualifier;
import org.example.repdens.core.family.Qualifiers;
import org.example.repdens.core.steps.input.ColumnLook.Kind;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Domain;
import org.example.repdens.core.text.NumberText;
import org.example.repdens.core.text.Words;

/** Finds named columns, takes those of an earlier step, and guesses the others; no column gets two roles. */
final class ColumnFinder {
    private static final String UNPIVOT = "unpivot the table (in KNIME, with the Unpivot node), "
        + "so that each row has one group's name and one value";

    private static final String BETWEEN_DATES = " For the time between two dates, add a column with their difference: "
        + "in KNIME with the Date&Time Difference node, in a spreadsheet by subtracting one from the other.";

    private final List<Column> table;
    private final Set<Column> taken = new HashSet<>();
    /** Never guessed while there is another column. */
    private final List<String> traits;
    private final Map<Column, ColumnLook> looks = new HashMap<>();
    /** Unused, and already pointed out. */
    private final Set<Column> explained = new HashSet<>();
    private final List<String> guesses = new ArrayList<>();
    private final List<String> hints = new ArrayList<>();

    ColumnFinder(List<Column> table, List<String> traits) {
        this.table = table;
        this.traits = traits;
    }

    /** Without giving it a role. */
    Column existing(String name, String role) {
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
        return found.get(0);
    }

    Column named(String name, String role) {
        Column column = existing(name, role);
        if (!taken.add(column)) {
            throw new InputException("The column " + Words.quoted(name) + " is chosen twice. Choose another as the "
                + role + " column.");
        }
        return column;
    }

    Column namedNumeric(String name, String role) {
        Column column = named(name, role);
        return checked(column, column.type().isNumeric(), role);
    }

    /** Text will do, since it may hold censored values. */
    Column namedValue(String name) {
        Column column = named(name, "value");
        if (!column.type().isNumeric() && look(column).mayHoldDates()) {
            throw new InputException("The value column " + Words.quoted(name) + " does not hold numbers. Choose a "
                + "numeric column." + BETWEEN_DATES);
        }
        return checked(column, column.type().isNumeric() || look(column).canHoldValues(), "value");
    }

    /** Gives the name as the table spells it. A file's column may have its first number further down. */
    String namedLimit(String name, String role) {
        Column column = named(spelled(name).map(Column::name).orElse(name), role);
        return checked(column, column.type().isNumeric() || column.domain() instanceof Domain.FirstCells first
            && first.texts().stream().allMatch(NumberText::isMissing), role).name();
    }

    static Column checked(Column column, boolean holdsNumbers, String role) {
        if (!holdsNumbers) {
            throw new InputException("The " + role + " column " + Words.quoted(column.name()) + " does not hold "
                + "numbers. Choose a numeric column, or convert this one.");
        }
        return column;
    }

    /** The column of that name, else the only one whose name differs just in case. */
    Optional<Column> spelled(String name) {
        List<Column> alike = table.stream().filter(column -> column.name().equalsIgnoreCase(name)).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0))
            : alike.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** The columns of an earlier step, if all are here and free. */
    Optional<List<Column>> usualGroups(List<String> names) {
        List<Column> found = names.stream().flatMap(name -> spelled(name).stream()).filter(this::isFree).toList();
        return names.isEmpty() || found.size() < names.size() ? Optional.empty()
            : Optional.of(found.stream().map(column -> named(column.name(), "group")).toList());
    }

    Optional<Column> usualValue(String name) {
        return spelled(name).filter(this::isFree).map(column -> namedValue(column.name()));
    }

    /** Says so where the user has chosen other columns than an earlier step's, although those are in the table. */
    void compare(List<Column> chosen, List<String> usual, String role, String whose) {
        List<Column> found = usual.stream().flatMap(name -> spelled(name).stream()).toList();
        if (!usual.isEmpty() && found.size() == usual.size() && !Set.copyOf(found).equals(Set.copyOf(chosen))) {
            hints.add("The " + role + " column is " + Words.quotedList(chosen.stream().map(Column::name).toList())
                + ", but " + whose + " " + Words.quotedList(usual) + ", which is in this table too. Check that this is "
                + "what you want.");
        }
    }

    /** A free numeric column with one of these names, whatever its case. */
    Optional<Column> guessByName(List<String> names, String role) {
        return names.stream().flatMap(name -> spelled(name).stream()).filter(this::isFree)
            .filter(column -> column.type().isNumeric()).findFirst().map(column -> guessed(Optional.of(column), role));
    }

    Column guessFirstNumeric(String role) {
        return guessed(table.stream().filter(this::isFree).filter(column -> column.type().isNumeric()).findFirst(),
            role);
    }

    Column guessGroup(boolean valueIsOpen) {
        List<ColumnLook> free = free();
        if (valueIsOpen && traits.isEmpty() && new ColumnGuess(free).isWide()) {
            throw new InputException("The table seems to have a column for each group ("
                + Words.quotedList(free.stream().filter(ColumnLook::isMeasurement).map(look -> look.column().name())
                    .toList()) + "). If so, " + UNPIVOT + "; if not, choose the group and value columns.");
        }
        Optional<ColumnLook> group = new ColumnGuess(free).group(valueIsOpen);
        group.filter(look -> look.kind() == Kind.NUMBER).ifPresent(look -> hints.add(Words.quoted(look.column().name())
            + " looks like a measurement. If each column is a group, " + UNPIVOT + "."));
        return guessed(group.map(ColumnLook::column), "group");
    }

    Column guessValue(List<Column> groups) {
        ColumnGuess guess = new ColumnGuess(free().stream().filter(look -> !isTrait(look)).toList());
        Optional<ColumnLook> value = guess.value(groups.stream().map(this::look).toList());
        value.filter(look -> look.suitsAsValue() < Kind.COUNT.suitsAsValue()).ifPresent(look -> hints.add(
            Words.quoted(look.column().name()) + " does not look like a measurement. Check the value column."
                + betweenDates()));
        value.map(guess::series).filter(series -> series.size() > 2).ifPresent(series -> hints.add("Only one of "
            + Words.quotedList(series) + " is read. If all of them hold values, " + UNPIVOT + "."));
        return guessed(value.map(ColumnLook::column), "value");
    }

    private String betweenDates() {
        return table.stream().map(this::look).filter(ColumnLook::mayHoldDates).count() > 1 ? BETWEEN_DATES : "";
    }

    /** A covariate can be the group column too, but is only guessed as one where nothing else could be. */
    private List<ColumnLook> free() {
        List<ColumnLook> free = table.stream().filter(this::isFree).map(this::look).toList();
        boolean otherGroup = free.stream()
            .anyMatch(look -> !isTrait(look) && look.suitsAsGroup() >= Kind.OTHER_TYPE.suitsAsGroup());
        return free.stream().filter(look -> !isTrait(look) || !otherGroup && !look.couldBeGuessedAsValue()).toList();
    }

    private boolean isTrait(ColumnLook look) {
        return traits.stream().anyMatch(look.column().name()::equalsIgnoreCase);
    }

    boolean isFree(Column column) {
        return !taken.contains(column);
    }

    private ColumnLook look(Column column) {
        return looks.computeIfAbsent(column, unseen -> new ColumnLook(column, table));
    }

    /** Counts, weights and signs change every result, so they are pointed out and never guessed. */
    void noteUnused(ColumnChoice choice, Column value, boolean rowsAreCounted) {
        Qualifiers used = choice.qualifiers();
        used.column(Qualifier.COUNT).filter(name -> new ColumnName(name).saysWeight()).ifPresent(name -> hints.add(
            Words.quoted(name) + " is read as counts, which make a group larger. If it holds survey weights, choose it "
                + "as the weight column instead."));
        // Beside a mean or a maximum, a count says how many values went into it.
        boolean mayCount = used.get(Qualifier.COUNT).isEmpty() && !new ColumnName(value.name()).saysAggregate();
        boolean unasked = rowsAreCounted && (choice.groups().isEmpty() || choice.value().isEmpty());
        for (Column column : table.stream().filter(this::isFree).filter(one -> !explained.contains(one)).toList()) {
            String name = Words.quoted(column.name());
            boolean numeric = column.type().isNumeric();
            if (unasked && numeric && mayCount && new ColumnName(column.name()).saysCount()) {
                hints.add("Each row counts once. If " + name + " says how often its value occurs, choose it as the "
                    + "count column.");
            } else if (unasked && numeric && used.get(Qualifier.WEIGHT).isEmpty()
                && new ColumnName(column.name()).saysWeight()) {
                hints.add("All rows weigh the same. If " + name + " holds survey weights, choose it as the weight "
                    + "column.");
            } else if (!numeric && used.get(Qualifier.SIGN).isEmpty() && look(column).holdsSigns()) {
                hints.add(name + " holds the signs < or >, which are not used. If they mark values below or above a "
                    + "limit, choose it as the censoring column.");
            }
        }
    }

    void explain(Column unused) {
        explained.add(unused);
    }

    void note(String hint) {
        hints.add(hint);
    }

    private Column guessed(Optional<Column> column, String role) {
        String name = column.orElseThrow(() -> new InputException("The table has no "
            + (role.equals("group") ? "" : "numeric ") + "column left that could be the " + role + " column. It needs "
            + "a column that names the groups and a column of numbers, with one value in each row."
            + (role.equals("value") ? " If the values are text, such as <0.05 or 20-29, choose their column."
                + betweenDates() : ""))).name();
        guesses.add(Words.quoted(name) + " as the " + role + " column");
        return named(name, role);
    }

    List<String> notes() {
        return guesses.isEmpty() ? List.copyOf(hints)
            : Stream.concat(Stream.of("Guessed " + String.join(" and ", guesses) + "."), hints.stream()).toList();
    }
}
