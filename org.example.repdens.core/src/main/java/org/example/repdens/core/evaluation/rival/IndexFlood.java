package org.example.repdens.core.evaluation.rival;

import java.util.List;
import java.util.Optional;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;

/**
 * The hydrologists' standard for positive values: a group's mean times one GEV growth curve for all groups, which
 * matches their L-moment ratios averaged by size (Hosking and Wallis, Regional Frequency Analysis, chapter 6).
 *
 * @param growth the distribution of a value over its group's mean
 */
public record IndexFlood(GevFit growth) implements Forecaster {
    /** Hosking's k is the negative of the shape. Below −1 there is no mean. */
    private static final double LEAST_K = -0.95;
    private static final double MOST_K = 3;
    /** Closer to zero, the formulas lose their digits. */
    private static final double NEARLY_ZERO = 1e-6;

    /** @throws InputException if no GEV has the groups' L-moments */
    public static IndexFlood train(List<Sample> samples) {
        double variation = 0;
        double skewness = 0;
        double total = 0;
        for (Sample sample : samples) {
            if (sample.distinct() > 1 && sample.weight() >= 3) {
                double[] moments = weightedMoments(sample);
                double second = 2 * moments[1] - moments[0];
                variation += sample.weight() * second / moments[0];
                skewness += sample.weight() * (6 * moments[2] - 6 * moments[1] + moments[0]) / second;
                total += sample.weight();
            }
        }
        double wanted = skewness / total;
        if (!(wanted < skewness(LEAST_K) && wanted > skewness(MOST_K))) {
            throw new InputException("No GEV distribution is as skewed as the groups.");
        }
        double k = awayFromZero(new BrentSolver(1e-10).solve(200, each -> skewness(each) - wanted, LEAST_K, MOST_K));
        double gamma = Gamma.gamma(1 + k);
        double scale = variation / total * k / ((1 - Math.pow(2, -k)) * gamma);
        return new IndexFlood(new GevFit(1 + scale * (gamma - 1) / k, scale, -k));
    }

    private static double awayFromZero(double k) {
        return Math.abs(k) < NEARLY_ZERO ? NEARLY_ZERO : k;
    }

    private static double skewness(double k) {
        return 2 * (1 - Math.pow(3, -awayFromZero(k))) / (1 - Math.pow(2, -awayFromZero(k))) - 3;
    }

    /** The unbiased probability-weighted moments b₀, b₁ and b₂. Sums over a value's ranks are binomial coefficients. */
    private static double[] weightedMoments(Sample sample) {
        double[] moments = new double[3];
        double rank = 0;
        for (int i = 0; i < sample.distinct(); i++) {
            for (int order = 0; order < moments.length; order++) {
                moments[order] += sample.value(i)
                    * (choose(rank + sample.count(i), order + 1) - choose(rank, order + 1))
                    / ((order + 1) * choose(sample.weight(), order + 1));
            }
            rank += sample.count(i);
        }
        return moments;
    }

    private static double choose(double count, int taken) {
        return taken == 0 ? 1 : choose(count, taken - 1) * (count - taken + 1) / taken;
    }

    @Override
    public Optional<GevFit> fit(Sample sample, Traits traits) {
        return Optional.of(sample).filter(known -> known.distinct() > 0).map(Sample::mean)
            .map(mean -> new GevFit(mean * growth.location(), mean * growth.scale(), growth.shape()));
    }
}
