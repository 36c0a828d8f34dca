package org.example.repdens.core.training.logspline;

import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/** The natural cubic spline through given heights at its knots, straight beyond the outer ones. */
final class NaturalSpline {
    private final double first;
    private final double last;
    private final double firstSlope;
    private final double lastSlope;
    private final PolynomialSplineFunction inside;

    NaturalSpline(double[] knots, double[] heights) {
        first = knots[0];
        last = knots[knots.length - 1];
        inside = new SplineInterpolator().interpolate(knots, heights);
        PolynomialSplineFunction slope = inside.polynomialSplineDerivative();
        firstSlope = slope.value(first);
        lastSlope = slope.value(last);
    }

    double[] at(double[] points) {
        double[] values = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            double nearest = Math.max(first, Math.min(last, points[i]));
            values[i] = inside.value(nearest) + (points[i] - nearest) * (points[i] < first ? firstSlope : lastSlope);
        }
        return values;
    }

    /** A sixth of the third derivative's jump at each knot. A knot with no jump is not needed. */
    double[] jumps() {
        PolynomialFunction[] pieces = inside.getPolynomials();
        double[] jumps = new double[pieces.length + 1];
        for (int i = 0; i < pieces.length; i++) {
            double[] coefficients = pieces[i].getCoefficients();
            double cubic = coefficients.length > 3 ? coefficients[3] : 0;
            jumps[i] += cubic;
            jumps[i + 1] -= cubic;
        }
        return jumps;
    }
}
