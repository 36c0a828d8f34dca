package org.example.repdens.core.training.likelihood;

import java.util.Arrays;

import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Vectors;

/**
 * Finds a group's posterior mode by Newton's method, and there takes its log likelihood as the quadratic
 * {@code linear'θ − θ' information θ / 2}. Mutable, so one per thread.
 */
final class Laplace {
    private static final int MAX_STEPS = 100;
    private static final int BAND = Splines.BAND;

    private final Basis basis;
    private final int size;
    private final double[] offset;
    private final double[] weights;
    private final double[] logs;
    private final double[] masses;
    private final double[] splineCoefficients;
    private final double[] splineMeans;
    private final double[] products;
    private final double[][] byColumn;
    private final double[][] halfway;
    private final double[] means;
    private final double[][] information;
    private final double[][] curvature;
    private final double[] linear;
    private final double[] gradient;
    private final double[] step;
    private final double[] trial;
    private final double[] deviation;
    private final Cholesky factor;

    Laplace(Basis basis) {
        this.basis = basis;
        size = basis.size();
        int columns = basis.splines().columns();
        offset = basis.offset();
        weights = basis.grid().weights();
        logs = new double[weights.length];
        masses = new double[weights.length];
        splineCoefficients = new double[columns];
        splineMeans = new double[columns];
        products = new double[BAND * columns];
        byColumn = new double[columns][size];
        for (int c = 0; c < columns; c++) {
            for (int j = 0; j < size; j++) {
                byColumn[c][j] = basis.coefficients(j)[c];
            }
        }
        halfway = new double[size][columns];
        means = new double[size];
        information = new double[size][size];
        curvature = new double[size][size];
        linear = new double[size];
        gradient = new double[size];
        step = new double[size];
        trial = new double[size];
        deviation = new double[size];
        factor = new Cholesky(size);
    }

    /** Moves the group's mode until a full step gains less than the tolerance, in nats. */
    void expand(GroupState group, Prior prior, double tolerance) {
        double[] mode = group.mode();
        double value = logPosterior(group, prior, mode);
        for (int round = 0; round < MAX_STEPS; round++) {
            differentiate(group, prior);
            double gain = Vectors.dot(gradient, step);
            double length = 1;
            double reached = tryStep(group, prior, length);
            while (!(reached >= value + 0.1 * length * gain - 1e-9 * group.size()) && length > 1e-12) {
                length /= 3;
                reached = tryStep(group, prior, length);
            }
            if (length <= 1e-12) {
                return;
            }
            System.arraycopy(trial, 0, mode, 0, size);
            value = reached;
            if (length == 1 && gain < 2 * tolerance) {
                return;
            }
        }
    }

    private double tryStep(GroupState group, Prior prior, double length) {
        for (int j = 0; j < size; j++) {
            trial[j] = group.mode()[j] + length * step[j];
        }
        return logPosterior(group, prior, trial);
    }

    /** But for a constant. Leaves the density's masses, and θ less the prior's mean, for the derivatives. */
    double logPosterior(GroupState group, Prior prior, double[] theta) {
        for (int c = 0; c < byColumn.length; c++) {
            splineCoefficients[c] = Vectors.dot(byColumn[c], theta);
        }
        basis.splines().tabulate(splineCoefficients, logs);
        Vectors.addScaled(logs, 1, offset);
        double top = Vectors.max(logs);
        double total = Vectors.massesBelow(logs, top, weights, masses);
        double penalty = 0;
        for (int j = 0; j < size; j++) {
            deviation[j] = theta[j] - prior.mean()[j];
        }
        for (int j = 0; j < size; j++) {
            penalty += deviation[j] * Vectors.dot(prior.precision()[j], deviation);
        }
        return Vectors.dot(theta, group.totals()) - group.size() * (top + Math.log(total)) - penalty / 2;
    }

    private void differentiate(GroupState group, Prior prior) {
        basis.splines().sumProducts(masses, products);
        // At each point the columns add up to one, so the products' row sums are the columns' means.
        Arrays.fill(splineCoefficients, 1);
        timesProducts(splineCoefficients, splineMeans);
        for (int j = 0; j < size; j++) {
            means[j] = Vectors.dot(basis.coefficients(j), splineMeans);
            timesProducts(basis.coefficients(j), halfway[j]);
            for (int k = 0; k <= j; k++) {
                double covariance = Vectors.dot(halfway[j], basis.coefficients(k)) - means[j] * means[k];
                information[j][k] = group.size() * covariance;
                information[k][j] = information[j][k];
                curvature[j][k] = information[j][k] + prior.precision()[j][k];
            }
        }
        for (int j = 0; j < size; j++) {
            double score = group.totals()[j] - group.size() * means[j];
            linear[j] = score + Vectors.dot(information[j], group.mode());
            gradient[j] = score - Vectors.dot(prior.precision()[j], deviation);
            step[j] = gradient[j];
        }
        factor.factor(curvature, size);
        factor.solve(step);
    }

    private void timesProducts(double[] vector, double[] target) {
        for (int c = 0; c < vector.length; c++) {
            target[c] = products[BAND * c] * vector[c];
        }
        for (int d = 1; d < BAND; d++) {
            for (int c = 0; c + d < vector.length; c++) {
                double product = products[BAND * c + d];
                target[c] += product * vector[c + d];
                target[c + d] += product * vector[c];
            }
        }
    }

    double[][] information() {
        return information;
    }

    double[] linear() {
        return linear;
    }

    /** Turns independent standard normal numbers into a deviation from the mode under the posterior. */
    void correlate(double[] noise) {
        factor.solveUpper(noise);
    }
}
