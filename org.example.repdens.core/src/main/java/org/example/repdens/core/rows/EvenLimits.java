package org.example.repdens.core.rows;

import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.model.Result;
import org.example.repdens.core.model.Spreads;
import org.example.repdens.core.numeric.Percentiles;
import org.example.repdens.core.observation.Recorded;

/** Intervals from distributions that are all as likely. */
record EvenLimits(List<Recorded> truths, double level) implements Spreads {
    @Override
    public double[] of(Result result) {
        double[] values = new double[truths.size()];
        double[] weights = new double[values.length];
        for (int m = 0; m < values.length; m++) {
            values[m] = result.of(truths.get(m));
            weights[m] = 1;
        }
        return Percentiles.outer(values, weights, (1 - level) / 2);
    }

    @Override
    public double rounded(double y) {
        return truths.get(0).rounded(y);
    }

    @Override
    public List<Recorded> members(int count) {
        return IntStream.range(0, count).mapToObj(k -> truths.get((int) ((k + 0.5) * truths.size() / count))).toList();
    }
}
