package org.example.repdens.core.model;

import java.util.Arrays;

import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/** The law of one group's θ: normal, but for the level's own law. Immutable. */
public final class Prior {
    /**
     * The laws of level and spread are normal out to so many standard deviations, and beyond that fall as a power. So
     * a group's own values win over the others', and one group in two thousand ordinary ones is touched at all.
     */
    private static final double NORMAL_CORE = 3.5;
    /** Times 1 / n, the variance of a normal sample's median, and twice that of the log of its quartiles' distance. */
    private static final double MEDIAN_NOISE = Math.PI / 2;
    private static final double SPREAD_NOISE = 2.7;

    private final double[] centre;
    private final double[][] covariance;
    private final double[][] precision;
    private final double logHeight;
    private final boolean definite;
    /** For level and spread, what the power tail adds to twice the log evidence's slope in their variance. */
    private final double[] pull;
    private final LevelLaw levels;

    public Prior(double[] centre, double[][] covariance, LevelLaw levels) {
        this(centre, covariance, levels, 0, new double[2]);
    }

    private Prior(double[] centre, double[][] covariance, LevelLaw levels, double logFactor, double[] pull) {
        this.levels = levels;
        this.centre = centre;
        this.covariance = covariance;
        this.pull = pull;
        Cholesky factor = Cholesky.of(covariance);
        precision = new double[centre.length][centre.length];
        factor.invert(precision);
        logHeight = logFactor - factor.logDeterminant() / 2;
        definite = factor.isDefinite();
    }

    private Prior(double[] centre, Prior other) {
        this.centre = centre;
        covariance = other.covariance;
        precision = other.precision;
        logHeight = other.logHeight;
        definite = other.definite;
        pull = other.pull;
        levels = other.levels;
    }

    public Prior movedTo(double[] newCentre) {
        return new Prior(newCentre, this);
    }

    /** Also widened by the covariance of the new centre's error. */
    Prior movedTo(double[] newCentre, double[][] unsure) {
        double[][] widened = Matrices.copy(covariance);
        Matrices.addScaled(widened, 1, unsure);
        return new Prior(newCentre, widened, levels.widened(unsure[0][0]));
    }

    /** Adds each draw's normal log density, but for a constant. There is an array of draws for each entry of θ. */
    void addLogDensities(double[][] thetas, double[] logs) {
        double[] linear = Matrices.times(precision, centre);
        double[] row = new double[logs.length];
        for (int k = 0; k < thetas.length; k++) {
            Arrays.fill(row, linear[k]);
            for (int j = 0; j <= k; j++) {
                Vectors.addScaled(row, j == k ? -precision[k][k] / 2 : -precision[k][j], thetas[j]);
            }
            Vectors.addProduct(logs, 1, row, thetas[k]);
        }
    }

    /** Of the normal law with its power tails, but for the root of 2π. */
    public static double logDensityOfLevel(double level, double variance) {
        double core = NORMAL_CORE * NORMAL_CORE;
        double square = level * level / variance;
        return -(Math.log(variance) + (square < core ? square : core * (1 + Math.log(square / core)))) / 2;
    }

    public LevelLaw levels() {
        return levels;
    }

    public double[] centre() {
        return centre;
    }

    public double[][] covariance() {
        return covariance;
    }

    double[][] precision() {
        return precision;
    }

    /** The log density at the centre, but for the powers of 2π. */
    double logHeight() {
        return logHeight;
    }

    public boolean isDefinite() {
        return definite;
    }

    double pull(int coordinate) {
        return pull[coordinate];
    }

    /** A group's own rough estimate of an entry of θ less the centre's, its variance, and a factor on that. */
    private record Own(double offset, double noise, double stretch) { }

    /** This prior, widened if the group lies in the power tail, and a start for the search of its mode. */
    record Adapted(Prior prior, double[] start) { }

    Adapted adaptTo(Observed observed, Law law) {
        double[] start = centre.clone();
        double[][] widened = covariance;
        double[] pulls = new double[2];
        double logFactor = 0;
        for (int k = law.placement() - 1; k >= 0; k--) {
            Own own = k == 0 ? ownLevel(observed, law, start) : ownSpread(observed, law);
            double total = covariance[k][k] + own.noise * own.stretch * own.stretch;
            double extra = Math.max(0, own.offset * own.offset / (NORMAL_CORE * NORMAL_CORE) - total);
            if (extra > 0) {
                widened = Matrices.copy(widened);
                widened[k][k] += extra;
                logFactor -= (NORMAL_CORE * NORMAL_CORE - 1) / 2 * Math.log1p(extra / total);
                pulls[k] = (NORMAL_CORE * NORMAL_CORE - 1) * (1 / total - 1 / (total + extra));
            }
            start[k] += own.offset * widened[k][k] / (widened[k][k] + own.noise);
        }
        return new Adapted(widened == covariance ? this : new Prior(centre, widened, levels, logFactor, pulls), start);
    }

    private Own ownSpread(Observed observed, Law law) {
        if (!(observed.exactWeight > 1) || observed.isCensored()) {
            return new Own(0, 1, 1);
        }
        double own = observed.spread;
        for (int i = 0; i < observed.from.length; i++) {
            // Rounding hides a spread of up to a third of the step.
            double width = observed.to[i] - observed.from[i];
            own = observed.from[i] <= observed.median && observed.median <= observed.to[i]
                ? Math.max(own, Math.min(width, law.frame().spread()) / 3) : own;
        }
        return new Own(Math.log(own) - law.logSpread(centre), SPREAD_NOISE / (observed.exactWeight - 1), 1);
    }

    private Own ownLevel(Observed observed, Law law, double[] start) {
        double spread = Math.exp(law.logSpread(start));
        double middle = law.typical().quantile(0.5, 0.5);
        double expected = law.level(centre) + spread * middle;
        double own = observed.median;
        if (Double.isNaN(own)) {
            own = expected;
            for (int i = 0; i < observed.from.length; i++) {
                own = Math.max(observed.from[i], Math.min(observed.to[i], own));
            }
        }
        double offset = (own - expected) / spread;
        double size = observed.exactWeight > 0 ? observed.exactWeight : observed.weight;
        // In a long tail a far value says less about the level than its distance suggests.
        double score = Odds.normalScore(law.typical().below(middle + offset), law.typical().above(middle + offset));
        double stretch = Math.abs(score) > 1 ? Math.max(1, offset / score) : 1;
        return new Own(own - expected, spread * spread / Math.max(1, size / MEDIAN_NOISE), stretch);
    }
}
