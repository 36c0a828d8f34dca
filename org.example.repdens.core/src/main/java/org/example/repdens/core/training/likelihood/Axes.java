package org.example.repdens.core.training.likelihood;

import java.util.Arrays;

import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.Splines;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.SymmetricEigen;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.training.shape.Orientation;

/**
 * The entries of θ in training's coordinates: the lead as it is, then the principal components of the shapes.
 *
 * @param rows one unit vector for each entry
 */
record Axes(Basis basis, double[][] rows) {
    /** A component is kept if a group of the given size would learn at least this share of it. */
    private static final double LEAST_RELIABILITY = 2e-3;

    /** With at least one entry, and at most so many. */
    static Axes of(Basis basis, double[][] covariance, double groupSize, int most) {
        int first = basis.firstShape();
        SymmetricEigen eigen = SymmetricEigen.of(Arrays.stream(covariance).skip(first)
            .map(row -> Arrays.copyOfRange(row, first, row.length)).toArray(double[][]::new));
        int shapes = (int) Arrays.stream(eigen.values()).filter(value -> value * groupSize > LEAST_RELIABILITY).count();
        double[][] rows = new double[Math.min(most, basis.lead() + Math.max(1, shapes))][basis.size()];
        for (int k = 0; k < rows.length; k++) {
            if (k < basis.lead()) {
                rows[k][k] = 1;
            } else {
                System.arraycopy(eigen.vectors()[k - basis.lead()], 0, rows[k], first, basis.size() - first);
                Vectors.scale(rows[k], Orientation.sign(basis.tabulate(basis.coefficientsOf(rows[k])),
                    basis.weights()));
            }
        }
        return new Axes(basis, rows);
    }

    Law law(double[] mean, double[][] covariance) {
        return law(mean, basis.coefficientsOf(mean), covariance);
    }

    /** Without the ripples that a smooth function has beyond a sharp edge of the values. */
    Law finalLaw(double[] mean, double[][] covariance) {
        return law(mean, basis.fallingBeyondValues(basis.coefficientsOf(mean)), covariance);
    }

    private Law law(double[] mean, double[] coefficients, double[][] covariance) {
        int placement = basis.frame().placement();
        if (basis.lead() == placement) {
            coefficients[Splines.SIZE] = Law.NO_PILE;
        }
        return new Law(basis.frame(), basis.splines(),
            new Law.Member(placement > 0 ? mean[0] : 0, placement > 1 ? mean[1] : 0, coefficients),
            Arrays.stream(rows).skip(placement).map(basis::coefficientsOf).toArray(double[][]::new),
            Matrices.sandwich(rows, covariance));
    }

    /** θ for a deviation from the mean. */
    double[] toTheta(double[] deviation) {
        return Matrices.times(rows, deviation);
    }

    double[] toDeviation(double[] theta) {
        return Matrices.combine(rows, theta, basis.size());
    }
}
