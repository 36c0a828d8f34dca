package org.example.repdens.core.rows;

import java.util.Arrays;

import org.example.repdens.core.model.Curve;
import org.example.repdens.core.observation.Smooth;
import org.example.repdens.core.observation.Survival;

/** A curve as a distribution on its own axis. */
record OnCurve(Curve curve) implements Smooth {
    @Override
    public double logOdds(double x) {
        return curve.logOdds(Double.NEGATIVE_INFINITY, x, Double.POSITIVE_INFINITY);
    }

    @Override
    public double quantile(double logOdds) {
        return curve.quantile(logOdds);
    }

    @Override
    public double logDensity(double x) {
        return curve.logDensity(x);
    }

    /** With the middles between its points too. */
    @Override
    public Survival survival() {
        double[] points = new double[2 * curve.size() - 1];
        Arrays.setAll(points, i -> (curve.point(i / 2) + curve.point((i + 1) / 2)) / 2);
        return new Survival(points, Arrays.stream(points).map(curve::above).toArray(), 0);
    }
}
