package org.example.repdens.core.steps.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.family.Qualifiers;

/**
 * What is known of fitted densities before the fit has run: the names of the columns that it reads.
 *
 * @param traits the family's covariates and coordinates
 */
public record FittedSpec(List<String> groupColumns, String valueColumn, List<String> traits,
    Optional<TimeColumn> time, Qualifiers qualifiers) {
    public FittedSpec {
        groupColumns = List.copyOf(groupColumns);
        traits = List.copyOf(traits);
    }

    public FittedSpec(List<String> groupColumns, String valueColumn) {
        this(groupColumns, valueColumn, List.of(), Optional.empty(), Qualifiers.NONE);
    }

    /** With the traits and the time of this family. */
    public FittedSpec(List<String> groupColumns, String valueColumn, FamilySpec family) {
        this(groupColumns, valueColumn, family.traits(), family.time(), family.qualifiers());
    }

    public FittedSpec withQualifiers(Qualifiers read) {
        return new FittedSpec(groupColumns, valueColumn, traits, time, read);
    }

    public List<String> traitsAndTime() {
        return Stream.concat(traits.stream(), time.map(TimeColumn::name).stream()).toList();
    }
}
