package org.example.repdens.core.model;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Scale;

/** A distribution in the default model: a density of x, perhaps beside a pile of zeros, perhaps in coarse steps. */
public final class Estimate implements Distribution {
    /** With more steps than this, their moments are those of the density. */
    private static final int MOST_STEPS = 2000;
    /** Curves are drawn until so little is left in an open tail. */
    private static final double DRAWN_TAIL = 1e-6;

    private final Frame frame;
    private final Recording recording;
    private final Curve curve;
    private final double zeros;
    private final double unseen;
    private final int pointCount;
    /** Worked out when first asked for. */
    private volatile double[] moments;

    /** @param unseen the mass in each tail that lies beyond all values so far, which the moments take at its start */
    Estimate(Frame frame, Curve curve, double zeros, double unseen, int pointCount) {
        this.frame = frame;
        recording = frame.recording();
        this.curve = curve;
        this.zeros = zeros;
        this.unseen = unseen;
        this.pointCount = pointCount;
    }

    @Override
    public double logDensity(double y) {
        if (Double.isNaN(y) || !frame.allows(y)) {
            return Double.isNaN(y) ? y : Double.NEGATIVE_INFINITY;
        }
        if (recording.coarse()) {
            return Math.log(probability(y == 0 && zeros > 0 ? 0 : recording.recorded(y)) / recording.step());
        }
        if (y == 0 && zeros > 0) {
            return Math.log(zeros);
        }
        double x = Math.max(frame.lowerEnd(), Math.min(frame.upperEnd(), frame.toX(y)));
        return Math.log1p(-zeros) + curve.logDensity(x) + frame.logJacobian(x);
    }

    @Override
    public double probability(double y) {
        if (y == 0 && zeros > 0) {
            return zeros;
        }
        return recording.isStep(y)
            ? (1 - zeros) * curve.between(frame.toX(recording.edgeBelow(y)), frame.toX(recording.edgeAbove(y))) : 0;
    }

    @Override
    public double below(double y) {
        return Math.min(1, (1 - zeros) * curve.below(frame.toX(recording.edgeAbove(y))) + (y >= 0 ? zeros : 0));
    }

    @Override
    public double above(double y) {
        return Math.min(1, (1 - zeros) * curve.above(frame.toX(recording.edgeAbove(y))) + (y < 0 ? zeros : 0));
    }

    @Override
    public double quantile(double massBelow, double massAbove) {
        if (zeros > 0) {
            double rest = 1 - zeros;
            double zero = frame.toX(0);
            if (massAbove < rest * curve.above(zero)) {
                return valueAt(Math.max(0, massBelow - zeros) / rest, massAbove / rest);
            }
            return massBelow < rest * curve.below(zero)
                ? valueAt(massBelow / rest, Math.max(0, massAbove - zeros) / rest) : 0;
        }
        return valueAt(massBelow, massAbove);
    }

    private double valueAt(double massBelow, double massAbove) {
        if (massBelow == 0 || massAbove == 0) {
            return recording.recorded(massBelow == 0 ? recording.lowest() : recording.highest());
        }
        return recording.recorded(frame.toY(curve.quantile(massBelow, massAbove)));
    }

    @Override
    public double mean() {
        return moments()[0];
    }

    @Override
    public double standardDeviation() {
        return moments()[1];
    }

    private double[] moments() {
        if (moments == null) {
            moments = sumMoments();
        }
        return moments;
    }

    private double[] sumMoments() {
        double from = curve.quantile(unseen, 1 - unseen);
        double to = curve.quantile(1 - unseen, unseen);
        Moments sums = new Moments(frame.toY(curve.quantile(0.5, 0.5)), frame.toY(to) - frame.toY(from));
        if (recording.coarse() && sums.unit < MOST_STEPS * recording.step()) {
            addSteps(sums, recording.recorded(frame.toY(from)), recording.recorded(frame.toY(to)));
        } else {
            addCells(sums, from, to);
        }
        return sums.with(zeros);
    }

    private void addSteps(Moments sums, double first, double last) {
        int steps = (int) Math.round((last - first) / recording.step());
        double before = 0;
        for (int i = 0; i <= steps; i++) {
            double y = first + i * recording.step();
            double upTo = i == steps ? 1 : curve.below(frame.toX(y + recording.step() / 2));
            sums.add(upTo - before, y);
            before = upTo;
        }
    }

    /** By Simpson's rule. */
    private void addCells(Moments sums, double from, double to) {
        double x = from;
        double y = frame.toY(x);
        double height = Math.exp(curve.logDensity(x));
        sums.add(curve.below(from), y);
        for (int i = from < curve.first() ? 0 : curve.cell(from) + 1; x < to; i++) {
            boolean inner = i < curve.size() && curve.point(i) < to;
            double next = inner ? curve.point(i) : to;
            double nextY = frame.toY(next);
            double nextHeight = inner ? curve.heightAt(i) : Math.exp(curve.logDensity(to));
            double sixth = (next - x) / 6;
            sums.add(sixth * height, y);
            sums.add(4 * sixth * Math.sqrt(height * nextHeight),
                frame.scale() == Scale.LOG ? Math.sqrt(y) * Math.sqrt(nextY) : (y + nextY) / 2);
            sums.add(sixth * nextHeight, nextY);
            x = next;
            y = nextY;
            height = nextHeight;
        }
        sums.add(curve.above(to), y);
    }

    /** Sums around an origin and in a unit near the values', so that no digits are lost. */
    private static final class Moments {
        private final double origin;
        private final double unit;
        private final double perUnit;
        private double total;
        private double first;
        private double second;

        Moments(double origin, double unit) {
            this.origin = origin;
            this.unit = unit;
            perUnit = unit > 0 ? 1 / unit : 0;
        }

        void add(double mass, double y) {
            double deviation = (y - origin) * perUnit;
            total += mass;
            first += mass * deviation;
            second += mass * deviation * deviation;
        }

        /** The mean and the standard deviation, after zeros of this probability have joined. */
        double[] with(double zeros) {
            double mean = origin + unit * first / total;
            double deviation = unit * Math.sqrt(Math.max(0, second / total - first / total * (first / total)));
            return new double[] {(1 - zeros) * mean,
                Math.sqrt(1 - zeros) * Math.hypot(deviation, Math.sqrt(zeros) * mean)};
        }
    }

    @Override
    public double[] points() {
        // A bound is drawn if the density reaches it.
        double from = curve.quantile(DRAWN_TAIL, 1 - DRAWN_TAIL);
        double to = curve.quantile(1 - DRAWN_TAIL, DRAWN_TAIL);
        double length = to - from;
        from = from - frame.lowerEnd() < length / 10 ? frame.lowerEnd() : from;
        to = frame.upperEnd() - to < length / 10 ? frame.upperEnd() : to;
        double middle = curve.quantile(0.5, 0.5);
        double spread = (curve.quantile(0.75, 0.25) - curve.quantile(0.25, 0.75)) / Observed.NORMAL_QUARTILES;
        DoubleStream values = Arrays.stream(Grid.even(Warp.toT((from - middle) / spread),
            Warp.toT((to - middle) / spread), pointCount - (zeros > 0 ? 1 : 0)).points())
            .map(t -> frame.toY(middle + spread * Warp.toU(t)));
        double first = recording.recorded(frame.toY(from));
        double last = recording.recorded(frame.toY(to));
        if (last - first < recording.step() * (pointCount - 2)) {
            values = IntStream.rangeClosed(0, (int) Math.round((last - first) / recording.step()))
                .mapToDouble(i -> first + i * recording.step());
        }
        double[] points = values.map(recording::recorded).toArray();
        points[0] = from == frame.lowerEnd() && !recording.coarse() ? recording.lowest() : points[0];
        points[points.length - 1] = to == frame.upperEnd() && !recording.coarse() ? recording.highest()
            : points[points.length - 1];
        return DoubleStream.concat(zeros > 0 ? DoubleStream.of(0) : DoubleStream.empty(), Arrays.stream(points))
            .sorted().distinct().toArray();
    }

    @Override
    public boolean isLimitedByRange(double massAbove) {
        if (curve.upperRate() != Curve.CLOSED || recording.coarse() || massAbove >= 1 - zeros) {
            return false;
        }
        double mass = massAbove / (1 - zeros);
        return curve.heightAt(curve.size() - 1) * (curve.last() - curve.quantile(1 - mass, mass)) > mass / 2;
    }
}
