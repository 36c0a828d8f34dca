package org.example.repdens.core.training.likelihood;

import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/**
 * The objective at some parameters, and the M step from there. The objective is the log evidence of all values, with
 * each group's θ integrated out, and the mean m and the factors W too, by Laplace's method.
 */
final class Maximization {
    /** A step raises the mean log density by at most this, plus half of what it lies below its peak. */
    private static final double MOST_RISE = 2;
    /** Beside the information of one value per group and coordinate: makes a constraint of the gauge. */
    private static final double GAUGE_STIFFNESS = 1e6;
    /** In a round, E's amplitude changes by at most this factor. */
    private static final double MOST_CHANGE = 3;

    private final Parameters parameters;
    private final Basis basis;
    private final Expectation sums;
    private final double groups;
    private final double[] masses;
    private final double[][] information;
    private final Belief mean;
    private final List<Belief> factors;
    private double gaugeVolume;

    Maximization(Parameters parameters, Expectation sums) {
        this.parameters = parameters;
        basis = parameters.basis();
        this.sums = sums;
        groups = sums.groups();
        masses = basis.masses(sums.law().typical());
        information = Matrices.positivePart(sums.information(), Matrices.diagonalOf(sums.information()));
        mean = Belief.of(parameters.meanVariances(), withGauge());
        factors = beliefsIn(parameters);
    }

    private List<Belief> beliefsIn(Parameters these) {
        return IntStream.range(0, these.factors().length)
            .mapToObj(k -> Belief.of(these.factorVariances(k), information)).toList();
    }

    /**
     * Shifting or stretching the mean shape, and all groups the other way, changes nothing. So the mean shape keeps its
     * E t where groups have a level, and its E t² where they have a spread.
     */
    private double[][] withGauge() {
        double[][] stiffened = Matrices.copy(information);
        double[] variances = parameters.meanVariances();
        for (int fixed = basis.lead(); fixed < basis.lead() + basis.frame().placement(); fixed++) {
            double[] weighted = Vectors.product(basis.values(fixed), masses);
            double expected = Vectors.dot(basis.values(fixed), masses);
            double[] slopes = new double[basis.size()];
            for (int i = basis.lead(); i < slopes.length; i++) {
                slopes[i] = Vectors.dot(weighted, basis.values(i)) - expected * Vectors.dot(masses, basis.values(i));
            }
            Matrices.addOuter(stiffened, GAUGE_STIFFNESS * groups, slopes);
            gaugeVolume += Math.log(GAUGE_STIFFNESS * groups * Vectors.dot(Vectors.product(slopes, slopes), variances))
                / 2;
        }
        return stiffened;
    }

    /** In nats. */
    double objective() {
        double sum = sums.logEvidence() + mean.logPrior(parameters.mean()) + gaugeVolume
            + parameters.ofMean().logPrior() + parameters.ofFactors().logPrior()
            + Parameters.OWN_SHAPE_LIFT
                * (Math.log(parameters.ownShape()) - parameters.ownShape() / Parameters.USUAL_OWN_SHAPE);
        for (int k = 0; k < factors.size(); k++) {
            sum += factors.get(k).logPrior(parameters.factors()[k]);
        }
        return sum;
    }

    Parameters parameters() {
        return parameters;
    }

    Expectation sums() {
        return sums;
    }

    double[][] meanCovariance() {
        return mean.covariance();
    }

    /** What the factors' own uncertainty adds to the covariance of a new group. */
    double[][] factorCovariance() {
        double[][] sum = new double[basis.size()][basis.size()];
        factors.forEach(factor -> Matrices.addScaled(sum, 1, factor.covariance()));
        return sum;
    }

    /** From equivalent parameters to better ones, with the rise that the data's information promises. */
    record Step(Parameters from, Parameters to, double gain) { }

    /** Newton's method for the mean, and Fisher's scoring for the covariance. */
    Step step() {
        Parameters from = parameters.rotated();
        double[] meanStep = mean.step(from.mean(), sums.gradient());
        Vectors.scale(meanStep, trusted(meanStep));
        double[] newMean = from.mean().clone();
        Vectors.addScaled(newMean, 1, meanStep);

        double[][] slope = covarianceSlope(meanStep);
        double[][] overshoot = new double[basis.size()][basis.size()];
        Matrices.addScaled(overshoot, -1, slope);
        overshoot = Matrices.positivePart(overshoot, Matrices.diagonalOf(information));
        double gain = Matrices.quadratic(information, meanStep) / 2;
        double[][] newFactors = new double[factors.size()][];
        for (int k = 0; k < newFactors.length; k++) {
            newFactors[k] = movedFactor(from.factors()[k], from.factorVariances(k), slope, overshoot);
            double[] change = newFactors[k].clone();
            Vectors.addScaled(change, -1, from.factors()[k]);
            gain += Math.abs(Vectors.dot(change, Matrices.times(slope, from.factors()[k]))) / 2;
        }
        return new Step(from, new Parameters(basis, newMean, newFactors, movedOwnShape(slope),
            from.ofMean().updated(new double[][] {newMean}, new double[][] {mean.decided()}),
            from.ofFactors().updated(newFactors, beliefsIn(from).stream().map(Belief::decided)
                .toArray(double[][]::new)), from.levelVariance(), from.values()), gain);
    }

    /** Where there is no mass the information is nil, and Newton's step knows no limit. */
    private double trusted(double[] step) {
        double[] change = basis.tabulate(basis.coefficientsOf(step));
        double average = Vectors.dot(change, masses);
        double peak = Vectors.max(masses);
        double share = 1;
        for (int i = 0; i < change.length; i++) {
            double allowed = MOST_RISE + Math.log(peak / Math.max(Double.MIN_NORMAL, masses[i])) / 2;
            share = Math.min(share, allowed / Math.max(allowed, change[i] - average));
        }
        for (int i = Math.min(1, basis.frame().placement()); i < basis.lead(); i++) {
            share = Math.min(share, MOST_RISE / Math.max(MOST_RISE, Math.abs(step[i])));
        }
        return share;
    }

    /** B − A once the mean has moved, with what m and W have taken of the groups' variation put back (as in REML). */
    private double[][] covarianceSlope(double[] meanStep) {
        double[][] slope = Matrices.copy(sums.squares());
        Matrices.addScaled(slope, -1, sums.information());
        double[] left = sums.gradient().clone();
        Vectors.addScaled(left, -1, Matrices.times(information, meanStep));
        Matrices.addOuter(slope, -1 / groups, sums.gradient());
        Matrices.addOuter(slope, 1 / groups, left);
        double[][] unsure = factorCovariance();
        Matrices.addScaled(unsure, 1, mean.covariance());
        for (Expectation.SizeClass part : sums.classes()) {
            Matrices.addScaled(slope, 1.0 / Math.max(1, part.groups()), Matrices.sandwich(part.information(), unsure));
        }
        return slope;
    }

    private double[] movedFactor(double[] factor, double[] variances, double[][] slope, double[][] overshoot) {
        // Twice the information, because each covariance between two factors can be changed through either.
        double[][] curvature = Matrices.copy(overshoot);
        for (Expectation.SizeClass part : sums.classes()) {
            double reliability = Matrices.quadratic(part.information(), factor) / Math.max(1, part.groups());
            Matrices.addScaled(curvature, 2 * Math.max(0, reliability), part.information());
        }
        double[] step = Belief.of(variances, curvature).step(factor, Matrices.times(slope, factor));
        // As the data see it, a factor at most doubles.
        double room = Matrices.quadratic(information, factor) + 1;
        double[] moved = factor.clone();
        Vectors.addScaled(moved, Math.min(1, Math.sqrt(room / Math.max(room, Matrices.quadratic(information, step)))),
            step);
        return moved;
    }

    private double movedOwnShape(double[][] slope) {
        double[] own = parameters.ownVariances();
        double gradient = Parameters.OWN_SHAPE_LIFT * (1 - parameters.ownShape() / Parameters.USUAL_OWN_SHAPE)
            + Vectors.dot(own, Matrices.diagonalOf(slope)) / 2;
        double curvature = Parameters.OWN_SHAPE_LIFT;
        for (Expectation.SizeClass part : sums.classes()) {
            for (int i = 0; i < own.length; i++) {
                double[] row = part.information()[i];
                // Twice the information again: the factors answer to the same variance.
                curvature += own[i] * Vectors.dot(own, Vectors.product(row, row)) / Math.max(1, part.groups());
            }
        }
        return parameters.ownShape() * Math.max(1 / MOST_CHANGE, Math.min(MOST_CHANGE, 1 + gradient / curvature));
    }
}
