package org.example.repdens.core.model;

import java.util.Arrays;

import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/**
 * A group's log likelihood in the level a, the log spread s and the coefficients, with its derivatives. A point adds
 * its log density and an interval its log integral; the normalising constant is the interval between the bounds,
 * taken away once for each observation. Mutable, so one per thread.
 */
final class Likelihood {
    private static final int PILE = Splines.SIZE;
    private static final int ALL = Splines.COEFFICIENTS;

    /** In a and s, after {@link #differentiate}. */
    final double[] placementGradient = new double[2];
    final double[][] placementInformation = new double[2][2];
    /** Between a or s, and the coefficients. */
    final double[][] crossInformation = new double[2][ALL];
    final double[] gradient = new double[ALL];
    final double[][] information = new double[ALL][ALL];

    private final Splines splines;
    private final Region region;
    private final Splines.Point point;
    private final double lowerEnd;
    private final double upperEnd;
    /** Whether the normalising constant depends on the placement, which moves the bounds. */
    private final boolean truncated;
    private final double[] values = new double[Splines.BAND];
    /** What of the gradient in the coefficients, and of the value, is the same at every placement. */
    private final double[] fixedGradient = new double[ALL];
    private double fixedValue;
    private Observed observed;
    private double[] c;

    Likelihood(Frame frame, Splines splines) {
        this.splines = splines;
        region = new Region(splines);
        point = splines.new Point();
        lowerEnd = frame.lowerEnd();
        upperEnd = frame.upperEnd();
        truncated = frame.placement() > 0 && (Double.isFinite(lowerEnd) || Double.isFinite(upperEnd));
    }

    void set(Observed group, double[] coefficients) {
        observed = group;
        c = coefficients;
        region.setCoefficients(c);
        Arrays.fill(fixedGradient, 0);
        fixedValue = observed.logJacobian;
        if (!truncated) {
            fixedValue -= observed.weight * region.moveTo(lowerEnd, upperEnd, true);
            region.addMean(-observed.weight, fixedGradient);
        }
        if (hasPile()) {
            fixedValue += observed.piled * Odds.logProbability(c[PILE])
                + observed.unpiled * Odds.logProbability(-c[PILE]);
            fixedGradient[PILE] = observed.piled - observed.size() * Odds.probability(c[PILE]);
        }
    }

    boolean isResolved() {
        return region.isResolved();
    }

    private boolean hasPile() {
        return c[PILE] > Law.NO_PILE;
    }

    /** In the user's unit. Also writes the gradient in the coefficients into the target. */
    double value(double a, double s, double[] target) {
        System.arraycopy(fixedGradient, 0, target, 0, ALL);
        double perSpread = Math.exp(-s);
        double sum = fixedValue - observed.pointWeight * s;
        for (int i = 0; i < observed.points.length; i++) {
            double u = (observed.points[i] - a) * perSpread;
            double t = splines.toT(u);
            int first = splines.evaluate(t, values, 0);
            sum += observed.pointWeights[i] * (splines.tail(u, t) + Splines.dot(values, 0, c, first));
            Splines.addScaled(target, first, observed.pointWeights[i], values, 0);
        }
        for (int i = truncated ? -1 : 0; i < observed.from.length; i++) {
            sum += weight(i) * region.moveTo((from(i) - a) * perSpread, (to(i) - a) * perSpread, false);
            region.addMean(weight(i), target);
        }
        return sum;
    }

    /** The interval with the index −1 is that between the bounds. */
    private double from(int interval) {
        return interval < 0 ? lowerEnd : observed.from[interval];
    }

    private double to(int interval) {
        return interval < 0 ? upperEnd : observed.to[interval];
    }

    private double weight(int interval) {
        return interval < 0 ? -observed.weight : observed.intervalWeights[interval];
    }

    /**
     * Fills in the gradients and the negative second derivatives. As if the intervals were points, the information on
     * the coefficients is never negative.
     */
    void differentiate(double a, double s, boolean asIfPoints) {
        double perSpread = Math.exp(-s);
        clear();
        placementGradient[1] = -observed.pointWeight;
        for (int i = 0; i < observed.points.length; i++) {
            double u = (observed.points[i] - a) * perSpread;
            double weight = observed.pointWeights[i];
            point.moveTo(u, c);
            addPlacement(u, perSpread, weight * point.slope, weight * point.bend);
            Splines.addScaled(gradient, point.first, weight, point.values, 0);
            Splines.addScaled(crossInformation[0], point.first, weight * perSpread, point.slopes, 0);
            Splines.addScaled(crossInformation[1], point.first, weight * u, point.slopes, 0);
        }
        for (int i = -1; i < observed.from.length; i++) {
            double start = (from(i) - a) * perSpread;
            double end = (to(i) - a) * perSpread;
            double logMass = region.moveTo(start, end, true);
            double[] mean = region.mean();
            Vectors.addScaled(gradient, weight(i), mean);
            if (i < 0 || !asIfPoints) {
                region.addCovariance(-weight(i), mean, information);
            }
            double atStart = addEnd(start, -1, logMass, weight(i), perSpread, mean);
            double atEnd = addEnd(end, 1, logMass, weight(i), perSpread, mean);
            double byLevel = (atStart + atEnd) * perSpread;
            double bySpread = (atStart == 0 ? 0 : atStart * start) + (atEnd == 0 ? 0 : atEnd * end);
            placementInformation[0][0] += weight(i) * byLevel * byLevel;
            placementInformation[1][0] += weight(i) * byLevel * bySpread;
            placementInformation[1][1] += weight(i) * bySpread * bySpread;
        }
        if (hasPile()) {
            gradient[PILE] = fixedGradient[PILE];
            information[PILE][PILE] = observed.size() * Odds.probability(c[PILE]) * Odds.probability(-c[PILE]);
        }
        Matrices.mirror(placementInformation);
        Matrices.mirror(information);
    }

    private void clear() {
        Arrays.fill(gradient, 0);
        for (int k = 0; k < 2; k++) {
            placementGradient[k] = 0;
            Arrays.fill(placementInformation[k], 0);
            Arrays.fill(crossInformation[k], 0);
        }
        for (double[] row : information) {
            Arrays.fill(row, 0);
        }
    }

    /** The chain rule, for a term with these derivatives in u = (x − a) exp(−s). */
    private void addPlacement(double u, double perSpread, double slope, double bend) {
        placementGradient[0] -= slope * perSpread;
        placementGradient[1] -= slope * u;
        placementInformation[0][0] -= bend * perSpread * perSpread;
        placementInformation[1][0] -= (slope + u * bend) * perSpread;
        placementInformation[1][1] -= (slope + u * bend) * u;
    }

    /** Adds what one end of an interval contributes, and gives the slope of the log integral in that end. */
    private double addEnd(double u, int side, double logMass, double weight, double perSpread, double[] mean) {
        if (Double.isInfinite(u)) {
            return 0;
        }
        point.moveTo(u, c);
        double slope = side * Math.exp(point.log - logMass);
        addPlacement(u, perSpread, weight * slope, weight * slope * point.slope);
        for (int k = 0; k < 2; k++) {
            double factor = weight * slope * (k == 0 ? perSpread : u);
            Splines.addScaled(crossInformation[k], point.first, factor, point.values, 0);
            Vectors.addScaled(crossInformation[k], -factor, mean);
        }
        return slope;
    }

    /**
     * How far the gradient's mean lies from its value at the mode, for coefficients with this posterior covariance:
     * the term that makes Laplace's approximation right for small groups.
     */
    double[] skew(double a, double s, double[][] covariance) {
        double perSpread = Math.exp(-s);
        double[] skew = new double[ALL];
        for (int i = -1; i < observed.from.length; i++) {
            region.moveTo((from(i) - a) * perSpread, (to(i) - a) * perSpread, true);
            region.addSkew(weight(i) / 2, covariance, skew);
        }
        if (hasPile()) {
            skew[PILE] = -information[PILE][PILE] * (1 - 2 * Odds.probability(c[PILE])) * covariance[PILE][PILE] / 2;
        }
        return skew;
    }
}
