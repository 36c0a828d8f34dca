package org.example.repdens.core.steps.total;

import org.example.repdens.core.numeric.Vectors;

/**
 * A distribution as a few dozen lumps, each with its mass, mean and variance. Sums keep all three, so that neither a
 * long tail nor many terms wear them down, and a lump without variance stays one exact value. The arrays are never
 * changed.
 *
 * @param atOrigin the chance of exactly zero, which no lump takes in
 * @param means rising
 */
record Lumps(double atOrigin, double[] masses, double[] means, double[] variances) {
    int size() {
        return masses.length;
    }

    double mean() {
        return Vectors.dot(masses, means);
    }

    double variance() {
        double mean = mean();
        double sum = atOrigin * mean * mean;
        for (int i = 0; i < size(); i++) {
            sum += masses[i] * (variances[i] + (means[i] - mean) * (means[i] - mean));
        }
        return sum;
    }

    /** To within a lump. */
    double median() {
        double passed = 0;
        for (int i = 0; i < size(); i++) {
            if (means[i] > 0 && passed + atOrigin >= 0.5) {
                return 0;
            }
            passed += masses[i];
            if (passed + (means[i] > 0 ? atOrigin : 0) >= 0.5) {
                return means[i];
            }
        }
        return 0;
    }

    /** Half the distance between the quartiles of the lumps; if one lump holds both, the standard deviation. */
    double spread() {
        double spread = (meanAt(0.75) - meanAt(0.25)) / 2;
        return spread > 0 ? spread : Math.sqrt(variance());
    }

    private double meanAt(double share) {
        double left = share * (1 - atOrigin);
        for (int i = 0; i < size(); i++) {
            left -= masses[i];
            if (left <= 0) {
                return means[i];
            }
        }
        return 0;
    }
}
