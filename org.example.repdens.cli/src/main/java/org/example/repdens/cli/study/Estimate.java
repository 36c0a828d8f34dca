package org.example.repdens.cli.study;

import java.util.List;
import java.util.stream.IntStream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.table.Value;

/** A figure from independent repeats, with its standard error; that is NaN after a single repeat. */
record Estimate(double value, double error) {
    static Estimate mean(double[] repeats) {
        return new Estimate(StatUtils.mean(repeats),
            repeats.length > 1 ? Math.sqrt(StatUtils.variance(repeats) / repeats.length) : Double.NaN);
    }

    /** The ratio of the means of paired results. The error is by the delta method. */
    static Estimate ratio(double[] numerators, double[] denominators) {
        double denominator = StatUtils.mean(denominators);
        double ratio = StatUtils.mean(numerators) / denominator;
        return new Estimate(ratio, mean(IntStream.range(0, numerators.length)
            .mapToDouble(i -> (numerators[i] - ratio * denominators[i]) / denominator).toArray()).error);
    }

    List<Value> cells() {
        return List.of(Value.of(value), Value.of(error));
    }
}
