package org.example.repdens.core.steps.compact;

import java.util.Arrays;

import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.observation.Smooth;
import org.example.repdens.core.steps.compact.LogOddsSpline.Knot;

/**
 * A smooth distribution as a spline, on an axis that moves its bounds to infinity, where the log odds then run
 * straight.
 *
 * @param lower like upper, infinite where there is no bound
 * @param centre like spread, places the spline on that axis
 */
record CompactCurve(double lower, double upper, double centre, double spread, float[] spline) implements Smooth {
    /** The log odds of the first knots. The outermost are a chance of about one in a billion. */
    private static final double[] FIRST_HEIGHTS = {-21, -14.5, -8, -3, 0, 3, 8, 14.5, 21};

    static CompactCurve approximating(Smooth exact, double lower, double upper) {
        CompactCurve bare = new CompactCurve(lower, upper, 0, 1, new float[0]);
        double[] starts = Arrays.stream(FIRST_HEIGHTS).map(exact::quantile).map(bare::position).toArray();
        int middle = starts.length / 2;
        double centre = Double.isFinite(starts[middle]) ? starts[middle] : 0;
        double width = starts[middle + 1] - starts[middle - 1];
        double spread = width > 0 && Double.isFinite(width) ? width : 1;
        Arrays.setAll(starts, i -> i == middle ? 0 : (starts[i] - centre) / spread);
        CompactCurve axis = new CompactCurve(lower, upper, centre, spread, new float[0]);
        return new CompactCurve(lower, upper, centre, spread,
            KnotSearch.spline(position -> axis.knot(exact, position), starts));
    }

    private Knot knot(Smooth exact, double position) {
        double x = valueAt(position);
        double height = exact.logOdds(x);
        double slope = Math.exp(exact.logDensity(x) - logSpan(height)) / stretch(x);
        return new Knot(position, Math.max(-LogOddsSpline.CERTAIN, Math.min(LogOddsSpline.CERTAIN, height)),
            slope > 0 && slope < Float.MAX_VALUE ? slope : 0);
    }

    /** The log of the chance's derivative by its log odds. */
    private static double logSpan(double logOdds) {
        return 2 * Odds.logProbability(Math.abs(logOdds)) - Math.abs(logOdds);
    }

    private double position(double x) {
        double open = Double.isInfinite(lower) && Double.isInfinite(upper) ? x
            : (Double.isInfinite(lower) ? 0 : Math.log(Math.max(0, x - lower)))
            - (Double.isInfinite(upper) ? 0 : Math.log(Math.max(0, upper - x)));
        return (open - centre) / spread;
    }

    private double valueAt(double position) {
        double open = centre + spread * position;
        if (Double.isInfinite(lower)) {
            return Double.isInfinite(upper) ? open : upper - Math.exp(-open);
        }
        return Double.isInfinite(upper) ? lower + Math.exp(open)
            : Math.min(upper, lower + (upper - lower) * Odds.probability(open));
    }

    /** The derivative of the position by x. */
    private double stretch(double x) {
        return (Double.isInfinite(lower) && Double.isInfinite(upper) ? 1 : 1 / (x - lower) + 1 / (upper - x)) / spread;
    }

    @Override
    public double logOdds(double hidden) {
        double position = position(hidden);
        return Double.isInfinite(position) ? position : LogOddsSpline.at(spline, position).height();
    }

    @Override
    public double quantile(double logOdds) {
        return valueAt(Double.isInfinite(logOdds) ? logOdds : LogOddsSpline.positionOf(spline, logOdds));
    }

    @Override
    public double logDensity(double hidden) {
        // A bound itself has no position, so it gets the density at the outermost knot.
        double x = hidden <= lower ? valueAt(spline[0])
            : hidden >= upper ? valueAt(spline[spline.length - LogOddsSpline.PER_KNOT]) : hidden;
        Knot here = LogOddsSpline.at(spline, position(x));
        return logSpan(here.height()) + Math.log(here.slope() * stretch(x));
    }
}
