package org.example.repdens.core.evaluation;

import java.util.stream.DoubleStream;

/**
 * How one estimator did on one group. The cross-entropy is infinite where a value was held impossible, and all is NaN
 * where there was no estimate.
 *
 * @param passed for each {@link Level}, the share of the held-out values that passed it
 * @param scores for each, their mean quantile score
 * @param miss the mean distance between forecast and value: the continuous ranked probability score
 */
record Result(double crossEntropy, double[] passed, double[] scores, double miss) {
    static Result none() {
        double[] none = DoubleStream.generate(() -> Double.NaN).limit(Level.values().length).toArray();
        return new Result(Double.NaN, none, none, Double.NaN);
    }

    double passed(Level level) {
        return passed[level.ordinal()];
    }

    double score(Level level) {
        return scores[level.ordinal()];
    }
}
