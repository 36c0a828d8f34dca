package org.example.repdens.core.steps.fit;

import java.util.List;

/** What is known of fitted densities before the fit has run: the names of the columns that it reads. */
public record FittedSpec(List<String> groupColumns, String valueColumn) {
    public FittedSpec {
        groupColumns = List.copyOf(groupColumns);
    }
}
