package org.example.repdens.core.family;

import java.util.Arrays;

import org.example.repdens.core.InputException;
import org.example.repdens.core.model.Distribution;
import org.example.repdens.core.model.GridDensity;
import org.example.repdens.core.text.Words;

/** One distribution in a family, in the user's unit. Immutable. */
public class Density {
    private final DensityFamily family;
    private final double[] parameters;
    private final Distribution distribution;

    protected Density(DensityFamily family, double[] naturalParameters) {
        this(family, naturalParameters, family.member(naturalParameters));
    }

    /** For the core's own estimates. */
    protected Density(DensityFamily family, double[] naturalParameters, Distribution distribution) {
        this.family = family;
        parameters = naturalParameters.clone();
        this.distribution = distribution;
    }

    public final DensityFamily family() {
        return family;
    }

    /** θ, one for each component in use. Of a predictive estimate, which is no member, it is the posterior mean. */
    public final double[] naturalParameters() {
        return parameters.clone();
    }

    /**
     * At a pile, or on coarse steps, it is the probability over the step's width; at a shared pile, the probability.
     */
    public final double density(double x) {
        return Math.exp(logDensity(x));
    }

    /** Finite wherever the family allows a value, and minus infinity elsewhere. */
    public final double logDensity(double x) {
        return distribution.logDensity(x);
    }

    /** P(X = x): above zero at piles, and at the steps to which values are rounded. */
    public final double probability(double x) {
        return distribution.probability(x);
    }

    /** For the core's own steps; not part of the API. */
    public final Distribution distribution() {
        return distribution;
    }

    /** Rising points, in the user's unit, at which to draw or tabulate this density. */
    public final double[] points() {
        return distribution.points();
    }

    /** The density at {@link DensityFamily#points()}. */
    public final double[] densities() {
        return distribution instanceof GridDensity onGrid ? onGrid.densities()
            : Arrays.stream(family.points()).map(this::density).toArray();
    }

    /** The density on the working scale at one of the family's points. */
    public final double workingDensityAt(int point) {
        return distribution instanceof GridDensity onGrid ? onGrid.workingDensityAt(point)
            : Math.exp(logDensity(family.point(point)) - family.spec().scale().logJacobian(family.grid().point(point)));
    }

    /** P(X ≤ x) at one of the family's points. */
    public final double cumulativeProbabilityAt(int point) {
        return distribution instanceof GridDensity onGrid ? onGrid.cumulativeProbabilityAt(point)
            : cumulativeProbability(family.point(point));
    }

    /** P(X > x) at one of the family's points. */
    public final double survivalProbabilityAt(int point) {
        return distribution instanceof GridDensity onGrid ? onGrid.survivalProbabilityAt(point)
            : survivalProbability(family.point(point));
    }

    /** P(X ≤ x). */
    public final double cumulativeProbability(double x) {
        return distribution.below(x);
    }

    /** P(X > x), from the upper tail's own sum. */
    public final double survivalProbability(double x) {
        return distribution.above(x);
    }

    /** The least x with P(X ≤ x) ≥ probability. */
    public final double quantile(double probability) {
        checkProbability(probability);
        return distribution.quantile(probability, 1 - probability);
    }

    /** The least x with P(X > x) ≤ probability. */
    public final double inverseSurvivalProbability(double probability) {
        checkProbability(probability);
        return distribution.quantile(1 - probability, probability);
    }

    /** The level that one value in {@code period} exceeds: the 1 − 1/period quantile. */
    public final double returnLevel(double period) {
        if (!(period > 1)) {
            throw new InputException("A return period must be above 1, not " + Words.exact(period) + ".");
        }
        return inverseSurvivalProbability(1 / period);
    }

    /** Whether the upper bound, not the data, decides the return level. Never so in an open tail. */
    public final boolean isLimitedByRange(double period) {
        return Double.isFinite(returnLevel(period)) && distribution.isLimitedByRange(1 / period);
    }

    private static void checkProbability(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new InputException("A probability must be from 0 to 1, not " + Words.exact(probability) + ".");
        }
    }

    /** In a predictive family, what lies further out than any of the values seen would counts as that far. */
    public final double mean() {
        return distribution.mean();
    }

    /** E max(X − x, 0), with far tails as in {@link #mean()}. */
    public final double excess(double x) {
        return distribution.excess(x);
    }

    /** P(from < X ≤ to). */
    public final double probabilityBetween(double from, double to) {
        return distribution.recorded().between(from, to);
    }

    /** With far tails as in {@link #mean()}. */
    public final double standardDeviation() {
        return distribution.standardDeviation();
    }
}
