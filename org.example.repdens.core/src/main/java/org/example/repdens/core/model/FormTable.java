package org.example.repdens.core.model;

import java.util.Arrays;

import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/** The form's functions φ at fixed points, less their means under one member. Mutable, so one per thread. */
final class FormTable {
    private final double[][] functions;
    private final double[][] centred;
    private final double[] scratch;

    FormTable(Law law, Splines.Table table) {
        int points = table.u().length;
        functions = new double[law.loadings().length][points];
        for (int k = 0; k < functions.length; k++) {
            Vectors.addScaled(table.tabulate(law.loadings()[k], functions[k]), -1, table.base());
        }
        centred = new double[functions.length][points];
        scratch = new double[points];
    }

    /** The masses add up to one. */
    void centre(double[] masses) {
        for (int k = 0; k < functions.length; k++) {
            double mean = Vectors.dot(functions[k], masses);
            double[] function = functions[k];
            double[] target = centred[k];
            for (int i = 0; i < masses.length; i++) {
                target[i] = function[i] - mean;
            }
        }
    }

    /** What a change of the form adds to the log density at each point, to first order. */
    double[] change(double[] shift) {
        return Matrices.combine(centred, shift, scratch.length);
    }

    /** The variance of that, for changes with this covariance. */
    double[] variance(double[][] covariance) {
        double[] variance = new double[scratch.length];
        for (int k = 0; k < centred.length; k++) {
            Arrays.fill(scratch, 0);
            for (int j = 0; j <= k; j++) {
                Vectors.addScaled(scratch, (j == k ? 1 : 2) * covariance[k][j], centred[j]);
            }
            double[] function = centred[k];
            for (int i = 0; i < variance.length; i++) {
                variance[i] += scratch[i] * function[i];
            }
        }
        return variance;
    }

    /** Σ weight φ φ′. */
    double[][] products(double[] weights) {
        double[][] products = new double[centred.length][centred.length];
        for (int k = 0; k < centred.length; k++) {
            double[] function = centred[k];
            for (int i = 0; i < weights.length; i++) {
                scratch[i] = weights[i] * function[i];
            }
            Vectors.dots(scratch, centred, k + 1, products[k]);
        }
        Matrices.mirror(products);
        return products;
    }
}
