package org.example.repdens.core.steps.fit;

import java.util.List;

import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.text.Words;

/**
 * A family with the groups that were fitted in it: what the predictor and the fit's page work from.
 *
 * @param groups those with at least one value, in natural order
 */
public record FittedDensities(FittedSpec spec, DensityFamily family, FitOptions options, List<FittedGroup> groups) {
    public FittedDensities {
        groups = List.copyOf(groups);
    }

    /** One readable sentence. */
    @Override
    public String toString() {
        return "Densities of " + Words.quoted(spec.valueColumn()) + " in " + Words.count(groups.size(), "group")
            + ", fitted by " + options.method() + ".";
    }
}
