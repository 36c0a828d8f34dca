package org.example.repdens.core.steps.fit;

import java.util.List;

/**
 * What is known of fitted densities before the fit has run: the names of the columns that it reads.
 *
 * @param traits the family's covariates and coordinates
 */
public record FittedSpec(List<String> groupColumns, String valueColumn, List<String> traits) {
    public FittedSpec {
        groupColumns = List.copyOf(groupColumns);
        traits = List.copyOf(traits);
    }

    public FittedSpec(List<String> groupColumns, String valueColumn) {
        this(groupColumns, valueColumn, List.of());
    }
}
