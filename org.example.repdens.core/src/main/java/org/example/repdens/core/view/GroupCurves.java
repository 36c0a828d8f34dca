package org.example.repdens.core.view;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.training.pilot.Bandwidth;
import org.example.repdens.core.training.pilot.Kde;

/**
 * What is drawn of one group, at the family's points and on its working scale.
 *
 * @param band empty if the fit has no intervals
 * @param kde empty if the group's values do not differ
 */
record GroupCurves(Sample sample, FittedDensity estimate, List<Interval> band, double[] kde) {
    static GroupCurves of(FittedDensities densities, FittedGroup group) {
        DensityFamily family = densities.family();
        FitOptions options = densities.options();
        FittedDensity estimate = Fitting.of(family).withMethod(options.method()).withComponents(options.components())
            .fit(group.sample());
        Sample sample = family.range().toWorking(group.sample());
        return new GroupCurves(sample, estimate, options.hasIntervals() ? band(estimate, options.level()) : List.of(),
            sample.distinct() < 2 ? new double[0] : kde(sample, family.grid()));
    }

    /** The half-width of an interval in standard deviations; zero if the fit has none. */
    static double deviations(FitOptions options) {
        return Math.sqrt(2) * Erf.erfInv(options.level());
    }

    private static List<Interval> band(FittedDensity estimate, double level) {
        List<Interval> band = estimate.uncertainty(level).band();
        DensityFamily family = estimate.family();
        return IntStream.range(0, band.size()).mapToObj(i -> {
            double factor = Math.exp(-family.range().scale().logJacobian(family.grid().point(i)));
            return new Interval(band.get(i).lower() * factor, band.get(i).upper() * factor);
        }).toList();
    }

    private static double[] kde(Sample sample, Grid grid) {
        double[] logs = new Kde(grid, Bandwidth.of(sample, grid)).logDensity(sample);
        return IntStream.range(0, logs.length).mapToDouble(i -> Math.exp(logs[i])).toArray();
    }
}
