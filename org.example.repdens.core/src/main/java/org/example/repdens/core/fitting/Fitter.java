package org.example.repdens.core.fitting;

import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.MomentPrior;
import org.example.repdens.core.fitting.Model.Statistic;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Vectors;

/** Fits one group after another with the same working memory. Mutable, so one per thread. */
public final class Fitter {
    private final Model model;
    private final Method method;
    /** Zero to choose by AIC. */
    private final int components;
    private final Newton newton;
    private final Cholesky factor;
    private final double[][] variance;
    private final double[] deviation;
    private final double[] shrunk;

    /** The outcome of one search. */
    record Estimate(double[] theta, double logLikelihood) {
        double aic() {
            return 2 * theta.length - 2 * logLikelihood;
        }
    }

    Fitter(Model model, Method method, int components) {
        this.model = model;
        this.method = method;
        this.components = components;
        newton = new Newton(model);
        factor = new Cholesky(model.size());
        variance = new double[model.size()][model.size()];
        deviation = new double[model.size()];
        shrunk = new double[model.size()];
    }

    /** The sample is in the user's unit; values outside the family's range count as its nearest end. */
    public FittedDensity fit(Sample sample) {
        return fit(sample, Traits.NONE);
    }

    /** See {@link Fitting#fit(Sample, Traits)}. */
    public FittedDensity fit(Sample sample, Traits traits) {
        if (sample.size() < 1) {
            throw new InputException("A group needs at least one value to be fitted.");
        }
        Statistic statistic = model.statistic(sample);
        Estimate estimate = estimate(statistic);
        boolean isPosteriorMode = method == Method.MAP && components == model.size();
        return new FittedDensity(model, method, statistic, estimate,
            isPosteriorMode ? Optional.of(newton.curvature()) : Optional.empty());
    }

    /**
     * For each distinct value of the sample, its log density when the group is fitted without one observation of it,
     * the choice of components included.
     */
    public double[] leaveOneOutLogDensities(Sample sample) {
        if (sample.size() < 2) {
            throw new InputException("Leaving one value out needs a group of at least two.");
        }
        Statistic whole = model.statistic(sample);
        double[] logDensities = new double[sample.distinct()];
        for (int i = 0; i < logDensities.length; i++) {
            double value = model.family().range().clamp(sample.value(i));
            logDensities[i] = model.family().density(estimate(model.without(whole, value)).theta()).logDensity(value);
        }
        return logDensities;
    }

    private Estimate estimate(Statistic statistic) {
        newton.restart();
        if (components > 0) {
            return estimate(statistic, components);
        }
        Estimate best = estimate(statistic, 1);
        for (int size = 2; size <= model.size(); size++) {
            Estimate next = estimate(statistic, size);
            if (!(next.aic() < best.aic())) {
                break;
            }
            best = next;
        }
        return best;
    }

    private Estimate estimate(Statistic statistic, int size) {
        if (method == Method.MAP) {
            newton.maximizeWithPrior(statistic.mean(), size, statistic.size());
        } else {
            newton.maximizeWithinLimits(method == Method.BLUP ? shrink(statistic, size) : statistic.mean(), size);
        }
        double[] theta = newton.solution();
        return new Estimate(theta,
            statistic.size() * (statistic.baseline() + Vectors.dot(theta, statistic.mean()) - newton.logPartition()));
    }

    /** BLUP's moment coordinates: τ̄ + Σ_τ (Σ_φ / N + Σ_τ)⁻¹ (φ̄ − τ̄). */
    private double[] shrink(Statistic statistic, int size) {
        MomentPrior prior = model.family().momentPrior(size);
        for (int k = 0; k < size; k++) {
            deviation[k] = statistic.mean()[k] - prior.mean(k);
            for (int j = 0; j <= k; j++) {
                variance[k][j] = prior.within(k, j) / statistic.size() + prior.between(k, j);
            }
        }
        factor.factor(variance, size);
        factor.solve(deviation);
        for (int k = 0; k < size; k++) {
            shrunk[k] = prior.mean(k);
            for (int j = 0; j < size; j++) {
                shrunk[k] += prior.between(k, j) * deviation[j];
            }
        }
        return shrunk;
    }
}
