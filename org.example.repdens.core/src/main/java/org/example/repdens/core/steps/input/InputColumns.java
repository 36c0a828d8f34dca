package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.Training;

/** The columns that a step reads, found in a table and checked. Immutable. */
public final class InputColumns {
    private final List<Column> table;
    private final List<Column> groups;
    private final Column value;
    private final ColumnChoice choice;
    private final Optional<Column> density;
    private final Map<String, Column> traits;
    private final List<String> notes;
    private final LimitColumns limits;
    private final int[] groupIndices;

    /** The names that an earlier step used, and how a message refers to them. */
    private record Usual(List<String> groups, Optional<String> value, String whose) {
        static final Usual NONE = new Usual(List.of(), Optional.empty(), "");

        static Usual ofFamily(List<String> groups, String value) {
            return new Usual(groups, Optional.of(value), "the family was trained with");
        }
    }

    private InputColumns(List<Column> table, ColumnChoice choice, List<Column> groups, Column value,
        Optional<Column> density, Map<String, Column> traits, List<String> notes, LimitColumns limits) {
        this.limits = limits;
        this.table = List.copyOf(table);
        this.choice = choice;
        this.groups = groups;
        this.value = value;
        this.density = density;
        this.traits = traits;
        this.notes = notes;
        groupIndices = groups.stream().mapToInt(table::indexOf).toArray();
    }

    /** For a table of values, without covariates. */
    public static InputColumns find(ColumnChoice choice, List<Column> table) {
        return forTraining(Training.defaults(), choice, table);
    }

    /** Without covariates; columns that are not chosen are first looked for by the family's names. */
    public static InputColumns find(ColumnChoice choice, List<Column> table, List<String> usualGroups,
        String usualValue) {
        return find(new ColumnFinder(table, List.of()), choice, table, Usual.ofFamily(usualGroups, usualValue),
            Map.of(), true);
    }

    /** For values or given densities, as the training says. Its covariates and coordinates must be in the table. */
    public static InputColumns forTraining(Training training, ColumnChoice choice, List<Column> table) {
        training.requireTimeIsTaken();
        if (training.method() == TrainingMethod.GIVEN) {
            return forDensities(choice, table);
        }
        if (training.method() != TrainingMethod.LIKELIHOOD && !training.spec().traits().isEmpty()) {
            throw new InputException("The published method cannot take covariates. Train by likelihood.");
        }
        ColumnFinder finder = new ColumnFinder(table, training.spec().traitsAndTime());
        Map<String, Column> traits = new LinkedHashMap<>();
        training.covariates().forEach(name -> traits.put(name, finder.existing(name, "covariate")));
        for (String name : training.coordinates()) {
            Column column = finder.existing(name, "coordinate");
            traits.put(name, ColumnFinder.checked(column, column.type().isNumeric(), "coordinate"));
        }
        for (String name : training.time().stream().toList()) {
            if (traits.put(name, finder.named(name, "time")) != null) {
                throw new InputException("The column " + Words.quoted(name) + " is both the time and a covariate or "
                    + "coordinate. Keep it as the time alone.");
            }
        }
        return find(finder, choice, table, Usual.NONE, traits, true);
    }

    /** Columns that are not chosen, and the covariates, are found by the family's names. */
    public static InputColumns forFit(FamilySpec family, ColumnChoice choice, List<Column> table) {
        return forFit(family, choice, table, LimitColumns.NONE);
    }

    public static InputColumns forFit(FamilySpec family, ColumnChoice choice, List<Column> table, LimitColumns limits) {
        ColumnFinder finder = new ColumnFinder(table, family.traitsAndTime());
        LimitColumns spelled = new LimitColumns(limits.lower().map(name -> finder.namedLimit(name, "lower limit")),
            limits.upper().map(name -> finder.namedLimit(name, "upper limit")));
        Map<String, Column> traits = present(finder, family.traitsAndTime());
        List<String> absent = family.traits().stream().filter(name -> !traits.containsKey(name)).toList();
        if (!absent.isEmpty()) {
            finder.note("The table lacks " + Words.quotedList(absent) + ", which the family uses to tell groups apart. "
                + "The estimates are wider for that; add the " + (absent.size() == 1 ? "column" : "columns")
                + " to sharpen them.");
        }
        family.time().map(TimeColumn::name).filter(name -> !traits.containsKey(name)).ifPresent(name -> finder.note(
            "The table lacks " + Words.quoted(name) + ", the family's time column, so it is not known when its values "
                + "occurred. Add the column."));
        InputColumns found = find(finder, choice, table, Usual.ofFamily(family.groupColumns(), family.valueColumn()),
            traits, true);
        return new InputColumns(table, choice, found.groups, found.value, found.density, traits, found.notes, spelled);
    }

    /** For rows that are placed one by one, so that counts and weights are ignored. Traits are read where present. */
    public static InputColumns forPrediction(ColumnChoice choice, List<Column> table, List<String> fittedGroups,
        String fittedValue, List<String> traits, boolean needsValue) {
        ColumnFinder finder = new ColumnFinder(table, traits);
        if (!needsValue && choice.value().isEmpty() && finder.spelled(fittedValue).isEmpty()) {
            List<Column> groups = groups(finder, choice.groups().stream().map(name -> finder.named(name, "group"))
                .toList(), fittedGroups, false);
            ColumnChoice bare = new ColumnChoice(choice.groups(), Optional.empty(), Optional.empty(), Optional.empty());
            return new InputColumns(table, bare, groups, Column.number(fittedValue), Optional.empty(),
                present(finder, traits), finder.notes(), LimitColumns.NONE);
        }
        return find(finder, new ColumnChoice(choice.groups(), choice.value(), Optional.empty(), Optional.empty(),
            choice.censoring(), Optional.empty()), table,
            new Usual(fittedGroups, Optional.of(fittedValue), "the densities were fitted with"),
            present(finder, traits), false);
    }

    private static Map<String, Column> present(ColumnFinder finder, List<String> names) {
        Map<String, Column> found = new LinkedHashMap<>();
        names.forEach(name -> finder.spelled(name).ifPresent(column -> found.put(name, column)));
        return found;
    }

    private static InputColumns find(ColumnFinder finder, ColumnChoice choice, List<Column> table, Usual usual,
        Map<String, Column> traits, boolean rowsAreCounted) {
        List<Column> named = choice.groups().stream().map(name -> finder.named(name, "group")).toList();
        choice.count().ifPresent(name -> finder.namedNumeric(name, "count"));
        choice.weight().ifPresent(name -> finder.namedNumeric(name, "weight"));
        choice.censoring().ifPresent(name -> finder.named(name, "censoring"));
        Optional<Column> known = choice.value().map(finder::namedValue)
            .or(() -> usual.value.flatMap(finder::usualValue)).or(() -> finder.guessByName(List.of("value"), "value"));
        List<Column> groups = groups(finder, named, usual.groups, known.isEmpty());
        Column value = known.orElseGet(() -> finder.guessValue(groups));
        if (traits.containsValue(value)) {
            throw new InputException("The column " + Words.quoted(value.name()) + " is both the value and a covariate "
                + "or coordinate. A covariate is something else that is known of a group or a row.");
        }
        finder.compare(groups, usual.groups, "group", usual.whose);
        finder.compare(List.of(value), usual.value.stream().toList(), "value", usual.whose);
        finder.noteUnused(choice, rowsAreCounted);
        return new InputColumns(table, choice, groups, value, Optional.empty(), traits, finder.notes(),
            LimitColumns.NONE);
    }

    private static List<Column> groups(ColumnFinder finder, List<Column> named, List<String> usual,
        boolean valueIsOpen) {
        return !named.isEmpty() ? named
            : finder.usualGroups(usual).orElseGet(() -> List.of(finder.guessGroup(valueIsOpen)));
    }

    private static InputColumns forDensities(ColumnChoice choice, List<Column> table) {
        if (choice.count().isPresent() || choice.weight().isPresent() || choice.censoring().isPresent()) {
            throw new InputException("A " + (choice.count().isPresent() ? "count" : choice.weight().isPresent()
                ? "weight" : "censoring") + " column has no meaning for given densities. Leave it out.");
        }
        ColumnFinder finder = new ColumnFinder(table, List.of());
        List<Column> named = choice.groups().stream().map(name -> finder.named(name, "group")).toList();
        Optional<Column> namedX = choice.value().map(name -> finder.namedNumeric(name, "value"));
        Optional<Column> density = choice.density().map(name -> finder.namedNumeric(name, "density"))
            .or(() -> finder.guessByName(List.of("density"), "density"));
        Optional<Column> x = namedX.or(() -> finder.guessByName(List.of("x", "value"), "value"));
        List<Column> groups = named.isEmpty() ? List.of(finder.guessGroup(false)) : named;
        Column value = x.orElseGet(() -> finder.guessFirstNumeric("value"));
        return new InputColumns(table, choice, groups, value,
            Optional.of(density.orElseGet(() -> finder.guessFirstNumeric("density"))), Map.of(), finder.notes(),
            LimitColumns.NONE);
    }

    /** All of the table's columns. */
    public List<Column> table() {
        return table;
    }

    public List<Column> groups() {
        return groups;
    }

    public List<String> groupNames() {
        return groups.stream().map(Column::name).toList();
    }

    /** False for rows that are only to be foretold; {@link #value()} is then none of the table's columns. */
    public boolean hasValue() {
        return table.contains(value);
    }

    public Column value() {
        return value;
    }

    public Optional<Column> count() {
        return choice.count().map(this::column);
    }

    /** The survey weights. */
    public Optional<Column> weight() {
        return choice.weight().map(this::column);
    }

    public Optional<Column> censoring() {
        return choice.censoring().map(this::column);
    }

    Optional<Column> lowerLimit() {
        return limits.lower().map(this::column);
    }

    Optional<Column> upperLimit() {
        return limits.upper().map(this::column);
    }

    Optional<Column> density() {
        return density;
    }

    /** The covariates, coordinates and time column that the table has, by the family's names for them. */
    Map<String, Column> traits() {
        return traits;
    }

    private Column column(String name) {
        return table.stream().filter(column -> column.name().equals(name)).findFirst().orElseThrow();
    }

    /** Of all columns that are read, in rising order. */
    public int[] indices() {
        Stream<Column> single = Stream.of(Optional.of(value), count(), weight(), censoring(), density, lowerLimit(),
            upperLimit()).flatMap(Optional::stream);
        return Stream.concat(Stream.concat(groups.stream(), single), traits.values().stream())
            .mapToInt(table::indexOf).filter(index -> index >= 0).distinct().sorted().toArray();
    }

    /** Negative for none. */
    int index(Optional<Column> column) {
        return column.map(table::indexOf).orElse(-1);
    }

    /** What was guessed, and what looks like a wrong choice. */
    public List<String> notes() {
        return notes;
    }

    /** The same text for rows of the same group, and cheaper than a key; null if a group cell is missing. */
    public String identity(Row<?> row) {
        if (groupIndices.length == 1) {
            return row.text(groupIndices[0]);
        }
        StringBuilder joined = new StringBuilder();
        for (int index : groupIndices) {
            String text = row.text(index);
            if (text == null) {
                return null;
            }
            joined.append(text.length()).append(':').append(text);
        }
        return joined.toString();
    }

    /** For a row whose group cells are all there. */
    public GroupKey key(Row<?> row) {
        List<String> parts = new ArrayList<>(groupIndices.length);
        for (int index : groupIndices) {
            parts.add(row.text(index));
        }
        return new GroupKey(parts);
    }

    <C> List<C> groupCells(Row<C> row) {
        List<C> cells = new ArrayList<>(groupIndices.length);
        for (int index : groupIndices) {
            cells.add(row.cell(index));
        }
        return cells;
    }

    /** As in: in line 12 (group "a"). */
    public String place(Row<?> row) {
        return "in " + row.location()
            + (identity(row) == null ? "" : " (group " + Words.quoted(key(row).label()) + ")");
    }
}
