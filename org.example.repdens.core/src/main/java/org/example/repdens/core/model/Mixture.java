package org.example.repdens.core.model;

import org.example.repdens.core.numeric.Vectors;

/**
 * Adds up shapes, each at its own level and spread and cut at the bounds, into one density of x. A shape is a log
 * density of u at the points of {@link Splines#curveTable()}, but for a constant.
 */
final class Mixture {
    /** As many points as the shape has keep its accuracy; but no picture or table needs more than this. */
    private static final int MOST_POINTS = 2000;

    private final Splines splines;
    private final double lowerEnd;
    private final double upperEnd;
    /** Whether a bound lies beyond all parts' points, and gets a point of its own. */
    private final boolean farBelow;
    private final boolean farAbove;
    private final double[] points;
    /** Of the trapezoid rule, without the stretch to a far bound. */
    private final double[] widths;
    private final double[] sums;
    private final double[] logs;
    private final double[] heights;

    /** The parts' own points lie from first to last; they are closest within the spread around the level. */
    Mixture(Law law, double first, double last, double level, double spread) {
        splines = law.splines();
        lowerEnd = law.frame().lowerEnd();
        upperEnd = law.frame().upperEnd();
        double from = Math.max(first, lowerEnd);
        double to = Math.min(last, upperEnd);
        if (!(to - from > spread)) {
            // The level lies beyond a bound, and all mass in the tail at that bound.
            from = Math.max(lowerEnd, Math.min(from, to - (last - first) / 2));
            to = Math.min(upperEnd, Math.max(to, from + (last - first) / 2));
        }
        double start = Warp.toT((from - level) / spread);
        double length = Warp.toT((to - level) / spread) - start;
        int inner = Math.min(MOST_POINTS, splines.curveTable().u().length);
        farBelow = Double.isFinite(lowerEnd) && from - lowerEnd > spread / inner;
        farAbove = Double.isFinite(upperEnd) && upperEnd - to > spread / inner;
        int offset = farBelow ? 1 : 0;
        points = new double[offset + inner + (farAbove ? 1 : 0)];
        for (int i = 0; i < inner; i++) {
            points[offset + i] = level + spread * Warp.toU(start + length * i / (inner - 1));
        }
        points[0] = Double.isFinite(lowerEnd) ? lowerEnd : points[0];
        points[points.length - 1] = Double.isFinite(upperEnd) ? upperEnd : points[points.length - 1];
        widths = new double[points.length];
        for (int i = offset + 1; i < offset + inner; i++) {
            double half = (points[i] - points[i - 1]) / 2;
            widths[i - 1] += half;
            widths[i] = half;
        }
        sums = new double[points.length];
        logs = new double[points.length];
        heights = new double[points.length];
    }

    /** One member alone, whose tails keep their digits however far they reach. */
    static Curve of(Law law, Law.Member member) {
        Splines splines = law.splines();
        double level = member.level();
        double spread = Math.exp(member.logSpread());
        Mixture mixture = new Mixture(law, level + spread * splines.lowerU(), level + spread * splines.upperU(), level,
            spread);
        mixture.place(splines.shape(member.coefficients()), level, spread);
        return mixture.toCurve(spread);
    }

    void add(double weight, double[] shape, double level, double spread) {
        place(shape, level, spread);
        Vectors.expBelow(logs, Vectors.max(logs), heights);
        int last = points.length - 1;
        double mass = Vectors.dot(heights, widths)
            + tailMass(farBelow ? 1 : 0, 0, lowerEnd, splines.lower().rate() / spread)
            + tailMass(farAbove ? last - 1 : last, last, upperEnd, splines.upper().rate() / spread);
        Vectors.addScaled(sums, weight / mass, heights);
    }

    /** Beyond the outermost of the parts' points. */
    private double tailMass(int inner, int outer, double end, double rate) {
        return (heights[inner] - (Double.isFinite(end) ? heights[outer] : 0)) / rate;
    }

    /** Writes the shape's logs at the points. It is straight between its own, and flat beyond a closed end. */
    private void place(double[] shape, double level, double spread) {
        double[] knots = splines.curveTable().u();
        double[] perWidth = splines.curvePace();
        double perSpread = 1 / spread;
        int last = knots.length - 1;
        int i = 0;
        double rate = splines.lower().closed() ? 0 : splines.lower().rate();
        for (; i < points.length && (points[i] - level) * perSpread < knots[0]; i++) {
            logs[i] = shape[0] + rate * ((points[i] - level) * perSpread - knots[0]);
        }
        for (int cell = 0; i < points.length; i++) {
            double u = (points[i] - level) * perSpread;
            if (u >= knots[last]) {
                break;
            }
            while (u >= knots[cell + 1]) {
                cell++;
            }
            logs[i] = shape[cell] + (shape[cell + 1] - shape[cell]) * (u - knots[cell]) * perWidth[cell];
        }
        rate = splines.upper().closed() ? 0 : splines.upper().rate();
        for (; i < points.length; i++) {
            logs[i] = shape[last] - rate * ((points[i] - level) * perSpread - knots[last]);
        }
    }

    /** Beyond all parts' points the widest part makes the tails. */
    Curve curve(double widest) {
        for (int i = 0; i < logs.length; i++) {
            logs[i] = Math.log(sums[i]);
        }
        // The sums cannot hold what is left at a far bound.
        int last = points.length - 1;
        logs[0] = farBelow ? logs[1] - splines.lower().rate() / widest * (points[1] - points[0]) : logs[0];
        logs[last] = farAbove ? logs[last - 1] - splines.upper().rate() / widest * (points[last] - points[last - 1])
            : logs[last];
        return toCurve(widest);
    }

    private Curve toCurve(double spread) {
        return new Curve(points, logs, Double.isFinite(lowerEnd) ? Curve.CLOSED : splines.lower().rate() / spread,
            Double.isFinite(upperEnd) ? Curve.CLOSED : splines.upper().rate() / spread);
    }
}
