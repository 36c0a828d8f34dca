package org.example.repdens.core.model;

import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.NormalPoints;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/**
 * The posterior predictive distribution: the average of all members, weighted by a group's posterior. Mutable, so one
 * per thread.
 */
public final class Predictive {
    /** Pairs of draws of the form. Where it also stands for level and spread, it varies more and needs more. */
    private static final int PAIRS = 16;
    private static final int UNALIGNED_PAIRS = 64;
    /** Changes of the log density whose variance is below this are not worth a table of their own. */
    private static final double NEGLIGIBLE_VARIANCE = 2e-3;

    private final Law law;
    private final Solver solver;
    private final Splines.Table table;
    private final double[][] standard;

    /** What averaging over the form adds to the log density of u, and to ζ. */
    private record Blur(double[] logs, double zeros) { }

    public Predictive(Law law, Solver solver) {
        this.law = law;
        this.solver = solver;
        table = law.splines().curveTable();
        int form = law.loadings().length;
        standard = NormalPoints.of(Math.max(law.placement() == 0 ? UNALIGNED_PAIRS : PAIRS, 2 * form), form);
    }

    /** The continuous part's density of x, and the chance of a zero. */
    public record Result(Curve curve, double zeros) { }

    public Result of(Posterior posterior) {
        double[] base = law.member(posterior.base()).coefficients();
        double[] meanShift = posterior.meanShift();
        Blur blur = blur(posterior, base);
        Curve common = shape(law.moved(base, meanShift), blur);
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        double widest = 0;
        double level = 0;
        double square = 0;
        double formVariance = 0;
        double origin = law.level(posterior.base());
        for (Posterior.Node node : posterior.nodes()) {
            double spread = spread(node);
            first = Math.min(first, node.level() + spread * common.first());
            last = Math.max(last, node.level() + spread * common.last());
            widest = Math.max(widest, spread);
            level += node.weight() * (node.level() - origin);
            square += node.weight() * ((node.level() - origin) * (node.level() - origin) + spread * spread);
            for (int k = 0; k < meanShift.length; k++) {
                formVariance += node.weight() * (node.shift()[k] - meanShift[k]) * (node.shift()[k] - meanShift[k]);
            }
        }
        Mixture mixture = new Mixture(law.frame(), common.size(), first, last, origin + level,
            Math.sqrt(square - level * level));
        double zeros = 0;
        for (Posterior.Node node : posterior.nodes()) {
            boolean own = formVariance > NEGLIGIBLE_VARIANCE;
            double[] coefficients = law.moved(base, own ? node.shift() : meanShift);
            double logOdds = coefficients[Splines.SIZE] + blur.zeros;
            zeros += node.weight() * Odds.probability(logOdds);
            mixture.add(node.weight() * Odds.probability(-logOdds), own ? shape(coefficients, blur) : common,
                node.level(), spread(node));
        }
        return new Result(mixture.curve(common, widest), zeros);
    }

    /** Where the level is so unsure that its nodes lie far apart, each is widened to hide the gap. */
    private static double spread(Posterior.Node node) {
        return Math.max(Math.exp(node.logSpread()), node.gap() / Solver.SMOOTH_GAP);
    }

    private Curve shape(double[] coefficients, Blur blur) {
        double[] logs = table.tabulate(coefficients, new double[table.u().length]);
        Vectors.addScaled(logs, 1, blur.logs);
        return law.splines().curveOf(logs);
    }

    /**
     * Draws of the form at the base's placement, weighed by the exact posterior: the normal law alone would raise far
     * tails that the group's values rule out.
     */
    private Blur blur(Posterior posterior, double[] base) {
        int placement = law.placement();
        double[] middle = posterior.nodes().get(0).shift();
        Cholesky root = Cholesky.of(posterior.formCovariance());
        double[] logWeights = new double[standard.length];
        double[][] draws = new double[standard.length][];
        for (int r = 0; r < standard.length; r++) {
            double[] shift = root.timesLower(standard[r]);
            Vectors.addScaled(shift, 1, middle);
            draws[r] = law.moved(base, shift);
            double[] theta = posterior.base().clone();
            for (int k = 0; k < shift.length; k++) {
                theta[placement + k] += shift[k];
            }
            logWeights[r] = solver.logLikelihood(posterior.observed(), theta);
            Vectors.addScaled(theta, -1, posterior.prior().centre());
            logWeights[r] += (Vectors.dot(standard[r], standard[r])
                - Matrices.quadratic(posterior.prior().precision(), theta)) / 2;
        }
        double top = Vectors.max(logWeights);
        double[] centre = law.moved(base, middle);
        Curve atCentre = law.splines().curve(centre);
        double[] ratios = new double[atCentre.size()];
        double[] logRatios = new double[ratios.length];
        double zeros = 0;
        double others = 0;
        for (int r = 0; r < draws.length; r++) {
            double weight = Math.exp(logWeights[r] - top);
            zeros += weight * Odds.probability(draws[r][Splines.SIZE]);
            weight *= Odds.probability(-draws[r][Splines.SIZE]);
            others += weight;
            Curve drawn = law.splines().curve(draws[r]);
            for (int i = 0; i < ratios.length; i++) {
                ratios[i] += weight * drawn.heightAt(i);
            }
        }
        for (int i = 0; i < ratios.length; i++) {
            logRatios[i] = Math.log(ratios[i] / atCentre.heightAt(i));
        }
        return new Blur(logRatios, zeros > 0 ? Math.log(zeros / others) - centre[Splines.SIZE] : 0);
    }
}
