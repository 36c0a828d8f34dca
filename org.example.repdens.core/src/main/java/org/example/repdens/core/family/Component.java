package org.example.repdens.core.family;

import java.util.Arrays;

import org.example.repdens.core.InputException;

/** One typical way in which the groups' log densities differ, and how far they spread along it. Immutable. */
public final class Component {
    private final double[] function;
    private final double eigenvalue;
    private final double priorVariance;
    private final double lowerLimit;
    private final double upperLimit;

    private Component(double[] function, double eigenvalue, double priorVariance, double lower, double upper) {
        this.function = function.clone();
        this.eigenvalue = eigenvalue;
        this.priorVariance = priorVariance;
        lowerLimit = lower;
        upperLimit = upper;
    }

    public static Component of(double[] function, double eigenvalue, double priorVariance, double lowerLimit,
        double upperLimit) {
        boolean spreads = eigenvalue > 0 && priorVariance > 0 && lowerLimit < 0 && upperLimit > 0;
        if (!spreads || !Double.isFinite(eigenvalue + priorVariance + upperLimit - lowerLimit)
            || !Arrays.stream(function).allMatch(Double::isFinite)) {
            throw new InputException("A component needs a finite function, positive variances, and limits on "
                + "either side of zero.");
        }
        return new Component(function, eigenvalue, priorVariance, lowerLimit, upperLimit);
    }

    /** The eigenfunction φ at the grid's points. */
    public double[] function() {
        return function.clone();
    }

    double[] sharedFunction() {
        return function;
    }

    /** The variance λ of the groups' scores. */
    public double eigenvalue() {
        return eigenvalue;
    }

    /** The variance of MAP's normal prior. */
    public double priorVariance() {
        return priorVariance;
    }

    /** The lowest natural parameter that MLE and BLUP may take. */
    public double lowerLimit() {
        return lowerLimit;
    }

    /** The highest natural parameter that MLE and BLUP may take. */
    public double upperLimit() {
        return upperLimit;
    }
}
