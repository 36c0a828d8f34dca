package org.example.repdens.core.view;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.view.chart.Window;

/**
 * Where a family's values stand on an axis, and how high a density is there. On the log scale it is the density of the
 * logarithm, so that areas are shares; for coarse steps it is the probability.
 */
record Ruler(DensityFamily family, String column) {
    boolean hasSteps() {
        return family.step() > 0;
    }

    /** Whether zero has a probability beside a density elsewhere. */
    boolean hasPile() {
        return family.hasZeros() && !hasSteps();
    }

    Scale scale() {
        return hasSteps() ? Scale.LINEAR : family.spec().scale();
    }

    double position(double value) {
        return scale().toWorking(value);
    }

    /** A possible value, and never the pile's. */
    double value(double position) {
        double value = Math.max(family.lowestPossible(), Math.min(family.highestPossible(), scale().toUser(position)));
        return hasPile() && value == 0 ? 1e-9 * (family.range().upper() - family.range().lower()) : value;
    }

    Window possible() {
        return new Window(position(family.lowestPossible()), position(family.highestPossible()));
    }

    /** What turns a density at the value into a height. */
    double factor(double value) {
        return hasSteps() ? family.step() : scale() == Scale.LOG ? value : 1;
    }

    double height(Distribution density, double value) {
        return density.density(value) * factor(value);
    }

    String title() {
        return scale() == Scale.LOG ? column + " (log scale)" : column;
    }

    String heightTitle() {
        return hasSteps() ? "Probability" : scale() == Scale.LOG ? "Density of the logarithm" : "Density";
    }
}
