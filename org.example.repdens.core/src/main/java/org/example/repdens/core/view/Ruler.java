package org.example.repdens.core.view;

import java.util.stream.DoubleStream;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.view.chart.Window;

/**
 * Where a family's values stand on an axis, and how high a density is there. On the log scale it is the density of the
 * logarithm, so that areas are shares; for coarse steps it is the probability.
 */
record Ruler(DensityFamily family, String column) {
    private static final int LONGEST_SHOWN_LIST = 12;

    boolean hasSteps() {
        return family.step() > 0;
    }

    /** Whether all values come from a list, such as ratings or doses. */
    boolean isList() {
        return hasSteps() && family.recording().cells().isList();
    }

    /** The values of a list that is short enough to be shown whole; else none. */
    double[] shortList() {
        double[] values = family.recording().cells().values();
        return isList() && values.length <= LONGEST_SHOWN_LIST ? values : new double[0];
    }

    /** Whether values pile up at the highest possible one, beside a density. */
    boolean hasCap() {
        Recording recording = family.recording();
        return !hasSteps() && (recording.isPile(recording.highest())
            || DoubleStream.of(recording.cells().values()).anyMatch(value -> value == recording.highest()));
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
        return hasSteps() ? "Share of values" : scale() == Scale.LOG ? "Density of the logarithm" : "Density";
    }

    String heightExplanation() {
        return hasSteps() ? "The height at each possible value is the share of values that are exactly there."
            : (scale() == Scale.LOG ? "The axis is logarithmic, and the density is drawn to suit it: the" : "The")
                + " area under a curve between two values is the share of values between them.";
    }
}
