package org.example.repdens.core.family;

import java.util.Arrays;

import org.example.repdens.core.InputException;

/** How the moment coordinates τ = E φ of the first K components vary: all that BLUP needs. Immutable. */
public final class MomentPrior {
    private final double[] mean;
    private final double[][] between;
    private final double[][] within;

    private MomentPrior(double[] mean, double[][] between, double[][] within) {
        this.mean = mean.clone();
        this.between = lowerTriangle(between);
        this.within = lowerTriangle(within);
    }

    /** Reads the lower triangles of the two symmetric matrices. */
    public static MomentPrior of(double[] mean, double[][] between, double[][] within) {
        MomentPrior prior = new MomentPrior(mean, between, within);
        if (!Arrays.stream(new double[][][] {{mean}, prior.between, prior.within}).flatMap(Arrays::stream)
            .flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw new InputException("The moments of the components must be finite.");
        }
        return prior;
    }

    private double[][] lowerTriangle(double[][] matrix) {
        double[][] copy = new double[mean.length][];
        Arrays.setAll(copy, k -> Arrays.copyOf(matrix[k], k + 1));
        return copy;
    }

    public int size() {
        return mean.length;
    }

    public double mean(int k) {
        return mean[k];
    }

    /** The covariance of τ between groups. */
    public double between(int k, int j) {
        return between[Math.max(k, j)][Math.min(k, j)];
    }

    /** The covariance of φ(x) for one value x, averaged over the groups. */
    public double within(int k, int j) {
        return within[Math.max(k, j)][Math.min(k, j)];
    }
}
