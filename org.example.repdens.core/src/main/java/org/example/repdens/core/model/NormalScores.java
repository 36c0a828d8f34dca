package org.example.repdens.core.model;

import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/** A group's observations as standard normal scores v under one member. An interval is spread evenly over its part. */
final class NormalScores {
    /** Enough for the variance of the scores within an interval that holds half of the mass, to 2%. */
    private static final int PARTS = 24;

    private final Law law;
    private final Draw member;
    private final Curve shape;
    private final double spread;
    private final double from;
    private final double to;
    private final double within;
    private final double[] scores;
    private final double[] shares;
    private int used;
    private double leastBelow = 1;
    private double leastAbove = 1;

    /** Takes a score and its share of the observations. */
    @FunctionalInterface
    interface Visitor {
        void visit(double score, double share);
    }

    NormalScores(Law law, Draw member, Observed observed) {
        this.law = law;
        this.member = member;
        shape = member.shape().curve();
        spread = member.spread();
        from = toU(law.lowerEnd());
        to = toU(law.upperEnd());
        within = shape.between(from, to);
        scores = new double[observed.points.length + PARTS * observed.from.length];
        shares = new double[scores.length];
        // A value at a bound has no mass beyond it, but says no more than the outermost of so many values would.
        double least = 0.25 / Math.max(1, observed.weight);
        double leastAtLower = Double.isFinite(from) && shape.logDensity(from) > Math.log(least * within) ? least : 0;
        double leastAtUpper = Double.isFinite(to) && shape.logDensity(to) > Math.log(least * within) ? least : 0;
        for (int i = 0; i < observed.points.length; i++) {
            double u = toU(observed.points[i]);
            double below = Math.max(leastAtLower, shape.between(from, u) / within);
            double above = below < 0.5 ? 1 - below : Math.max(leastAtUpper, shape.between(u, to) / within);
            add(below, above, observed.pointWeights[i] / observed.weight);
            leastBelow = Math.min(leastBelow, below);
            leastAbove = Math.min(leastAbove, above);
        }
        for (int i = 0; i < observed.from.length; i++) {
            double below = shape.between(from, toU(observed.from[i])) / within;
            double above = shape.between(toU(observed.to[i]), to) / within;
            double mass = shape.between(toU(observed.from[i]), toU(observed.to[i])) / within;
            for (int part = 0; part < PARTS; part++) {
                // The parts are narrowest at the ends, where the scores change most.
                double start = ease((double) part / PARTS);
                double end = ease((part + 1.0) / PARTS);
                add(below + mass * (start + end) / 2, above + mass * (1 - (start + end) / 2),
                    (end - start) * observed.intervalWeights[i] / observed.weight);
            }
            leastBelow = Math.min(leastBelow, below + mass);
            leastAbove = Math.min(leastAbove, above + mass);
        }
    }

    private static double ease(double share) {
        return share * share * share * (10 + share * (6 * share - 15));
    }

    private double toU(double x) {
        return (x - member.level()) / spread;
    }

    private void add(double below, double above, double share) {
        scores[used] = Odds.normalScore(below, above);
        shares[used++] = share;
    }

    void forEach(Visitor visitor) {
        for (int i = 0; i < used; i++) {
            visitor.visit(scores[i], shares[i]);
        }
    }

    double mean() {
        return Vectors.dot(scores, shares);
    }

    double variance() {
        double mean = mean();
        double sum = 0;
        for (int i = 0; i < used; i++) {
            sum += shares[i] * (scores[i] - mean) * (scores[i] - mean);
        }
        return sum;
    }

    /**
     * The chance that one of so many values lies as far out as the farthest; negative if that is the lowest. Beyond the
     * farthest of the values seen in training the tail's rate is unsure, and the average over it falls as a power.
     */
    double extreme(double size, double seen) {
        double tail = Math.min(leastBelow, leastAbove);
        if (tail < 1 / seen) {
            tail = Math.pow(1 - Math.log(tail * seen) / Splines.TAIL_VALUES, -Splines.TAIL_VALUES) / seen;
        }
        double chance = -Math.expm1(size * Math.log1p(-Math.min(1, 2 * tail)));
        return Math.copySign(chance, leastBelow - leastAbove);
    }

    /**
     * For each centred function of v, the slopes of its mean in the level, the log spread and the coefficients. The
     * functions are given at points, with each point's nearer tail and its weight.
     */
    double[][] slopes(double[] points, double[] tails, double[] weights, double[][] functions) {
        double[][] slopes = new double[functions.length][Score.SIZE];
        Splines.Point point = law.splines().new Point();
        double cutBelow = shape.below(from);
        double cutAbove = shape.above(to);
        for (int i = 0; i < points.length; i++) {
            double below = points[i] < 0 ? tails[i] : 1 - tails[i];
            double u = shape.quantile(cutBelow + within * below, cutAbove + within * (1 - below));
            point.moveTo(u, member.shape().coefficients);
            for (int k = 0; k < functions.length; k++) {
                double weight = weights[i] * functions[k][i];
                slopes[k][0] -= weight * point.slope / spread;
                slopes[k][1] -= weight * point.slope * u;
                Splines.addScaled(slopes[k], 2 + point.first, weight, point.values, 0);
            }
        }
        return slopes;
    }
}
