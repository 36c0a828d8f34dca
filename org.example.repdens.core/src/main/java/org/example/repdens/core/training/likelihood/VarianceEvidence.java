package org.example.repdens.core.training.likelihood;

/**
 * What the data say about the prior variance v_j of each basis coefficient, taken one at a time. An observation of a
 * coefficient has the residual r = (its posterior mean) / v_j, whose variance would be q if v_j were right.
 */
final class VarianceEvidence {
    private final double[] squares;
    private final double[] precisions;
    private final double[] squaredPrecisions;

    VarianceEvidence(int size) {
        squares = new double[size];
        precisions = new double[size];
        squaredPrecisions = new double[size];
    }

    void add(int j, double residual, double precision) {
        squares[j] += residual * residual;
        precisions[j] += precision;
        squaredPrecisions[j] += precision * precision;
    }

    void addAll(VarianceEvidence other) {
        for (int j = 0; j < squares.length; j++) {
            squares[j] += other.squares[j];
            precisions[j] += other.precisions[j];
            squaredPrecisions[j] += other.squaredPrecisions[j];
        }
    }

    /** Allows for degrees of freedom that were spent on fitting these same observations. */
    void spend(int j, double freedom) {
        if (isInformed(j)) {
            double left = Math.max(0.1, 1 - freedom / observations(j));
            precisions[j] *= left;
            squaredPrecisions[j] *= left;
        }
    }

    boolean isInformed(int j) {
        return precisions[j] > 0 && squaredPrecisions[j] > 0;
    }

    /** How many equally good observations would say as much. */
    double observations(int j) {
        return precisions[j] * precisions[j] / squaredPrecisions[j];
    }

    /** The variance that such an observation should have: the present v_j and its noise. */
    double expected(int j) {
        return precisions[j] / squaredPrecisions[j];
    }

    /** The variance that they do have. */
    double observed(int j) {
        return expected(j) * squares[j] / precisions[j];
    }
}
