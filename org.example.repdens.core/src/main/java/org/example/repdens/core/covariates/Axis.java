package org.example.repdens.core.covariates;

import java.util.Arrays;

import org.apache.commons.math3.stat.StatUtils;

/**
 * A number as a position in standard deviations on its warped scale. Beyond training's values the position levels
 * off, one standard deviation further out.
 *
 * @param low the least warped value in training
 */
record Axis(Warp warp, double mean, double deviation, double low, double high) {
    /** No distance counts for more than this: the answer is "unknown" by then, and must stay finite. */
    private static final double FARTHEST = 10;

    static Axis of(Warp warp, double[] values) {
        double[] warped = Arrays.stream(values).map(warp::apply).toArray();
        return new Axis(warp, StatUtils.mean(warped),
            Math.max(Math.sqrt(StatUtils.populationVariance(warped)), Double.MIN_NORMAL), StatUtils.min(warped),
            StatUtils.max(warped));
    }

    /** The standard deviation in the number's own unit, on a straight scale. */
    double spread() {
        return deviation * warp.unit();
    }

    Axis withSpread(double spread) {
        return new Axis(warp, mean, spread / warp.unit(), low, high);
    }

    double position(double value) {
        double warped = warp.apply(value);
        double inside = Math.max(low, Math.min(high, warped));
        return (inside - mean) / deviation + (warped == inside ? 0 : Math.tanh((warped - inside) / deviation));
    }

    /** The distance beyond training's values. */
    double excess(double value) {
        double warped = warp.apply(value);
        return FARTHEST * Math.tanh(Math.max(0, Math.max(low - warped, warped - high)) / deviation / FARTHEST);
    }

    /** The part of the excess that the position does not follow. */
    double shortfall(double value) {
        double excess = excess(value);
        return excess - Math.tanh(excess);
    }

    void write(FieldSink sink) {
        warp.write(sink);
        sink.numbers(mean, deviation, low, high);
    }

    static Axis read(FieldSource source) {
        Axis axis = new Axis(Warp.read(source), source.number(), Fields.readPositive(source, 1)[0], source.number(),
            source.number());
        Fields.require(axis.low <= axis.high, "a range whose ends are swapped");
        return axis;
    }
}
