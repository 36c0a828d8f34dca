package org.example.repdens.core.training.pilot;

import java.util.List;
import java.util.OptionalDouble;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.numeric.Bins;
import org.example.repdens.core.numeric.Parallel;

/** Bandwidths for a Gaussian kernel, in the unit of the samples. */
public final class Bandwidth {
    /** Distances between values are binned; lengths are in units of the sample's robust standard deviation. */
    private static final double BINS_PER_UNIT = 200;
    private static final double FARTHEST = 20;
    private static final int MOST_DISTINCT = 4096;
    private static final int MOST_WIDENINGS = 99;

    private final double size;
    private final double[] pairs = new double[(int) (FARTHEST * BINS_PER_UNIT) + 2];

    private Bandwidth(Sample sample, double unit) {
        size = sample.size();
        for (int i = 0; i < sample.distinct(); i++) {
            pairs[0] += sample.count(i) * sample.count(i);
            for (int j = i + 1; j < sample.distinct(); j++) {
                double position = (sample.value(j) - sample.value(i)) / unit * BINS_PER_UNIT;
                if (position >= pairs.length - 1) {
                    break;
                }
                int bin = (int) position;
                double both = 2 * sample.count(i) * sample.count(j);
                pairs[bin] += both * (bin + 1 - position);
                pairs[bin + 1] += both * (position - bin);
            }
        }
    }

    /** For one group: Sheather–Jones, else Silverman's rule; never less than the grid can show. */
    public static double of(Sample sample, Grid grid) {
        return Math.max(sheatherJones(sample).orElseGet(() -> silverman(sample)), narrowest(grid));
    }

    /** For all groups: the median of their Sheather–Jones bandwidths or, where none has one, of Silverman's. */
    public static double common(List<Sample> samples, Grid grid, Monitor monitor) {
        double[] widths = Parallel.map(samples.size(), monitor, "Choosing the bandwidth",
            i -> sheatherJones(samples.get(i))).stream().flatMapToDouble(OptionalDouble::stream).toArray();
        if (widths.length == 0) {
            widths = samples.stream().mapToDouble(Bandwidth::silverman).filter(width -> width > 0).toArray();
        }
        return Math.max(widths.length == 0 ? grid.length() / 20 : new Median().evaluate(widths), narrowest(grid));
    }

    private static double narrowest(Grid grid) {
        return grid.length() / (grid.size() - 1) / 2;
    }

    /** Silverman's rule of thumb; zero for a constant sample. */
    public static double silverman(Sample sample) {
        double spread = Math.min(sample.standardDeviation(), interquartileRange(sample) / 1.34);
        return 0.9 * (spread > 0 ? spread : sample.standardDeviation()) * Math.pow(sample.size(), -0.2);
    }

    /** Sheather and Jones's (1991) solve-the-equation bandwidth; empty where ties leave it without a solution. */
    public static OptionalDouble sheatherJones(Sample sample) {
        double unit = Math.min(sample.standardDeviation(), interquartileRange(sample) / 1.349);
        if (!(unit > 0)) {
            return OptionalDouble.empty();
        }
        OptionalDouble width = new Bandwidth(thinned(sample, unit), unit).solve();
        return width.isPresent() ? OptionalDouble.of(width.getAsDouble() * unit) : width;
    }

    /** Bounds the work on pairs. Values far out are left out: they pair with next to nothing. */
    private static Sample thinned(Sample sample, double unit) {
        if (sample.distinct() <= MOST_DISTINCT) {
            return sample;
        }
        double median = sample.quantile(0.5);
        Sample bulk = sample.within(median - FARTHEST * unit, median + FARTHEST * unit);
        return new Bins(Grid.even(bulk.min(), bulk.max(), MOST_DISTINCT)).add(bulk).toSample(x -> x);
    }

    private static double interquartileRange(Sample sample) {
        return sample.quantile(0.75) - sample.quantile(0.25);
    }

    private OptionalDouble solve() {
        double ratio = functional(4, 1.24 * Math.pow(size, -1.0 / 7)) / -functional(6, 1.23 * Math.pow(size, -1.0 / 9));
        double pilotFactor = 1.357 * Math.pow(ratio, 1.0 / 7);
        UnivariateFunction equation = h -> Math.pow(
            2 * Math.sqrt(Math.PI) * size * functional(4, pilotFactor * Math.pow(h, 5.0 / 7)), -0.2) - h;
        double upper = 1.144 * Math.pow(size, -0.2);
        double lower = upper / 10;
        for (int widening = 0; widening <= MOST_WIDENINGS && ratio > 0; widening++) {
            if (equation.value(lower) * equation.value(upper) <= 0) {
                return OptionalDouble.of(new BrentSolver(1e-9).solve(200, equation, lower, upper));
            }
            upper *= widening % 2 == 0 ? 1.2 : 1;
            lower /= widening % 2 == 0 ? 1 : 1.2;
        }
        return OptionalDouble.empty();
    }

    /** The estimate of ∫ f f⁽ʳ⁾, for r = 4 or 6, with a pilot bandwidth. */
    private double functional(int order, double pilot) {
        double sum = 0;
        for (int bin = 0; bin < Math.min(pairs.length, 9 * pilot * BINS_PER_UNIT); bin++) {
            if (pairs[bin] > 0) {
                double z = bin / (BINS_PER_UNIT * pilot);
                double square = z * z;
                double hermite = order == 4 ? (square - 6) * square + 3 : ((square - 15) * square + 45) * square - 15;
                sum += pairs[bin] * hermite * Math.exp(-square / 2);
            }
        }
        return sum / (size * (size - 1) * Math.pow(pilot, order + 1) * Math.sqrt(2 * Math.PI));
    }
}
