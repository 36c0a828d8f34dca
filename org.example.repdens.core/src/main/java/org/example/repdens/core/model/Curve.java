package org.example.repdens.core.model;

import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/** A density whose logarithm is straight between rising points, and beyond them where a tail is open. Immutable. */
public final class Curve {
    /** The rate of a tail that holds nothing. */
    public static final double CLOSED = Double.POSITIVE_INFINITY;
    /** Below this change of the log density, a series is more exact than the difference of two heights. */
    private static final double FLAT = 0.02;

    private final double[] points;
    private final double[] logs;
    private final double[] heights;
    private final double lowerRate;
    private final double upperRate;
    private final double logTotal;
    private final double[] below;
    /** Summed from the top, so that a small upper tail keeps its digits. */
    private final double[] above;

    /** Takes over the logs, which need not be normalised. The rates are those at which the log density falls. */
    public Curve(double[] points, double[] logs, double lowerRate, double upperRate) {
        int last = points.length - 1;
        this.points = points;
        this.logs = logs;
        this.lowerRate = lowerRate;
        this.upperRate = upperRate;
        heights = new double[points.length];
        double top = Vectors.max(logs);
        Vectors.expBelow(logs, top, heights);
        below = new double[points.length];
        above = new double[points.length];
        double sum = heights[0] / lowerRate;
        below[0] = sum;
        for (int i = 0; i < last; i++) {
            above[i] = (points[i + 1] - points[i]) * meanHeight(heights[i], heights[i + 1], logs[i + 1] - logs[i]);
            sum += above[i];
            below[i + 1] = sum;
        }
        above[last] = heights[last] / upperRate;
        Vectors.sumFromTop(above);
        double total = below[last] + above[last];
        logTotal = top + Math.log(total);
        Vectors.add(logs, -logTotal);
        Vectors.scale(heights, 1 / total);
        Vectors.scale(below, 1 / total);
        Vectors.scale(above, 1 / total);
    }

    private static double meanHeight(double from, double to, double rise) {
        double square = rise * rise;
        return Math.abs(rise) < FLAT ? (from + to) * (0.5 - square * (1.0 / 24 - square * (1.0 / 240)))
            : (to - from) / rise;
    }

    /** Raises the logs by what the straight pieces between them would cut off a bent log density. */
    static double[] unbent(double[] points, double[] logs) {
        int last = points.length - 1;
        double[] raises = new double[logs.length];
        for (int i = 1; i < last; i++) {
            double left = points[i] - points[i - 1];
            double right = points[i + 1] - points[i];
            raises[i] = ((logs[i] - logs[i - 1]) * right - (logs[i + 1] - logs[i]) * left) / (6 * (left + right));
        }
        raises[0] = raises[1];
        raises[last] = raises[last - 1];
        for (int i = 0; i < logs.length; i++) {
            // It is a second-order term, and no use where the log density bends sharply.
            logs[i] += Math.max(-FLAT, Math.min(FLAT, raises[i]));
        }
        return logs;
    }

    public int size() {
        return points.length;
    }

    public double point(int index) {
        return points[index];
    }

    double heightAt(int index) {
        return heights[index];
    }

    double belowAt(int index) {
        return below[index];
    }

    double aboveAt(int index) {
        return above[index];
    }

    double logAt(int index) {
        return logs[index];
    }

    /** The log of the integral that the given logs had. */
    double logTotal() {
        return logTotal;
    }

    public double lowerRate() {
        return lowerRate;
    }

    public double upperRate() {
        return upperRate;
    }

    double first() {
        return points[0];
    }

    double last() {
        return points[points.length - 1];
    }

    /** The index of the left point of the cell that holds x, which lies between the first point and the last. */
    int cell(double x) {
        int low = 0;
        for (int high = points.length - 1; high - low > 1;) {
            int middle = (low + high) >>> 1;
            if (points[middle] <= x) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double slope(int cell) {
        return (logs[cell + 1] - logs[cell]) / (points[cell + 1] - points[cell]);
    }

    /** Beyond a closed end, where only rounding takes a value, it is that at the end. */
    public double logDensity(double x) {
        if (x < first()) {
            return logs[0] - (lowerRate == CLOSED ? 0 : lowerRate * (first() - x));
        }
        if (x > last()) {
            return logs[logs.length - 1] - (upperRate == CLOSED ? 0 : upperRate * (x - last()));
        }
        int cell = cell(x);
        return logs[cell] + slope(cell) * (x - points[cell]);
    }

    /** P(X ≤ x). */
    public double below(double x) {
        if (x <= first()) {
            return below[0] == 0 ? 0 : below[0] * Math.exp(-lowerRate * (first() - x));
        }
        if (x >= last()) {
            return 1 - above(x);
        }
        int cell = cell(x);
        return Math.min(1, below[cell] + part(cell, slope(cell), x - points[cell]));
    }

    /** P(X > x). */
    public double above(double x) {
        if (x >= last()) {
            double tail = above[above.length - 1];
            return tail == 0 ? 0 : tail * Math.exp(-upperRate * (x - last()));
        }
        if (x <= first()) {
            return 1 - below(x);
        }
        int next = cell(x) + 1;
        return Math.min(1, above[next] + part(next, -slope(next - 1), points[next] - x));
    }

    /** The mass over a distance from a point, along which the log density has the slope. */
    private double part(int from, double slope, double distance) {
        double rise = slope * distance;
        double end = rise > 1 ? Math.exp(logs[from] + rise) : heights[from] * Math.exp(rise);
        return distance * meanHeight(heights[from], end, rise);
    }

    public double between(double from, double to) {
        double lower = below(from);
        return Math.max(0, lower < 0.5 ? below(to) - lower : above(from) - above(to));
    }

    /** The log of {@link #between}, also far out in a tail. */
    public double logBetween(double from, double to) {
        if (to < first() && lowerRate != CLOSED || from > last() && upperRate != CLOSED) {
            double rate = to < first() ? lowerRate : upperRate;
            return logDensity(to < first() ? to : from) + Math.log(-Math.expm1(-rate * (to - from)) / rate);
        }
        return Math.log(Math.max(Double.MIN_NORMAL, between(from, to)));
    }

    /** Of the cdf at x, among the values between two limits. */
    public double logOdds(double from, double x, double to) {
        double lower = below(x);
        double upper = lower < 0.5 ? 1 - lower : above(x);
        double cutBelow = Double.isInfinite(from) ? 0 : below(from);
        double cutAbove = Double.isInfinite(to) ? 0 : above(to);
        return Math.log(Math.max(0, cutBelow < 0.5 ? lower - cutBelow : above(from) - upper)
            / Math.max(0, cutAbove < 0.5 ? upper - cutAbove : below(to) - lower));
    }

    /** The x at which the cdf has these log odds. */
    public double quantile(double logOdds) {
        double tail = Odds.probability(-Math.abs(logOdds));
        return logOdds <= 0 ? fromBelow(tail) : fromAbove(tail);
    }

    /** The x with these masses below and above it, which add up to one; the smaller has the digits. */
    public double quantile(double massBelow, double massAbove) {
        return massBelow <= massAbove ? fromBelow(massBelow) : fromAbove(massAbove);
    }

    private double fromBelow(double mass) {
        if (mass <= below[0]) {
            return lowerRate == CLOSED ? first() : first() + Math.log(mass / below[0]) / lowerRate;
        }
        int low = 0;
        for (int high = below.length - 1; high - low > 1;) {
            int middle = (low + high) >>> 1;
            if (below[middle] < mass) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.min(points[low + 1], points[low] + distance(low, slope(low), mass - below[low]));
    }

    private double fromAbove(double mass) {
        int high = above.length - 1;
        if (mass <= above[high]) {
            return upperRate == CLOSED ? last() : last() - Math.log(mass / above[high]) / upperRate;
        }
        for (int low = 0; high - low > 1;) {
            int middle = (low + high) >>> 1;
            if (above[middle] < mass) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Math.max(points[high - 1], points[high] - distance(high, -slope(high - 1), mass - above[high]));
    }

    /** The inverse of {@link #part}. */
    private double distance(int from, double slope, double mass) {
        double flat = mass / heights[from];
        double growth = slope * flat;
        if (Math.abs(growth) < 1e-4) {
            return flat * (1 - growth * (0.5 - growth / 3));
        }
        double logGrowth = growth > 1 ? Math.log(slope * mass + heights[from]) - logs[from]
            : Math.log(Math.max(0, 1 + growth));
        return logGrowth / slope;
    }
}
