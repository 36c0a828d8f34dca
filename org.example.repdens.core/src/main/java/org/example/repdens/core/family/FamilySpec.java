package org.example.repdens.core.family;

import java.util.List;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Scale;

/**
 * What is known of a family before it is trained: enough to name the columns of every result.
 *
 * @param maxComponents the most components that the family can have
 * @param groupColumns the names of the training table's group columns
 * @param valueColumn the name of its value column, which labels the axes
 */
public record FamilySpec(TrainingMethod method, Scale scale, int maxComponents, List<String> groupColumns,
    String valueColumn) {

    public FamilySpec {
        if (maxComponents < 1 || maxComponents > DensityFamily.MAX_COMPONENTS) {
            throw new InputException("The maximum number of components must be from 1 to "
                + DensityFamily.MAX_COMPONENTS + ", not " + maxComponents + ".");
        }
        groupColumns = List.copyOf(groupColumns);
    }
}
