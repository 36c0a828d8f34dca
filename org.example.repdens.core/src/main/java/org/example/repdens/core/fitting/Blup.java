package org.example.repdens.core.fitting;

import org.example.repdens.core.family.MomentPrior;
import org.example.repdens.core.numeric.Cholesky;

/** BLUP's moment coordinates: τ̄ + Σ_τ (Σ_φ / N + Σ_τ)⁻¹ (φ̄ − τ̄). Mutable, so one per thread. */
final class Blup {
    private final Cholesky factor;
    private final double[][] variance;
    private final double[] deviation;
    private final double[] shrunk;

    Blup(int capacity) {
        factor = new Cholesky(capacity);
        variance = new double[capacity][capacity];
        deviation = new double[capacity];
        shrunk = new double[capacity];
    }

    /** From the mean of φ over so many values. The result is overwritten by the next call. */
    double[] shrink(MomentPrior prior, double[] mean, double values) {
        int size = prior.size();
        for (int k = 0; k < size; k++) {
            deviation[k] = mean[k] - prior.mean(k);
            for (int j = 0; j <= k; j++) {
                variance[k][j] = prior.within(k, j) / values + prior.between(k, j);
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
