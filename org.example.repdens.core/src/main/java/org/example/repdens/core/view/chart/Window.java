package org.example.repdens.core.view.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A stretch of an axis. */
public record Window(double lower, double upper) {
    /** The least that holds the finite ones among the positions; it has a negative length if there is none. */
    public static Window around(double... positions) {
        DoubleSummaryStatistics ends = DoubleStream.of(positions).filter(Double::isFinite).summaryStatistics();
        return new Window(ends.getMin(), ends.getMax());
    }

    public Window with(Window other) {
        return new Window(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    /** Stretched to those of the positions that lie within the given share of its length. */
    public Window reaching(double[] positions, double share) {
        return with(around(DoubleStream.of(positions).filter(padded(share)::contains).toArray()));
    }

    /** Longer at each end by a share of its length. */
    public Window padded(double share) {
        return widened(share * length());
    }

    /** Longer at each end by a distance. */
    public Window widened(double distance) {
        return new Window(lower - distance, upper + distance);
    }

    /** An axis needs a length, also where all is at one point. */
    public Window orWider() {
        return length() > 0 ? this : widened(Math.max(1, Math.abs(upper)));
    }

    public Window within(Window limits) {
        return new Window(Math.max(lower, limits.lower), Math.min(upper, limits.upper));
    }

    public boolean contains(double position) {
        return position >= lower && position <= upper;
    }

    public double length() {
        return upper - lower;
    }

    /** So many even positions, with both ends. */
    public DoubleStream even(int count) {
        return IntStream.range(0, count).mapToDouble(i -> i == count - 1 ? upper : lower + length() * i / (count - 1));
    }
}
