package org.example.repdens.core.family;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.TimeColumn;

/**
 * What is known of a family before it is trained: enough to name the columns of every result.
 *
 * @param scale linear while training has yet to choose it
 * @param maxComponents the most components that the family can have
 * @param groupColumns the names of the training table's group columns
 * @param valueColumn the name of its value column, which labels the axes
 * @param covariates the names of the columns with traits of the groups
 * @param coordinates the names of the two columns with their places, or none
 * @param missingCodes values that stand for "no value"; after training, also the stray values that it left out
 * @param qualifiers the other columns that say something of each value, and how its cells are written
 */
public record FamilySpec(TrainingMethod method, Scale scale, int maxComponents, List<String> groupColumns,
    String valueColumn, List<String> covariates, List<String> coordinates, List<Double> missingCodes,
    Optional<TimeColumn> time, Qualifiers qualifiers) {

    public FamilySpec {
        if (maxComponents < 1 || maxComponents > DensityFamily.MAX_COMPONENTS) {
            throw new InputException("The maximum number of components must be from 1 to "
                + DensityFamily.MAX_COMPONENTS + ", not " + maxComponents + ".");
        }
        groupColumns = List.copyOf(groupColumns);
        covariates = List.copyOf(covariates);
        coordinates = List.copyOf(coordinates);
        missingCodes = List.copyOf(missingCodes);
    }

    /** Without a time column. */
    public FamilySpec(TrainingMethod method, Scale scale, int maxComponents, List<String> groupColumns,
        String valueColumn, List<String> covariates, List<String> coordinates, List<Double> missingCodes) {
        this(method, scale, maxComponents, groupColumns, valueColumn, covariates, coordinates, missingCodes,
            Optional.empty(), Qualifiers.NONE);
    }

    /** Without covariates or codes. */
    public FamilySpec(TrainingMethod method, Scale scale, int maxComponents, List<String> groupColumns,
        String valueColumn) {
        this(method, scale, maxComponents, groupColumns, valueColumn, List.of(), List.of(), List.of());
    }

    /** The covariates, then the coordinates. */
    public List<String> traits() {
        return Stream.concat(covariates.stream(), coordinates.stream()).toList();
    }

    /** The traits, then the time column. */
    public List<String> traitsAndTime() {
        return Stream.concat(traits().stream(), time.map(TimeColumn::name).stream()).toList();
    }
}
