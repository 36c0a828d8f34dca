package org.example.repdens.core.model;

import org.example.repdens.core.numeric.Vectors;

/** Adds up densities of u, each at its own level and spread and cut at the bounds, into one density of x. */
final class Mixture {
    /** As many points as the shape has keep its accuracy; but no picture or table needs more than this. */
    private static final double MOST_POINTS = 2000;

    private final double lowerEnd;
    private final double upperEnd;
    /** Whether a bound lies beyond all parts' points, and gets a point of its own. */
    private final boolean farBelow;
    private final boolean farAbove;
    private final double[] points;
    private final double[] sums;
    private final double[] logs;
    private final double[] heights;

    /** The parts' own points lie from first to last; they are closest within the spread around the level. */
    Mixture(Frame frame, int size, double first, double last, double level, double spread) {
        lowerEnd = frame.lowerEnd();
        upperEnd = frame.upperEnd();
        double from = Math.max(first, lowerEnd);
        double to = Math.min(last, upperEnd);
        if (!(to - from > spread)) {
            // The level lies beyond a bound, and all mass in the tail at that bound.
            from = Math.max(lowerEnd, Math.min(from, to - (last - first) / 2));
            to = Math.min(upperEnd, Math.max(to, from + (last - first) / 2));
        }
        double start = Warp.toT((from - level) / spread);
        double length = Warp.toT((to - level) / spread) - start;
        int inner = (int) Math.min(MOST_POINTS, size);
        farBelow = Double.isFinite(lowerEnd) && from - lowerEnd > spread / inner;
        farAbove = Double.isFinite(upperEnd) && upperEnd - to > spread / inner;
        int offset = farBelow ? 1 : 0;
        points = new double[offset + inner + (farAbove ? 1 : 0)];
        for (int i = 0; i < inner; i++) {
            points[offset + i] = level + spread * Warp.toU(start + length * i / (inner - 1));
        }
        points[0] = Double.isFinite(lowerEnd) ? lowerEnd : points[0];
        points[points.length - 1] = Double.isFinite(upperEnd) ? upperEnd : points[points.length - 1];
        sums = new double[points.length];
        logs = new double[points.length];
        heights = new double[points.length];
    }

    /** One part alone, whose tails keep their digits however far they reach. */
    static Curve of(Frame frame, Curve shape, double level, double spread) {
        Mixture mixture = new Mixture(frame, shape.size(), level + spread * shape.first(),
            level + spread * shape.last(), level, spread);
        shape.logDensities(mixture.points, level, spread, mixture.logs);
        return mixture.curve(mixture.logs, shape, spread);
    }

    void add(double weight, Curve shape, double level, double spread) {
        double within = shape.between((lowerEnd - level) / spread, (upperEnd - level) / spread);
        shape.logDensities(points, level, spread, logs);
        Vectors.expBelow(logs, Math.log(Math.max(Double.MIN_NORMAL, within)), heights);
        Vectors.addScaled(sums, weight / spread, heights);
    }

    /** Beyond all parts' points the widest part makes the tails. */
    Curve curve(Curve shape, double widest) {
        for (int i = 0; i < logs.length; i++) {
            logs[i] = Math.log(sums[i]);
        }
        // The sums cannot hold what is left at a far bound.
        int last = points.length - 1;
        logs[0] = farBelow ? logs[1] - shape.lowerRate() / widest * (points[1] - points[0]) : logs[0];
        logs[last] = farAbove ? logs[last - 1] - shape.upperRate() / widest * (points[last] - points[last - 1])
            : logs[last];
        return curve(logs, shape, widest);
    }

    private Curve curve(double[] logDensity, Curve shape, double spread) {
        return new Curve(points, logDensity, Double.isFinite(lowerEnd) ? Curve.CLOSED : shape.lowerRate() / spread,
            Double.isFinite(upperEnd) ? Curve.CLOSED : shape.upperRate() / spread);
    }
}
