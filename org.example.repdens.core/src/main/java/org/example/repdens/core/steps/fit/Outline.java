package org.example.repdens.core.steps.fit;

import java.util.Optional;

import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.steps.compact.CompactDistribution;

/** What is kept of an estimate in place of the group's values, without which it cannot be made again. Immutable. */
public final class Outline {
    /** The band is kept where the cdf has log odds from −6 to 6, which is 99.5% of the mass, in halves. */
    private static final int BAND_POINTS = 25;
    private static final double BAND_SPACING = 0.5;

    private final CompactDistribution curve;
    private final float[] band;
    private final double[] limits;
    private final String cautions;

    /** The arrays are as {@link #bandRatios()} and {@link #limits()} give them, and are not copied. */
    public Outline(CompactDistribution curve, float[] band, double[] limits, String cautions) {
        if (band.length != 0 && band.length != 2 * BAND_POINTS || limits.length % 2 != 0) {
            throw new IllegalArgumentException("Not an outline.");
        }
        this.curve = curve;
        this.band = band;
        this.limits = limits;
        this.cautions = cautions;
    }

    static Outline of(GroupSummary summary) {
        FittedDensity fit = summary.fit();
        return new Outline(CompactDistribution.of(fit),
            summary.uncertainty().map(known -> bandRatios(fit, known)).orElse(new float[0]), new double[0],
            summary.cautions().reasons());
    }

    private static float[] bandRatios(FittedDensity fit, Uncertainty uncertainty) {
        float[] ratios = new float[2 * BAND_POINTS];
        for (int i = 0; i < BAND_POINTS; i++) {
            double x = fit.quantile(1 / (1 + Math.exp(BAND_SPACING * (BAND_POINTS / 2 - i))));
            double density = fit.density(x);
            Interval interval = uncertainty.density(x);
            ratios[2 * i] = density > 0 ? (float) (interval.lower() / density) : 1;
            ratios[2 * i + 1] = density > 0 ? (float) Math.min(Float.MAX_VALUE, interval.upper() / density) : 1;
        }
        return ratios;
    }

    public CompactDistribution curve() {
        return curve;
    }

    /** The band around the density at x, close enough for a picture. Empty without intervals, and in the far tails. */
    public Optional<Interval> band(double x) {
        double place = Math.log(curve.cumulativeProbability(x) / curve.survivalProbability(x)) / BAND_SPACING
            + BAND_POINTS / 2;
        if (band.length == 0 || !(place >= 0 && place < BAND_POINTS - 1)) {
            return Optional.empty();
        }
        int at = 2 * (int) place;
        double share = place % 1;
        double density = curve.density(x);
        return Optional.of(new Interval(density * ((1 - share) * band[at] + share * band[at + 2]),
            density * ((1 - share) * band[at + 1] + share * band[at + 3])));
    }

    /** The band's lower and upper limit over the density, point after point. */
    public float[] bandRatios() {
        return band.clone();
    }

    /** From formats without a summary: the two limits of each quantile, return level and chance. Else empty. */
    public double[] limits() {
        return limits.clone();
    }

    /** As {@link Estimate#cautions()}. */
    public String cautions() {
        return cautions;
    }
}
