package org.example.repdens.core.model;

import java.util.Arrays;

import org.example.repdens.core.data.Grid;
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

    /** A blur that changes the total mass by less than this is exact enough to second order, and needs no draws. */
    private static final double SLIGHT_BLUR = 0.05;
    /** Gauss and Hermite's five points and weights, for a standard normal ζ. */
    private static final double[] SCORES = {-2.856970013872806, -1.355626179974266, 0, 1.355626179974266,
        2.856970013872806};
    private static final double[] WEIGHTS = {0.011257411327721, 0.222075922005613, 0.533333333333333,
        0.222075922005613, 0.011257411327721};

    private final Law law;
    private final Solver solver;
    private final Splines.Table table;
    private final FormTable functions;
    private final double[] widths;
    private final double[] heights;
    /** Made when first needed. */
    private double[][] standard;

    public Predictive(Law law, Solver solver) {
        this.law = law;
        this.solver = solver;
        table = law.splines().curveTable();
        functions = new FormTable(law, table);
        widths = Grid.of(table.u()).weights();
        heights = new double[widths.length];
    }

    /** The continuous part's density of x, and the chance of a zero. */
    public record Result(Curve curve, double zeros) { }

    public Result of(Posterior posterior) {
        double[] base = law.member(posterior.base()).coefficients();
        double[] meanShift = posterior.meanShift();
        double[] blur = blur(posterior, base);
        double[] common = shape(law.moved(base, meanShift), blur);
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        double widest = 0;
        double level = 0;
        double square = 0;
        double formVariance = 0;
        int firstShape = law.lead() - law.placement();
        double origin = law.level(posterior.base());
        for (Posterior.Node node : posterior.nodes()) {
            double spread = spread(node);
            first = Math.min(first, node.level() + spread * law.splines().lowerU());
            last = Math.max(last, node.level() + spread * law.splines().upperU());
            widest = Math.max(widest, spread);
            level += node.weight() * (node.level() - origin);
            square += node.weight() * ((node.level() - origin) * (node.level() - origin) + spread * spread);
            for (int k = firstShape; k < meanShift.length; k++) {
                formVariance += node.weight() * (node.shift()[k] - meanShift[k]) * (node.shift()[k] - meanShift[k]);
            }
        }
        Mixture mixture = new Mixture(law, first, last, origin + level, Math.sqrt(square - level * level));
        double zeros = 0;
        for (Posterior.Node node : posterior.nodes()) {
            double zerosHere = law.frame().recording().zeros() ? zeros(posterior, base, node) : 0;
            zeros += node.weight() * zerosHere;
            mixture.add(node.weight() * (1 - zerosHere),
                formVariance > NEGLIGIBLE_VARIANCE ? shape(law.moved(base, node.shift()), blur) : common,
                node.level(), spread(node));
        }
        return new Result(mixture.curve(widest), zeros);
    }

    /** Where the level is so unsure that its nodes lie far apart, each is widened to hide the gap. */
    private static double spread(Posterior.Node node) {
        return Math.max(Math.exp(node.logSpread()), node.gap() / Solver.SMOOTH_GAP);
    }

    private static double zeros(Posterior posterior, double[] base, Posterior.Node node) {
        double deviation = Math.sqrt(posterior.formCovariance()[0][0]);
        double chance = 0;
        for (int i = 0; i < SCORES.length; i++) {
            chance += WEIGHTS[i] * Odds.probability(base[Splines.SIZE] + node.shift()[0] + SCORES[i] * deviation);
        }
        return chance;
    }

    private double[] shape(double[] coefficients, double[] blur) {
        double[] logs = law.splines().shape(coefficients);
        Vectors.addScaled(logs, 1, blur);
        return logs;
    }

    /** What averaging over the form adds to the log density of u. It is taken to be the same at every placement. */
    private double[] blur(Posterior posterior, double[] base) {
        double[] middle = posterior.nodes().get(0).shift();
        double[] logs = law.splines().shape(law.moved(base, middle));
        double[] masses = new double[widths.length];
        Vectors.massesBelow(logs, Vectors.max(logs), widths, masses);
        functions.centre(masses);
        double[] blur = functions.variance(posterior.formCovariance());
        Vectors.scale(blur, 0.5);
        double top = Vectors.max(blur);
        Vectors.expBelow(blur, top, heights);
        return top + Math.log(Vectors.dot(heights, masses)) < SLIGHT_BLUR ? blur : drawnBlur(posterior, logs, masses);
    }

    /** Draws are weighed by the exact posterior: the normal law alone would raise tails that the values rule out. */
    private double[] drawnBlur(Posterior posterior, double[] logs, double[] masses) {
        int form = law.loadings().length;
        if (standard == null) {
            standard = NormalPoints.of(Math.max(law.placement() == 0 ? UNALIGNED_PAIRS : PAIRS, 2 * form), form);
        }
        Cholesky root = Cholesky.of(posterior.formCovariance());
        double[][] shifts = Arrays.stream(standard).map(root::timesLower).toArray(double[][]::new);
        double[] logWeights = new double[shifts.length];
        Arrays.setAll(logWeights, r -> logPosterior(posterior, shifts[r]) + Vectors.dot(standard[r], standard[r]) / 2);
        double top = Vectors.max(logWeights);
        double[] sums = new double[widths.length];
        for (int r = 0; r < shifts.length; r++) {
            double[] drawn = functions.change(shifts[r]);
            Vectors.addScaled(drawn, 1, logs);
            Vectors.expBelow(drawn, Vectors.max(drawn), heights);
            Vectors.addScaled(sums, Math.exp(logWeights[r] - top) / Vectors.dot(heights, widths), heights);
        }
        Arrays.setAll(sums, i -> Math.log(sums[i] * widths[i] / masses[i]));
        return sums;
    }

    /** At the base's placement, with the form so far from its mean there; but for a constant. */
    private double logPosterior(Posterior posterior, double[] shift) {
        double[] theta = posterior.base().clone();
        for (int k = 0; k < shift.length; k++) {
            theta[law.placement() + k] += posterior.nodes().get(0).shift()[k] + shift[k];
        }
        double logLikelihood = solver.logLikelihood(posterior.observed(), theta);
        Vectors.addScaled(theta, -1, posterior.prior().centre());
        return logLikelihood - Matrices.quadratic(posterior.prior().precision(), theta) / 2;
    }
}
