package org.example.repdens.core.training.likelihood;

import java.util.stream.IntStream;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.numeric.Vectors;

/**
 * One group during training.
 *
 * @param size the number of observations that it counts for
 * @param totals the sum of each basis function over its values
 * @param mode its most probable coefficients so far, which each round updates in place
 */
record GroupState(double size, double[] totals, double[] mode) {
    /** Huge counts on scattered values would ask for spikes that no smooth shape has, and training would run away. */
    private static final double MOST_PER_SCATTERED_VALUE = 30;
    /** Values are scattered if most gaps between them are wider than this many steps of the table's rounding. */
    private static final double WIDE_GAP = 3;

    static GroupState of(Sample sample, Basis basis, double step, double[] start) {
        double most = MOST_PER_SCATTERED_VALUE * sample.distinct();
        double size = sample.size() > most && isScattered(sample, step) ? most : sample.size();
        double[] totals = basis.totals(sample);
        Vectors.scale(totals, size / sample.size());
        return new GroupState(size, totals, start.clone());
    }

    private static boolean isScattered(Sample sample, double step) {
        return 2 * IntStream.range(1, sample.distinct())
            .filter(i -> sample.value(i) - sample.value(i - 1) > WIDE_GAP * step).count() >= sample.distinct() - 1;
    }
}
