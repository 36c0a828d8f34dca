package org.example.repdens.core.steps;

import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.text.Words;

/**
 * The values to which a family with coarse steps rounds all others.
 *
 * @param step zero if the family has no such steps
 * @param origin one of the values
 */
public record PossibleValues(double step, double origin) {
    /** In steps: a value so near to one is on it, but for decimals that are not exact in binary. */
    public static final double SLACK = 1e-6;

    public static PossibleValues of(DensityFamily family) {
        return new PossibleValues(family.step(), family.step() > 0 ? family.density().quantile(0.5) : 0);
    }

    public boolean isBetweenSteps(double value) {
        return step > 0 && Math.abs(Math.IEEEremainder(value - origin, step)) > SLACK * step;
    }

    /** As in: between the family's steps of 0.5. */
    public String between() {
        return "between the family's steps of " + Words.number(step);
    }
}
