package org.example.repdens.core.numeric;

import org.apache.commons.math3.primes.Primes;

/** Fixed points that stand for a standard normal law: evenly spread, in opposite pairs, with its exact covariance. */
public final class NormalPoints {
    private NormalPoints() {
    }

    /** Twice as many rows as pairs, of which there must be more than dimensions. */
    public static double[][] of(int pairs, int dimensions) {
        double[][] points = new double[2 * pairs][dimensions];
        int prime = 1;
        for (int k = 0; k < dimensions; k++) {
            for (int i = 0; i < pairs; i++) {
                // The first coordinate is stratified; the others follow Kronecker's sequence.
                double share = k == 0 ? (i + 0.5) / (2 * pairs) : (i + 0.5) * Math.sqrt(prime) % 1;
                points[i][k] = Odds.normalScore(share, 1 - share);
            }
            prime = Primes.nextPrime(prime + 1);
        }
        double[][] covariance = new double[dimensions][dimensions];
        for (int i = 0; i < pairs; i++) {
            Matrices.addOuter(covariance, 1.0 / pairs, points[i]);
        }
        Cholesky factor = Cholesky.of(covariance);
        for (int i = 0; i < pairs; i++) {
            factor.solveLower(points[i]);
            Vectors.addScaled(points[pairs + i], -1, points[i]);
        }
        return points;
    }
}
