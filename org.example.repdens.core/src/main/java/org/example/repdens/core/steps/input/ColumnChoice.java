package org.example.repdens.core.steps.input;

import java.util.List;
import java.util.Optional;

/**
 * The columns that the user has named. Groups, value and density are guessed where they are left out.
 *
 * @param value the measurement; for given densities, their x
 * @param count how often each row's value occurred
 * @param density the height of a given density
 */
public record ColumnChoice(List<String> groups, Optional<String> value, Optional<String> count,
    Optional<String> density) {

    public ColumnChoice {
        groups = List.copyOf(groups);
    }

    public static ColumnChoice guessed() {
        return new ColumnChoice(List.of(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    public ColumnChoice withGroups(List<String> names) {
        return new ColumnChoice(names, value, count, density);
    }

    public ColumnChoice withValue(String name) {
        return new ColumnChoice(groups, Optional.of(name), count, density);
    }

    public ColumnChoice withCount(String name) {
        return new ColumnChoice(groups, value, Optional.of(name), density);
    }

    public ColumnChoice withDensity(String name) {
        return new ColumnChoice(groups, value, count, Optional.of(name));
    }
}
