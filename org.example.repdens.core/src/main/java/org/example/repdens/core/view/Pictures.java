package org.example.repdens.core.view;

import java.util.List;
import java.util.function.Supplier;

import org.example.repdens.core.check.Failure;
import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.view.chart.Sheet;

/** Charts as the bytes of PNG files. They need no screen. */
public final class Pictures {
    private Pictures() {
    }

    /** Each leading component's mode of variation, from low (blue) to high (red), with its share of the variance. */
    public static byte[] modes(DensityFamily family) {
        return orExcuse(() -> new Modes(family).picture());
    }

    /** One of the fitted groups: its estimate and its return levels, each with its interval and the values. */
    public static byte[] group(FittedDensities densities, FittedGroup group) {
        return orExcuse(() -> new FitData(densities).picture(group));
    }

    /** A picture that cannot be worked out must not cost a node its tables. */
    private static byte[] orExcuse(Supplier<byte[]> picture) {
        try {
            return picture.get();
        } catch (RuntimeException e) {
            return new Sheet("No picture", "This cannot be drawn: " + Failure.reason(e) + ".", List.of()).png(0);
        }
    }

    /** How far each estimator falls behind the best, by group size and in the tails. */
    public static byte[] evaluation(Comparison comparison) {
        return new EvaluationData(comparison).picture();
    }
}
