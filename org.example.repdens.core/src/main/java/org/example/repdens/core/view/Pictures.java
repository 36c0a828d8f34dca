package org.example.repdens.core.view;

import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;

/** Charts as the bytes of PNG files. They need no screen. */
public final class Pictures {
    private Pictures() {
    }

    /** Each leading component's mode of variation, from low (blue) to high (red), with its share of the variance. */
    public static byte[] modes(DensityFamily family) {
        return new Modes(family).picture();
    }

    /** One of the fitted groups: its estimate and its return levels, each with its interval and the values. */
    public static byte[] group(FittedDensities densities, FittedGroup group) {
        return new FitData(densities).picture(group);
    }

    /** How far each estimator falls behind the best, by group size and in the tails. */
    public static byte[] evaluation(Comparison comparison) {
        return new EvaluationData(comparison).picture();
    }
}
