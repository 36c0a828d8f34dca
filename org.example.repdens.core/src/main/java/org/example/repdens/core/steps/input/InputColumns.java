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
import org.example.repdens.core.family.Qualifier;
import org.example.repdens.core.family.Qualifiers;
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
    private final Qualifiers qualifiers;
    private final boolean isFirstStep;
    private final Optional<Column> density;
    private final Map<String, Column> traits;
    private final List<String> notes;
    private final LimitColumns limits;
    private final int[] groupIndices;

    /** The names that an earlier step used, and how a message refers to them. */
    private record Usual(List<String> groups, Optional<String> value, Qualifiers qualifiers, String whose) {
        static Usual inTraining(List<String> missingWords) {
            return new Usual(List.of(), Optional.empty(), Qualifiers.NONE.withMissingWords(missingWords), "");
        }

        static Usual ofFamily(List<String> groups, String value, Qualifiers qualifiers) {
            return new Usual(groups, Optional.of(value), qualifiers, "the family was trained with");
        }
    }

    private InputColumns(List<Column> table, Qualifiers qualifiers, boolean isFirstStep, List<Column> groups,
        Column value, Optional<Column> density, Map<String, Column> traits, List<String> notes, LimitColumns limits) {
        this.limits = limits;
        this.table = List.copyOf(table);
        this.qualifiers = qualifiers;
        this.isFirstStep = isFirstStep;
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
        String usualValue, Qualifiers usualQualifiers) {
        return find(new ColumnFinder(table, List.of()), choice, table,
            Usual.ofFamily(usualGroups, usualValue, usualQualifiers), Map.of(), true);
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
        return find(finder, choice, table, Usual.inTraining(training.spec().qualifiers().missingWords()), traits, true);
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
        InputColumns found = find(finder, choice, table,
            Usual.ofFamily(family.groupColumns(), family.valueColumn(), family.qualifiers()), traits, true);
        return new InputColumns(table, found.qualifiers, false, found.groups, found.value, found.density, traits,
            found.notes, spelled);
    }

    /** For rows that are placed one by one, so that counts and weights are ignored. Traits are read where present. */
    public static InputColumns forPrediction(ColumnChoice chosen, List<Column> table, List<String> fittedGroups,
        String fittedValue, Qualifiers fittedQualifiers, List<String> traits, boolean needsValue) {
        ColumnFinder finder = new ColumnFinder(table, traits);
        ColumnChoice choice = chosen.withGroups(GroupPairing.inOrderOf(fittedGroups, chosen.groups(), finder::note))
            .with(chosen.qualifiers().only(Qualifier::placesValue));
        if (!needsValue && choice.value().isEmpty() && finder.spelled(fittedValue).isEmpty()) {
            List<Column> groups = groups(finder, choice.groups().stream().map(name -> finder.named(name, "group"))
                .toList(), fittedGroups, false);
            return new InputColumns(table, Qualifiers.NONE, false, groups, Column.number(fittedValue), Optional.empty(),
                present(finder, traits), finder.notes(), LimitColumns.NONE);
        }
        return find(finder, choice, table, new Usual(fittedGroups, Optional.of(fittedValue),
            fittedQualifiers.only(Qualifier::placesValue), "the densities were fitted with"),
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
        QualifierFinder qualifierFinder = new QualifierFinder(finder, choice);
        Optional<Column> told = choice.value().map(finder::namedValue)
            .or(() -> usual.value.flatMap(finder::usualValue));
        Qualifiers qualifiers = qualifierFinder.following(usual.qualifiers, usual.whose);
        Optional<Column> known = told.or(() -> finder.guessByName(List.of("value"), "value"));
        List<Column> groups = groups(finder, named, usual.groups, known.isEmpty());
        Column value = known.orElseGet(() -> finder.guessValue(groups));
        if (traits.containsValue(value)) {
            throw new InputException("The column " + Words.quoted(value.name()) + " is both the value and a covariate "
                + "or coordinate. A covariate is something else that is known of a group or a row.");
        }
        finder.compare(groups, usual.groups, "group", usual.whose);
        finder.compare(List.of(value), usual.value.stream().toList(), "value", usual.whose);
        finder.noteUnused(choice.with(qualifiers), value, rowsAreCounted);
        return new InputColumns(table, qualifiers, usual.value.isEmpty(), groups, value, Optional.empty(), traits,
            finder.notes(), LimitColumns.NONE);
    }

    private static List<Column> groups(ColumnFinder finder, List<Column> named, List<String> usual,
        boolean valueIsOpen) {
        return !named.isEmpty() ? named
            : finder.usualGroups(usual).orElseGet(() -> List.of(finder.guessGroup(valueIsOpen)));
    }

    private static InputColumns forDensities(ColumnChoice choice, List<Column> table) {
        choice.qualifiers().columns().keySet().stream().findFirst().ifPresent(role -> {
            throw new InputException((role == Qualifier.UP_TO ? "An " : "A ") + role.word()
                + " column has no meaning for given densities. Leave it out.");
        });
        ColumnFinder finder = new ColumnFinder(table, List.of());
        List<Column> named = choice.groups().stream().map(name -> finder.named(name, "group")).toList();
        Optional<Column> namedX = choice.value().map(name -> finder.namedNumeric(name, "value"));
        Optional<Column> density = choice.density().map(name -> finder.namedNumeric(name, "density"))
            .or(() -> finder.guessByName(List.of("density"), "density"));
        Optional<Column> x = namedX.or(() -> finder.guessByName(List.of("x", "value"), "value"));
        List<Column> groups = named.isEmpty() ? List.of(finder.guessGroup(false)) : named;
        Column value = x.orElseGet(() -> finder.guessFirstNumeric("value"));
        return new InputColumns(table, Qualifiers.NONE, true, groups, value,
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
        return qualifier(Qualifier.COUNT);
    }

    /** The survey weights. */
    public Optional<Column> weight() {
        return qualifier(Qualifier.WEIGHT);
    }

    public Optional<Column> censoring() {
        return qualifier(Qualifier.SIGN);
    }

    /** Those that are read, with the words for "missing" and the unit that the step before knows. */
    public Qualifiers qualifiers() {
        return qualifiers;
    }

    Optional<Column> qualifier(Qualifier role) {
        return qualifiers.column(role).map(this::column);
    }

    /** Whether no step before has settled the unit. */
    boolean isFirstStep() {
        return isFirstStep;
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
        Stream<Column> single = Stream.concat(qualifiers.names().stream().map(this::column),
            Stream.of(Optional.of(value), density, lowerLimit(), upperLimit()).flatMap(Optional::stream));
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
