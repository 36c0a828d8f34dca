package org.example.repdens.core.training.logspline;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealVector;

/**
 * The most likely density whose log is a natural cubic spline with fixed knots. Its parameters are the spline's
 * heights at all knots but the first, which stays at zero because normalising removes any constant.
 */
final class SplineDensity {
    private static final int MAX_ITERATIONS = 60;
    private static final double GAIN_AT_CONVERGENCE = 1e-13;
    private static final double SHORTEST_STEP = 1e-9;
    private static final double SMALLEST_PIVOT = 1e-14;

    private final BinnedSample data;
    private final double[] knots;
    private final double[][] basis;
    private final double[][] jumps;
    private RealVector heights;
    private double[] logDensity;
    /** The probability of each grid point, and the basis less its mean under them. */
    private double[] mass;
    private double[][] centred;
    private DecompositionSolver information;

    private SplineDensity(BinnedSample data, double[] knots) {
        this.data = data;
        this.knots = knots;
        basis = new double[knots.length - 1][];
        jumps = new double[knots.length][basis.length];
        for (int j = 0; j < basis.length; j++) {
            double[] unit = new double[knots.length];
            unit[j + 1] = 1;
            NaturalSpline cardinal = new NaturalSpline(knots, unit);
            basis[j] = cardinal.at(data.points());
            double[] ownJumps = cardinal.jumps();
            for (int knot = 0; knot < knots.length; knot++) {
                jumps[knot][j] = ownJumps[knot];
            }
        }
    }

    /** Empty if the likelihood has no maximum that Newton's method finds. */
    static Optional<SplineDensity> fit(BinnedSample data, double[] knots) {
        return fit(data, knots, new double[knots.length]);
    }

    private static Optional<SplineDensity> fit(BinnedSample data, double[] knots, double[] start) {
        SplineDensity density = new SplineDensity(data, knots);
        RealVector warm = new ArrayRealVector(start, 1, start.length - 1).mapSubtract(start[0]);
        // The uniform density has log likelihood zero: a start below that is no help.
        boolean helps = data.mean(density.logDensityFor(warm)) > 0;
        try {
            return density.maximize(helps ? warm : warm.mapMultiply(0)) ? Optional.of(density) : Optional.empty();
        } catch (NonPositiveDefiniteMatrixException e) {
            return Optional.empty();
        }
    }

    private boolean maximize(RealVector start) {
        heights = start;
        logDensity = logDensityFor(heights);
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            updateMoments();
            RealVector score = new ArrayRealVector(Arrays.stream(centred).mapToDouble(data::mean).toArray(), false);
            RealVector step = information.solve(score);
            if (step.dotProduct(score) < GAIN_AT_CONVERGENCE) {
                return true;
            }
            if (!climb(step)) {
                return false;
            }
        }
        return false;
    }

    private boolean climb(RealVector step) {
        double current = data.mean(logDensity);
        for (double length = 1; length > SHORTEST_STEP; length /= 2) {
            RealVector next = heights.combine(1, length, step);
            double[] nextDensity = logDensityFor(next);
            if (data.mean(nextDensity) >= current - GAIN_AT_CONVERGENCE) {
                heights = next;
                logDensity = nextDensity;
                return true;
            }
        }
        return false;
    }

    private double[] logDensityFor(RealVector coefficients) {
        double[] sum = new double[data.points().length];
        for (int j = 0; j < basis.length; j++) {
            double coefficient = coefficients.getEntry(j);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += coefficient * basis[j][i];
            }
        }
        return data.grid().normalizeLog(sum);
    }

    private void updateMoments() {
        mass = new double[logDensity.length];
        Arrays.setAll(mass, i -> data.grid().weight(i) * Math.exp(logDensity[i]));
        centred = Arrays.stream(basis).map(this::centre).toArray(double[][]::new);
        double[][] covariance = new double[basis.length][basis.length];
        for (int j = 0; j < basis.length; j++) {
            for (int k = 0; k <= j; k++) {
                covariance[j][k] = expectProduct(centred[j], centred[k]);
                covariance[k][j] = covariance[j][k];
            }
        }
        information = new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false), 0, SMALLEST_PIVOT)
            .getSolver();
    }

    private double[] centre(double[] function) {
        double mean = 0;
        for (int i = 0; i < mass.length; i++) {
            mean += mass[i] * function[i];
        }
        double[] shifted = new double[function.length];
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = function[i] - mean;
        }
        return shifted;
    }

    private double expectProduct(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < mass.length; i++) {
            sum += mass[i] * left[i] * right[i];
        }
        return sum;
    }

    double[] knots() {
        return knots.clone();
    }

    /** On the range from 0 to 1. */
    double[] logDensity() {
        return logDensity.clone();
    }

    double bic() {
        return -2 * data.size() * data.mean(logDensity) + Math.log(data.size()) * basis.length;
    }

    /** Rao's score statistic, per observation, for a new knot between the knot at the index and the next. */
    double rao(int index, double knot) {
        double[] added = centre(
            new NaturalSpline(new double[] {knots[index], knot, knots[index + 1]}, new double[] {0, 1, 0})
                .at(data.points()));
        RealVector shared = new ArrayRealVector(
            Arrays.stream(centred).mapToDouble(old -> expectProduct(old, added)).toArray(), false);
        double variance = expectProduct(added, added);
        double unexplained = variance - shared.dotProduct(information.solve(shared));
        double score = data.mean(added) - shared.dotProduct(information.solve(
            new ArrayRealVector(Arrays.stream(centred).mapToDouble(data::mean).toArray(), false)));
        return unexplained > 1e-13 * variance ? score * score / unexplained : 0;
    }

    Optional<SplineDensity> withKnot(double knot) {
        double[] more = Arrays.copyOf(knots, knots.length + 1);
        more[knots.length] = knot;
        Arrays.sort(more);
        return fit(data, more, spline(heights).at(more));
    }

    /** Refits without the knot whose Wald statistic is least. */
    Optional<SplineDensity> withoutWeakestKnot() {
        int weakest = 0;
        double least = Double.POSITIVE_INFINITY;
        RealVector start = heights;
        for (int index = 0; index < knots.length; index++) {
            RealVector constraint = new ArrayRealVector(jumps[index], false);
            RealVector direction = information.solve(constraint);
            double jump = constraint.dotProduct(heights);
            double multiplier = jump / constraint.dotProduct(direction);
            if (jump * multiplier < least) {
                least = jump * multiplier;
                weakest = index;
                start = heights.combine(1, -multiplier, direction);
            }
        }
        int dropped = weakest;
        double[] fewer = IntStream.range(0, knots.length).filter(i -> i != dropped).mapToDouble(i -> knots[i])
            .toArray();
        return fit(data, fewer, spline(start).at(fewer));
    }

    private NaturalSpline spline(RealVector coefficients) {
        return new NaturalSpline(knots, new ArrayRealVector(1).append(coefficients).toArray());
    }
}
