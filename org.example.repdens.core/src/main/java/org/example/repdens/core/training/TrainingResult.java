package org.example.repdens.core.training;

import java.util.List;

import org.example.repdens.core.family.DensityFamily;

/**
 * A family, with what became of each group and what the user should know.
 *
 * @param groups in the order in which they were given
 * @param notes what training chose and found, which needs no action
 */
public record TrainingResult(DensityFamily family, List<TrainingGroup> groups, List<String> warnings,
    List<String> notes) {
    public TrainingResult(DensityFamily family, List<TrainingGroup> groups, List<String> warnings) {
        this(family, groups, warnings, List.of());
    }

    public TrainingResult {
        groups = List.copyOf(groups);
        warnings = List.copyOf(warnings);
        notes = List.copyOf(notes);
    }
}
