package org.example.repdens.core.training.shape;

import org.example.repdens.core.numeric.Vectors;

/** The rule that fixes an eigenfunction's sign, so that the same data give the same family. */
public final class Orientation {
    private static final int MOST_MOMENTS = 12;

    private Orientation() {
    }

    /**
     * The factor, 1 or −1, that makes the function rise with x on the whole: the first of Σ w φ u, Σ w φ u², … that
     * is not zero comes out positive, where u is the share of the weight below x, stretched to run from −1 to 1.
     */
    public static int sign(double[] function, double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double[] position = new double[weights.length];
        double below = 0;
        for (int i = 0; i < position.length; i++) {
            position[i] = (2 * below + weights[i]) / total - 1;
            below += weights[i];
        }
        double[] weighted = Vectors.product(function, weights);
        double zero = 1e-6 * Math.sqrt(total * Vectors.dot(weighted, function));
        for (int power = 1; power <= MOST_MOMENTS; power++) {
            double moment = Vectors.dot(weighted, position);
            if (Math.abs(moment) > zero) {
                return moment > 0 ? 1 : -1;
            }
            weighted = Vectors.product(weighted, position);
        }
        return function[function.length - 1] >= 0 ? 1 : -1;
    }
}
