package org.example.repdens.core.steps.input;

import java.util.Arrays;

import org.apache.commons.math3.util.FastMath;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.numeric.Bins;

/**
 * One training group's values, in bounded memory. They are kept exactly unless too many differ. Then the first pass
 * only finds where they lie, and a second one bins them, most finely where they are dense.
 */
final class TrainingTally {
    private static final int MOST_DISTINCT = 1024;

    private SampleBuilder exact = new SampleBuilder();
    private Sample sample;
    private Bins bins;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    private double size;
    private double mean;
    private double squares;

    void addFirst(double value, double working, double count) {
        if (exact != null) {
            exact.add(value, count);
            exact = exact.distinctAtLeast() > MOST_DISTINCT ? null : exact;
        }
        lowest = Math.min(lowest, value);
        highest = Math.max(highest, value);
        size += count;
        double deviation = working - mean;
        mean += deviation * count / size;
        squares += count * deviation * (working - mean);
    }

    /** Ends the first pass, dropping values outside the limits. True if the group needs a second. */
    boolean endFirst(double lower, double upper, Scale scale) {
        sample = exact == null ? null : exact.build();
        exact = null;
        if (sample != null && sample.distinct() <= MOST_DISTINCT) {
            sample = sample.within(lower, upper);
            return false;
        }
        sample = null;
        lowest = Math.max(lowest, lower);
        highest = Math.min(highest, upper);
        double from = scale.toWorking(lowest);
        double to = scale.toWorking(highest);
        double centre = Math.max(from, Math.min(to, mean));
        double spread = Math.min(to - from, Math.sqrt(squares / size));
        double[] points = Grid.even(FastMath.asinh((from - centre) / spread), FastMath.asinh((to - centre) / spread),
            MOST_DISTINCT).points();
        bins = new Bins(Grid.of(Arrays.stream(points).map(u -> centre + spread * Math.sinh(u)).distinct().toArray()));
        return true;
    }

    boolean isBinned() {
        return bins != null;
    }

    void addSecond(double working, double count) {
        bins.add(working, count);
    }

    Sample finish(Scale scale) {
        if (bins != null) {
            sample = bins.toSample(working -> Math.max(lowest, Math.min(highest, scale.toUser(working))));
            bins = null;
        }
        return sample;
    }
}
