package org.example.repdens.core.steps.input;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The columns that the user has named. Groups, value and density are guessed where they are left out.
 *
 * @param value the measurement; for given densities, their x
 * @param count how often each row's value occurred
 * @param density the height of a given density
 * @param censoring the sign of each censored value
 * @param weight each row's survey weight
 */
public record ColumnChoice(List<String> groups, Optional<String> value, Optional<String> count,
    Optional<String> density, Optional<String> censoring, Optional<String> weight) {

    public ColumnChoice {
        groups = List.copyOf(groups);
    }

    public ColumnChoice(List<String> groups, Optional<String> value, Optional<String> count, Optional<String> density) {
        this(groups, value, count, density, Optional.empty(), Optional.empty());
    }

    public static ColumnChoice guessed() {
        return new ColumnChoice(List.of(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    public ColumnChoice withGroups(List<String> names) {
        return new ColumnChoice(names, value, count, density, censoring, weight);
    }

    public ColumnChoice withValue(String name) {
        return new ColumnChoice(groups, Optional.of(name), count, density, censoring, weight);
    }

    public ColumnChoice withCount(String name) {
        return new ColumnChoice(groups, value, Optional.of(name), density, censoring, weight);
    }

    public ColumnChoice withDensity(String name) {
        return new ColumnChoice(groups, value, count, Optional.of(name), censoring, weight);
    }

    public ColumnChoice withCensoring(String name) {
        return new ColumnChoice(groups, value, count, density, Optional.of(name), weight);
    }

    public ColumnChoice withWeight(String name) {
        return new ColumnChoice(groups, value, count, density, censoring, Optional.of(name));
    }

    /** Of all columns that are named. */
    public List<String> names() {
        return Stream.concat(groups.stream(),
            Stream.of(value, count, density, censoring, weight).flatMap(Optional::stream)).toList();
    }

    public ColumnChoice renamed(UnaryOperator<String> rename) {
        return new ColumnChoice(groups.stream().map(rename).toList(), value.map(rename), count.map(rename),
            density.map(rename), censoring.map(rename), weight.map(rename));
    }
}
