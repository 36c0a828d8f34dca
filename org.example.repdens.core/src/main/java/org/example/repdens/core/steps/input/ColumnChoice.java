package org.example.repdens.core.steps.input;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.example.repdens.core.family.Qualifier;
import org.example.repdens.core.family.Qualifiers;

/**
 * The columns that the user has named. Groups, value and density are guessed where they are left out.
 *
 * @param value the measurement; for given densities, their x
 * @param density the height of a given density
 * @param follows whether the qualifiers that are not named are those of the step before
 */
public record ColumnChoice(List<String> groups, Optional<String> value, Optional<String> density,
    Qualifiers qualifiers, boolean follows) {

    public ColumnChoice {
        groups = List.copyOf(groups);
    }

    public ColumnChoice(List<String> groups, Optional<String> value) {
        this(groups, value, Optional.empty(), Qualifiers.NONE, true);
    }

    public static ColumnChoice guessed() {
        return new ColumnChoice(List.of(), Optional.empty());
    }

    public ColumnChoice withGroups(List<String> names) {
        return new ColumnChoice(names, value, density, qualifiers, follows);
    }

    public ColumnChoice withValue(String name) {
        return new ColumnChoice(groups, Optional.of(name), density, qualifiers, follows);
    }

    public ColumnChoice withDensity(String name) {
        return new ColumnChoice(groups, value, Optional.of(name), qualifiers, follows);
    }

    public ColumnChoice withCount(String name) {
        return with(qualifiers.with(Qualifier.COUNT, name));
    }

    public ColumnChoice withCensoring(String name) {
        return with(qualifiers.with(Qualifier.SIGN, name));
    }

    public ColumnChoice withWeight(String name) {
        return with(qualifiers.with(Qualifier.WEIGHT, name));
    }

    public ColumnChoice withUpTo(String name) {
        return with(qualifiers.with(Qualifier.UP_TO, name));
    }

    /** In rows with this cell, or one of several with commas between, the true value is above the one given. */
    public ColumnChoice withAboveWhen(String column, String cell) {
        return with(qualifiers.with(Qualifier.ABOVE_WHEN, new Qualifiers.Source(column, cell)));
    }

    public ColumnChoice withBelowWhen(String column, String cell) {
        return with(qualifiers.with(Qualifier.BELOW_WHEN, new Qualifiers.Source(column, cell)));
    }

    public ColumnChoice with(Qualifiers others) {
        return new ColumnChoice(groups, value, density, others, follows);
    }

    public ColumnChoice following(boolean stepBefore) {
        return new ColumnChoice(groups, value, density, qualifiers, stepBefore);
    }

    /** Of all columns that are named. */
    public List<String> names() {
        return Stream.of(groups.stream(), value.stream(), density.stream(), qualifiers.names().stream())
            .flatMap(names -> names).toList();
    }

    public ColumnChoice renamed(UnaryOperator<String> rename) {
        return new ColumnChoice(groups.stream().map(rename).toList(), value.map(rename), density.map(rename),
            qualifiers.renamed(rename), follows);
    }
}
