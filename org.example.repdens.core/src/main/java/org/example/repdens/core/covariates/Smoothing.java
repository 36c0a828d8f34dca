package org.example.repdens.core.covariates;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Vectors;

/**
 * Chooses the blocks' prior variances, by MacKay's steps (Bayesian interpolation, 1992) up the evidence times a weak
 * prior of their own, {@code (1 + variance * weight / breadth)^(-caution / 2)}. The evidence alone keeps a third of all
 * useless blocks, and their harm adds up. With the prior a line is kept only if its squared t value passes
 * {@code 1 + caution}, and the caution grows with the number of terms.
 */
final class Smoothing {
    /** Bounds on a variance times the total weight. From the floor a term that matters returns in a few steps. */
    private static final double FLOOR = 1e-3;
    private static final double CEILING = 1e11;
    private static final double REOPENING = 100;
    private static final int HALVINGS = 2;
    /** Below these a number of parameters, and a relative change of the evidence, are rounding. */
    private static final double NO_FREEDOM = 1e-12;
    private static final double NO_CHANGE = 1e-12;

    private final double weight;
    private final double caution;
    private final double[] breadths;

    /** @param weight the observations' total */
    Smoothing(Design design, double weight) {
        this.weight = weight;
        caution = Math.log(Math.max(1, design.basis().terms().size())) / 2;
        breadths = design.breadths();
    }

    double[] all(double variance) {
        return Arrays.stream(breadths).map(breadth -> bounded(variance)).toArray();
    }

    double[] step(Equations.Solution from) {
        return IntStream.range(0, breadths.length).mapToDouble(block -> {
            double size = from.priors()[block] * weight / breadths[block];
            return step(from.squares(block), from.freedom(block) + caution * size / (1 + size));
        }).toArray();
    }

    /**
     * Raises the variances that have vanished, as far as the weights have changed since: a term that was lost in the
     * noise may stand out now, and near zero its prior would hold it down.
     */
    double[] reopened(double[] priors, Smoothing before) {
        double change = Math.log(weight / before.weight);
        return IntStream.range(0, priors.length).mapToDouble(block -> Math.max(priors[block],
            bounded(REOPENING * change * change * breadths[block] / weight))).toArray();
    }

    double step(double squares, double freedom) {
        return bounded(freedom > NO_FREEDOM ? squares / freedom : 0);
    }

    /** One step from the start, shortened if it would go down. */
    Equations.Solution climb(Equations equations, double[] start) {
        Equations.Solution from = equations.solve(start);
        double least = from.evidence() + logPrior(start) - NO_CHANGE * (1 + Math.abs(from.evidence()));
        double[] priors = step(from);
        for (int halving = 0; halving <= HALVINGS; halving++) {
            Equations.Solution to = equations.solve(priors);
            if (to.evidence() + logPrior(priors) >= least) {
                return to;
            }
            priors = Arrays.stream(Vectors.product(priors, start)).map(Math::sqrt).toArray();
        }
        return from;
    }

    double logPrior(double[] priors) {
        return -caution / 2 * IntStream.range(0, priors.length)
            .mapToDouble(block -> Math.log1p(priors[block] * weight / breadths[block])).sum();
    }

    private double bounded(double variance) {
        return Math.max(FLOOR / weight, Math.min(CEILING / weight, variance));
    }
}
