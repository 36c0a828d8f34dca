package org.example.repdens.cli.study;

import java.util.Arrays;
import java.util.Optional;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.numeric.LogPartition;
import org.example.repdens.core.numeric.Newton;
import org.example.repdens.core.numeric.Vectors;

/**
 * Loader's local likelihood density on a bounded range, with the documented defaults of locfit. Around a point the log
 * density is the quadratic P that maximises Σ W(u) P(u) − n ∫ W(u) exp P(u), where W is the tricube weight in a window
 * that reaches to the nearest 70% of the values. It is fitted at the ends of a few cells, with cubics between them
 * and straight lines beyond.
 */
final class LocalLikelihood {
    private static final int NEAREST_PERCENT = 70;
    /** A cell is halved while it is longer than this share of the reach at either end. */
    private static final double LONGEST_CELL = 0.8;
    /** The cells reach a bound that is within this share of the values' span, and else end at the last value. */
    private static final double NEAR_BOUND = 0.2;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(48);
    private static final double SETTLED = 1e-8;

    /** The fit at x: its window's reach, and the log density with its slope, which are NaN if there is no maximum. */
    private record Local(double x, double reach, double height, double slope) {
        double tangent(double at) {
            return height + slope * (at - x);
        }
    }

    private LocalLikelihood() {
    }

    /** The normalised log density at the grid's points; empty if some window has too few values for a quadratic. */
    static Optional<double[]> logDensity(Sample sample, Grid grid) {
        double least = sample.value(0);
        double greatest = sample.value(sample.distinct() - 1);
        double near = NEAR_BOUND * (greatest - least);
        Local first = fit(least - grid.lower() < near ? grid.lower() : least, sample, grid);
        Local last = fit(grid.upper() - greatest < near ? grid.upper() : greatest, sample, grid);
        double[] logs = Arrays.stream(grid.points()).map(x -> (x < first.x ? first : last).tangent(x)).toArray();
        fill(logs, first, last, sample, grid);
        return Arrays.stream(logs).allMatch(Double::isFinite) ? Optional.of(grid.normalizeLog(logs)) : Optional.empty();
    }

    private static void fill(double[] logs, Local left, Local right, Sample sample, Grid grid) {
        double length = right.x - left.x;
        if (Double.isFinite(left.height + right.height) && length > LONGEST_CELL * Math.min(left.reach, right.reach)) {
            Local middle = fit(left.x + length / 2, sample, grid);
            fill(logs, left, middle, sample, grid);
            fill(logs, middle, right, sample, grid);
            return;
        }
        for (int i = grid.cell(left.x); i < logs.length && grid.point(i) <= right.x; i++) {
            double t = (grid.point(i) - left.x) / length;
            if (t >= 0) {
                logs[i] = left.height + t * t * (3 - 2 * t) * (right.height - left.height)
                    + length * t * (1 - t) * ((1 - t) * left.slope - t * right.slope);
            }
        }
    }

    private static Local fit(double x, Sample sample, Grid range) {
        double reach = reach(x, sample);
        double total = 0;
        double[] moments = new double[2];
        int inside = 0;
        for (int i = 0; i < sample.distinct(); i++) {
            double u = (sample.value(i) - x) / reach;
            if (Math.abs(u) < 1) {
                double weight = sample.count(i) * tricube(u);
                total += weight;
                moments[0] += weight * u;
                moments[1] += weight * u * u;
                inside++;
            }
        }
        if (inside < 2) {
            return new Local(x, reach, Double.NaN, Double.NaN);
        }
        Vectors.scale(moments, 1 / total);
        LogPartition window = window(Math.max(-1, (range.lower() - x) / reach),
            Math.min(1, (range.upper() - x) / reach));
        // The quadratic's constant has a closed form, and its other two coefficients match the window's moments.
        double[] best = new Moments(window, moments).maximum();
        window.moveTo(best, best.length);
        return new Local(x, reach, Math.log(total / (sample.size() * reach)) - window.value(), best[0] / reach);
    }

    /** The distance to the farthest of the nearest values. */
    private static double reach(double x, Sample sample) {
        int low = 0;
        int high = sample.distinct() - 1;
        double spare = sample.size() - sample.size() * NEAREST_PERCENT / 100;
        while (true) {
            int farthest = x - sample.value(low) > sample.value(high) - x ? low++ : high--;
            spare -= sample.count(farthest);
            if (spare < 0 || low > high) {
                return Math.abs(sample.value(farthest) - x);
            }
        }
    }

    private static LogPartition window(double from, double to) {
        double half = (to - from) / 2;
        double[] points = new double[RULE.getNumberOfPoints()];
        double[] weights = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = from + half * (1 + RULE.getPoint(i));
            weights[i] = half * RULE.getWeight(i) * tricube(points[i]);
        }
        return new LogPartition(new double[points.length], weights,
            new double[][] {points, Vectors.product(points, points)});
    }

    private static double tricube(double u) {
        double rest = 1 - Math.abs(u * u * u);
        return rest * rest * rest;
    }

    /** The likelihood of the quadratic's slope and bend, given the weighted means of u and u². */
    private record Moments(LogPartition window, double[] observed) implements Newton.Objective {
        /** NaN if the search fails. */
        double[] maximum() {
            Newton newton = new Newton(observed.length);
            moveTo(new double[observed.length], observed.length);
            return newton.maximize(this, observed.length) < SETTLED ? newton.solution()
                : new double[] {Double.NaN, Double.NaN};
        }

        @Override
        public void moveTo(double[] at, int size) {
            window.moveTo(at, size);
        }

        @Override
        public double value(double[] at, int size) {
            return Vectors.dot(at, observed, size) - window.value();
        }

        @Override
        public void differentiate(double[] at, int size, double[] gradient, double[][] hessian) {
            window.differentiate(size);
            for (int k = 0; k < size; k++) {
                gradient[k] = observed[k] - window.mean(k);
                for (int j = 0; j < size; j++) {
                    hessian[k][j] = window.covariance(Math.max(k, j), Math.min(k, j));
                }
            }
        }

        @Override
        public boolean isLast(double[] step, int size, double gain) {
            return gain < SETTLED;
        }
    }
}
