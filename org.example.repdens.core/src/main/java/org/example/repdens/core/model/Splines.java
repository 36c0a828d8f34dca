package org.example.repdens.core.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

import org.example.repdens.core.InputException;

/**
 * What log densities are made of: cubic B-splines ψ on even knots in t, and a fixed part h(u) = −rate × (|u| − |t|),
 * which is nothing in the bulk. Beyond the knots the splines are constant and h is straight, so every member has
 * exponential tails there, whatever its coefficients. Immutable.
 */
public final class Splines {
    /** Enough for the three peaks of ages by diagnosis; the prior, not the knots, does the smoothing. */
    public static final int INTERVALS = 18;
    public static final int SIZE = INTERVALS + 3;
    /** The coefficients of the splines are followed by ζ. */
    public static final int COEFFICIENTS = SIZE + 1;
    public static final int MOST_CELLS_PER_INTERVAL = 16;
    /** A tail's rate is that of the exponential law which puts so many training values beyond where they start. */
    public static final double TAIL_VALUES = 3;
    /** Four splines are not zero at any point. */
    static final int BAND = 4;

    /** Gauss and Legendre's five points on (0, 1): exact to 1e-4 where the log density falls by 10 across a cell. */
    static final double[] NODES = {0.046910077030668, 0.230765344947158, 0.5, 0.769234655052842, 0.953089922969332};
    static final double[] WEIGHTS = {0.118463442528095, 0.239314335249683, 0.284444444444444, 0.239314335249683,
        0.118463442528095};
    /** A {@link Curve} on so many points keeps quantiles to about 1e-4 standard deviations. */
    private static final int CURVE_POINTS_PER_CELL = 6;

    private final End lower;
    private final End upper;
    private final int cellsPerInterval;
    private final double intervalsPerUnit;
    private final double lowerU;
    private final double upperU;
    private final Table quadrature;
    private final Table curve;
    /** One over the distance from each point of the curve to the next. */
    private final double[] curvePace;
    /** For even steps of u, the cell of the curve in which each starts: a search would mostly be branches. */
    private final short[] cellNear = new short[1 << 13];
    private final double bucketsPerUnit;

    /**
     * One end of the knots.
     *
     * @param rate at which the log density falls beyond it, per unit of u
     * @param closed whether it is a bound, with nothing beyond
     */
    public record End(double t, double rate, boolean closed) { }

    /**
     * The splines at fixed points.
     *
     * @param first the first spline that is not zero at each point
     * @param values {@link #BAND} for each point
     * @param base h at each point; for quadrature, plus the log of the point's weight
     */
    record Table(double[] u, int[] first, double[] values, double[] base) {
        /** Writes base + c′ψ into the target. */
        double[] tabulate(double[] c, double[] target) {
            for (int i = 0; i < first.length; i++) {
                target[i] = base[i] + dot(values, BAND * i, c, first[i]);
            }
            return target;
        }
    }

    /** Groups that are narrow beside the knots need more than one cell of quadrature in each interval. */
    public Splines(End lower, End upper, int cellsPerInterval) {
        if (!(lower.t < upper.t && lower.rate > 0 && upper.rate > 0 && Double.isFinite(Warp.toU(upper.t - lower.t)))) {
            throw new InputException("The splines need a range, and tails that fall.");
        }
        this.lower = lower;
        this.upper = upper;
        this.cellsPerInterval = cellsPerInterval;
        intervalsPerUnit = INTERVALS / (upper.t - lower.t);
        lowerU = Warp.toU(lower.t);
        upperU = Warp.toU(upper.t);
        quadrature = table(cells() * NODES.length, i -> i / NODES.length + NODES[i % NODES.length]);
        for (int i = 0; i < quadrature.u.length; i++) {
            quadrature.base[i] += Math.log(WEIGHTS[i % NODES.length] * cellWidth() / Warp.slope(quadrature.u[i]));
        }
        curve = table(cells() * CURVE_POINTS_PER_CELL + 1, i -> (double) i / CURVE_POINTS_PER_CELL);
        curvePace = new double[curve.u.length - 1];
        Arrays.setAll(curvePace, i -> 1 / (curve.u[i + 1] - curve.u[i]));
        bucketsPerUnit = (cellNear.length - 1) / (curve.u[curvePace.length] - curve.u[0]);
        for (int bucket = 1, cell = 0; bucket < cellNear.length; bucket++) {
            while (cell < curvePace.length - 1 && curve.u[cell + 1] < curve.u[0] + bucket / bucketsPerUnit) {
                cell++;
            }
            cellNear[bucket] = (short) cell;
        }
    }

    private Table table(int size, IntToDoubleFunction positionInCells) {
        Table table = new Table(new double[size], new int[size], new double[BAND * size], new double[size]);
        for (int i = 0; i < size; i++) {
            double t = lower.t + positionInCells.applyAsDouble(i) * cellWidth();
            table.u[i] = Warp.toU(t);
            table.first[i] = evaluate(t, table.values, BAND * i);
            table.base[i] = tail(table.u[i], t);
        }
        return table;
    }

    public End lower() {
        return lower;
    }

    public End upper() {
        return upper;
    }

    double lowerU() {
        return lowerU;
    }

    double upperU() {
        return upperU;
    }

    public int cellsPerInterval() {
        return cellsPerInterval;
    }

    int cells() {
        return INTERVALS * cellsPerInterval;
    }

    /** In t. */
    double cellWidth() {
        return 1 / (intervalsPerUnit * cellsPerInterval);
    }

    Table quadrature() {
        return quadrature;
    }

    Table curveTable() {
        return curve;
    }

    /** The warp of u, held to the knots. */
    public double toT(double u) {
        return u <= lowerU ? lower.t : u >= upperU ? upper.t : Warp.toT(u);
    }

    /** h(u), given {@link #toT} of it. */
    double tail(double u, double t) {
        if (u < lowerU) {
            return tail(lowerU, t) - lower.rate * (lowerU - u);
        }
        if (u > upperU) {
            return tail(upperU, t) - upper.rate * (u - upperU);
        }
        return u < 0 ? lower.rate * (u - t) : upper.rate * (t - u);
    }

    /** Writes the splines that are not zero at t into the target, from the offset on, and gives the first's index. */
    public int evaluate(double t, double[] target, int offset) {
        double position = (t - lower.t) * intervalsPerUnit;
        int interval = Math.min(INTERVALS - 1, (int) position);
        double right = position - interval;
        double left = 1 - right;
        target[offset] = left * left * left * (1.0 / 6);
        target[offset + 1] = 2.0 / 3 + right * right * (right * 0.5 - 1);
        target[offset + 2] = 2.0 / 3 + left * left * (left * 0.5 - 1);
        target[offset + 3] = right * right * right * (1.0 / 6);
        return interval;
    }

    static double dot(double[] values, int offset, double[] c, int first) {
        return values[offset] * c[first] + values[offset + 1] * c[first + 1]
            + (values[offset + 2] * c[first + 2] + values[offset + 3] * c[first + 3]);
    }

    static void addScaled(double[] target, int first, double factor, double[] values, int offset) {
        target[first] += factor * values[offset];
        target[first + 1] += factor * values[offset + 1];
        target[first + 2] += factor * values[offset + 2];
        target[first + 3] += factor * values[offset + 3];
    }

    /** The coefficients, lowered where they would make the log density rise again beyond these two values of u. */
    public double[] fallingBeyond(double[] c, double least, double greatest) {
        double[] falling = c.clone();
        // Spline j is not zero from the knot j − 3 to the knot j + 1.
        for (int j = (int) Math.ceil(position(greatest)) + BAND - 1; j < SIZE; j++) {
            falling[j] = Math.min(falling[j], falling[j - 1] + tailAtPeak(j - 1) - tailAtPeak(j));
        }
        for (int j = (int) position(least) - 1; j >= 0; j--) {
            falling[j] = Math.min(falling[j], falling[j + 1] + tailAtPeak(j + 1) - tailAtPeak(j));
        }
        return falling;
    }

    /** How many intervals between knots lie below u. */
    double position(double u) {
        return u >= upperU ? INTERVALS : (toT(u) - lower.t) * intervalsPerUnit;
    }

    /** The t at which a spline is highest. */
    public double peak(int spline) {
        return lower.t + (spline - 1) / intervalsPerUnit;
    }

    private double tailAtPeak(int spline) {
        double u = Warp.toU(peak(spline));
        return tail(u, toT(u));
    }

    /** The density of u with these coefficients. */
    public Curve curve(double[] c) {
        return new Curve(curve.u, Curve.unbent(curve.u, curve.tabulate(c, new double[curve.u.length])),
            lower.closed ? Curve.CLOSED : lower.rate, upper.closed ? Curve.CLOSED : upper.rate);
    }

    /** The weighted sum of h + c′ψ over a group's points, at a placement. */
    double sumOfLogs(double[] c, Observed observed, double level, double perSpread) {
        double sum = 0;
        for (int i = 0; i < observed.points.length; i++) {
            double u = (observed.points[i] - level) * perSpread;
            double t = toT(u);
            double position = (t - lower.t) * intervalsPerUnit;
            int at = Math.min(INTERVALS - 1, (int) position);
            double right = position - at;
            double left = 1 - right;
            sum += observed.pointWeights[i] * (tail(u, t)
                + (left * left * left * c[at] + right * right * right * c[at + 3]) * (1.0 / 6)
                + (2.0 / 3 + right * right * (right * 0.5 - 1)) * c[at + 1]
                + (2.0 / 3 + left * left * (left * 0.5 - 1)) * c[at + 2]);
        }
        return sum;
    }

    /** Writes the log density of one of {@link #curve}'s, at a placement, for rising values of x. */
    void place(Curve shape, double[] xs, double level, double perSpread, double[] logs) {
        double[] knots = curve.u;
        for (int i = 0; i < xs.length; i++) {
            double u = (xs[i] - level) * perSpread;
            if (u <= knots[0] || u >= knots[knots.length - 1]) {
                logs[i] = shape.logDensity(u);
                continue;
            }
            int cell = cellNear[(int) ((u - knots[0]) * bucketsPerUnit)];
            while (u >= knots[cell + 1]) {
                cell++;
            }
            double left = shape.logAt(cell);
            logs[i] = left + (shape.logAt(cell + 1) - left) * (u - knots[cell]) * curvePace[cell];
        }
    }

    /** A log density h + c′ψ at one point, with its derivatives in u. Mutable, so one per thread. */
    public final class Point {
        final double[] values = new double[BAND];
        final double[] slopes = new double[BAND];
        int first;
        double log;
        double slope;
        double bend;

        public Point moveTo(double u, double[] c) {
            double t = toT(u);
            first = evaluate(t, values, 0);
            log = tail(u, t) + dot(values, 0, c, first);
            if (u < lowerU || u > upperU) {
                Arrays.fill(slopes, 0);
                slope = u < lowerU ? lower.rate : -upper.rate;
                bend = 0;
                return this;
            }
            double right = (t - lower.t) * intervalsPerUnit - first;
            double left = 1 - right;
            double warpSlope = Warp.slope(u);
            double pace = warpSlope * intervalsPerUnit;
            slopes[0] = -left * left / 2 * pace;
            slopes[1] = right * (1.5 * right - 2) * pace;
            slopes[2] = left * (2 - 1.5 * left) * pace;
            slopes[3] = right * right / 2 * pace;
            double rate = u < 0 ? -lower.rate : upper.rate;
            double splineSlope = dot(slopes, 0, c, first);
            slope = splineSlope + rate * (warpSlope - 1);
            bend = pace * pace * (left * c[first] + (3 * right - 2) * c[first + 1] + (3 * left - 2) * c[first + 2]
                + right * c[first + 3]) + Warp.bend(u, warpSlope) * (splineSlope / warpSlope + rate);
            return this;
        }

        public double log() {
            return log;
        }

        public double slope() {
            return slope;
        }

        /** Another function of the splines at this point. */
        public double valueOf(double[] other) {
            return dot(values, 0, other, first);
        }
    }
}
