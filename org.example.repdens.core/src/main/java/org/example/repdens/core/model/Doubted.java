package org.example.repdens.core.model;

import org.example.repdens.core.observation.Smooth;
import org.example.repdens.core.observation.Survival;

/** A member, cut at the bounds, and moved by one draw of the family's own error. */
final class Doubted implements Smooth {
    /** A log density less sure than this lies beyond an edge of the values, where it can only be lower. */
    private static final double WIDEST_BAND = 4;

    private final Frame frame;
    private final Shape shape;
    private final double level;
    private final double spread;
    private final Doubt.Profile doubt;
    private final double score;
    private final double from;
    private final double to;
    private final double cutBelow;
    private final double cutAbove;
    private final double within;

    /** The score is standard normal. */
    Doubted(Draw member, Doubt.Profile doubt, double score) {
        frame = doubt.frame;
        shape = member.shape();
        spread = member.spread();
        // Beyond its points a tail is exponential, and so the same wherever a bound cuts it, until it underflows.
        level = Math.min(doubt.upperEnd - spread * shape.curve().first(),
            Math.max(doubt.lowerEnd - spread * shape.curve().last(), member.level()));
        this.doubt = doubt;
        this.score = doubt.bounded(score);
        from = (doubt.lowerEnd - level) / spread;
        to = (doubt.upperEnd - level) / spread;
        cutBelow = Double.isInfinite(from) ? 0 : shape.curve().below(from);
        cutAbove = Double.isInfinite(to) ? 0 : shape.curve().above(to);
        within = cutBelow + cutAbove < 0.5 ? 1 - cutBelow - cutAbove : shape.curve().between(from, to);
    }

    private double toU(double hidden) {
        return Math.max(from, Math.min(to, (frame.toX(hidden) - level) / spread));
    }

    @Override
    public double logOdds(double hidden) {
        return doubt.moved(shape.curve().logOdds(from, toU(hidden), to), score);
    }

    @Override
    public double quantile(double logOdds) {
        double own = doubt.undone(logOdds, score);
        if (within < 1 - 1e-9) {
            double odds = Math.exp(-Math.abs(own));
            own = Math.log((cutBelow * (1 + odds) + within * (own < 0 ? odds : 1))
                / (cutAbove * (1 + odds) + within * (own < 0 ? 1 : odds)));
        }
        return frame.toY(level + spread * Math.max(from, Math.min(to, shape.quantile(own))));
    }

    @Override
    public Survival survival() {
        Curve curve = shape.curve();
        if (within < 0.01) {
            // The level lies beyond a bound, and few of the curve's points within.
            return Survival.of(this, doubt.unseen);
        }
        double[] hidden = new double[curve.size()];
        double[] above = doubt.oddsFactors(score);
        for (int i = 0; i < hidden.length; i++) {
            double u = curve.point(i);
            hidden[i] = level + spread * (u < from ? from : u > to ? to : u);
            double upper = u > to ? 0 : curve.aboveAt(i) - cutAbove;
            double lower = u < from ? 0 : curve.belowAt(i) - cutBelow;
            above[i] = upper / (upper + above[i] * lower);
        }
        frame.toY(hidden);
        return new Survival(hidden, above, doubt.unseen);
    }

    @Override
    public double logDensity(double hidden) {
        double u = toU(hidden);
        return Double.isInfinite(u) ? Double.NEGATIVE_INFINITY : shape.curve().logDensity(u) - Math.log(spread * within)
            + frame.logJacobian(level + spread * u) + score * Math.min(WIDEST_BAND, doubt.ofLogDensity(u));
    }
}
