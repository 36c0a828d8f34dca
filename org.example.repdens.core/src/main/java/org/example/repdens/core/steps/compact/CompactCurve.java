package org.example.repdens.core.steps.compact;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.compact.LogOddsSpline.Knot;

/**
 * A continuous distribution, with a pile at zero where the family has one. The spline is of the continuous part, on
 * an axis that moves the family's bounds to infinity, where the log odds then run straight.
 */
final class CompactCurve extends CompactDistribution {
    private static final int POINTS = 200;

    private final double centre;
    private final double spread;
    private final double pile;

    CompactCurve(DensityFamily family, double centre, double spread, double pile, float[] spline) {
        super(family, spline);
        this.centre = centre;
        this.spread = spread;
        this.pile = pile;
    }

    static CompactCurve approximating(Density density) {
        DensityFamily family = density.family();
        double pile = family.hasZeros() ? density.probability(0) : 0;
        double negative = pile > 0 ? density.cumulativeProbability(0) - pile : 0;
        double[] starts = new double[FIRST_HEIGHTS.length];
        Arrays.setAll(starts, i -> {
            double below = (1 - pile) * LogOddsSpline.chance(FIRST_HEIGHTS[i]);
            return opened(family, density.quantile(Math.min(1, below < negative ? below : below + pile)));
        });
        int middle = starts.length / 2;
        double centre = Double.isFinite(starts[middle]) ? starts[middle] : 0;
        double width = starts[middle + 1] - starts[middle - 1];
        double spread = width > 0 && Double.isFinite(width) ? width : 1;
        Arrays.setAll(starts, i -> i == middle ? 0 : (starts[i] - centre) / spread);
        CompactCurve frame = new CompactCurve(family, centre, spread, pile, new float[0]);
        return new CompactCurve(family, centre, spread, pile,
            KnotSearch.spline(position -> frame.knot(density, position), starts, position -> (float) position));
    }

    private Knot knot(Density density, double position) {
        double value = valueAt(position);
        // At zero itself, the density would be the pile's.
        double x = value == 0 && pile > 0 ? Double.MIN_NORMAL : value;
        double below = density.cumulativeProbability(x) - (x >= 0 ? pile : 0);
        double above = density.survivalProbability(x) - (x < 0 ? pile : 0);
        double slope = density.density(x) * (1 / below + 1 / above) / stretch(x);
        return new Knot(position, LogOddsSpline.logOdds(below, above),
            slope > 0 && slope < Float.MAX_VALUE ? slope : 0);
    }

    private static double opened(DensityFamily family, double x) {
        double lower = family.lowestPossible();
        double upper = family.highestPossible();
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return x;
        }
        return (Double.isInfinite(lower) ? 0 : Math.log(Math.max(0, x - lower)))
            - (Double.isInfinite(upper) ? 0 : Math.log(Math.max(0, upper - x)));
    }

    private double valueAt(double position) {
        double lower = family.lowestPossible();
        double upper = family.highestPossible();
        double open = centre + spread * position;
        if (Double.isInfinite(lower)) {
            return Double.isInfinite(upper) ? open : upper - Math.exp(-open);
        }
        return Double.isInfinite(upper) ? lower + Math.exp(open)
            : Math.min(upper, lower + (upper - lower) * LogOddsSpline.chance(open));
    }

    /** The derivative of the position by x. */
    private double stretch(double x) {
        double lower = family.lowestPossible();
        double upper = family.highestPossible();
        return (Double.isInfinite(lower) && Double.isInfinite(upper) ? 1 : 1 / (x - lower) + 1 / (upper - x)) / spread;
    }

    private Knot at(double x) {
        double position = (opened(family, x) - centre) / spread;
        return Double.isInfinite(position) ? new Knot(position, position, 0) : LogOddsSpline.at(spline, position);
    }

    @Override
    public double density(double x) {
        if (x == 0 && pile > 0) {
            return pile;
        }
        if (x < family.lowestPossible() || x > family.highestPossible()) {
            return 0;
        }
        // A bound itself has no position, so it gets the density at the outermost knot.
        double inside = x == family.lowestPossible() ? valueAt(spline[0])
            : x == family.highestPossible() ? valueAt(spline[spline.length - LogOddsSpline.PER_KNOT]) : x;
        Knot here = at(inside);
        double tail = LogOddsSpline.chance(-Math.abs(here.height()));
        return tail > 0 ? (1 - pile) * tail * (1 - tail) * here.slope() * stretch(inside) : 0;
    }

    @Override
    public double probability(double x) {
        return x == 0 ? pile : 0;
    }

    @Override
    public double cumulativeProbability(double x) {
        return (1 - pile) * LogOddsSpline.chance(at(x).height()) + (x >= 0 ? pile : 0);
    }

    @Override
    public double survivalProbability(double x) {
        return (1 - pile) * LogOddsSpline.chance(-at(x).height()) + (x < 0 ? pile : 0);
    }

    @Override
    public double quantile(double probability) {
        double below = probability;
        double above = 1 - probability;
        if (pile > 0) {
            double upToZero = cumulativeProbability(0);
            if (probability > upToZero) {
                below -= pile;
            } else if (probability >= upToZero - pile) {
                return 0;
            } else {
                above -= pile;
            }
        }
        return valueAt(LogOddsSpline.positionOf(spline, LogOddsSpline.logOdds(below, above)));
    }

    @Override
    public double[] points() {
        Scale scale = family.range().scale();
        double reach = LogOddsSpline.logOdds(1 - UNSHOWN, UNSHOWN);
        double from = scale.toWorking(valueAt(LogOddsSpline.positionOf(spline, -reach)));
        double to = scale.toWorking(valueAt(LogOddsSpline.positionOf(spline, reach)));
        return DoubleStream.concat(pile > 0 ? DoubleStream.of(0) : DoubleStream.empty(),
            IntStream.range(0, POINTS).mapToDouble(i -> scale.toUser(from + (to - from) * i / (POINTS - 1))))
            .sorted().distinct().toArray();
    }

    @Override
    public double[] frame() {
        return new double[] {centre, spread, pile};
    }
}
