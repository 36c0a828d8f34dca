package org.example.repdens.core.model;

import org.example.repdens.core.observation.Smooth;

/** A density of x as a distribution of the hidden value. */
record Hidden(Frame frame, Curve curve) implements Smooth {
    @Override
    public double logOdds(double hidden) {
        return curve.logOdds(Double.NEGATIVE_INFINITY, frame.toX(hidden), Double.POSITIVE_INFINITY);
    }

    @Override
    public double quantile(double logOdds) {
        return frame.toY(curve.quantile(logOdds));
    }

    @Override
    public double logDensity(double hidden) {
        double x = frame.toX(hidden);
        return Double.isInfinite(x) ? Double.NEGATIVE_INFINITY : curve.logDensity(x) + frame.logJacobian(x);
    }
}
