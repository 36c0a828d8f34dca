package org.example.repdens.core.training;

import java.util.List;

import org.example.repdens.core.family.DensityFamily;

/**
 * A family, with what became of each group and what the user should know.
 *
 * @param groups in the order in which they were given
 */
public record TrainingResult(DensityFamily family, List<TrainingGroup> groups, List<String> warnings) {
    public TrainingResult {
        groups = List.copyOf(groups);
        warnings = List.copyOf(warnings);
    }
}
