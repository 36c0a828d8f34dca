package org.example.repdens.core.model;

import java.math.BigDecimal;

import org.example.repdens.core.InputException;

/**
 * Which values can be recorded, in the user's unit.
 *
 * @param lowest no value lies below this; minus infinity for an open tail
 * @param highest no value lies above this; infinity for an open tail
 * @param resolution the step to which values are rounded, or zero
 * @param origin one of the rounded values
 * @param coarse whether the steps are so wide that results are given for the rounded values
 * @param zeros whether zero has a probability of its own
 */
public record Recording(double lowest, double highest, double resolution, double origin, boolean coarse,
    boolean zeros) {
    /** A value this near to a step, in steps, is that step: its decimals were not exact in binary. */
    private static final double SLACK = 1e-6;

    public Recording {
        if (!(lowest < highest && resolution >= 0 && (resolution > 0 || !coarse))) {
            throw new InputException("The lowest possible value must be below the highest, and a step above zero.");
        }
    }

    /** The step between the possible values if they are coarse, else zero. */
    public double step() {
        return coarse ? resolution : 0;
    }

    /** The lower end of the continuous part, which is all but a pile of zeros. */
    double lowerEnd() {
        return zeros && lowest == 0 ? step() / 2 : coarse ? -floor(-lowest, -origin) - step() / 2 : lowest;
    }

    double upperEnd() {
        return edgeAbove(highest);
    }

    /** The end of all that is recorded as y or less. */
    double edgeAbove(double y) {
        return coarse ? floor(y, origin) + resolution / 2 : y;
    }

    /** The start of all that is recorded as y or more. */
    double edgeBelow(double y) {
        return coarse ? -floor(-y, -origin) - resolution / 2 : y;
    }

    private double floor(double y, double start) {
        return start + resolution * Math.floor((y - start) / resolution + SLACK);
    }

    /** The value as it would be recorded. */
    double recorded(double y) {
        if (!coarse || !Double.isFinite(y)) {
            return Math.max(lowest, Math.min(highest, y));
        }
        double inner = Math.max(lowerEnd() + resolution / 4, Math.min(upperEnd() - resolution / 4, y));
        double steps = Math.rint((inner - origin) / resolution);
        // In decimal, so that three steps of 0.1 are 0.3.
        return BigDecimal.valueOf(resolution).multiply(BigDecimal.valueOf(steps))
            .add(BigDecimal.valueOf(origin)).doubleValue();
    }

    boolean isStep(double y) {
        return coarse && Math.abs(y - recorded(y)) <= SLACK * resolution;
    }
}
