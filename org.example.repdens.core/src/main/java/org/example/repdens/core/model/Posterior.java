package org.example.repdens.core.model;

import java.util.List;

import org.example.repdens.core.numeric.Vectors;

/**
 * A group's posterior: weighted nodes for the level and the spread, and at each a normal law of the form. Immutable.
 *
 * @param prior the one that was used, which for a far group is wider than the one that was given
 * @param mode θ where the posterior is highest
 * @param base θ where the likelihood was expanded, a tiny step from the mode
 * @param nodes the first is at the base's placement
 * @param formCovariance of the form at a given placement
 * @param logEvidence the log probability of the group's values under the prior, in the user's unit; NaN if unknown
 * @param settled false if the search or a factorisation failed
 */
public record Posterior(Law law, Observed observed, Prior prior, double[] mode, double[] base, List<Node> nodes,
    double[][] formCovariance, double logEvidence, boolean settled) {

    /**
     * One placement.
     *
     * @param weight the nodes' add up to one
     * @param gap in level, to its neighbours
     * @param shift the mean of the form here, less the base's
     */
    public record Node(double weight, double level, double logSpread, double gap, double[] shift) { }

    /** Of θ. */
    public double[] mean() {
        double[] mean = base.clone();
        double[] shift = meanShift();
        for (int k = 0; k < shift.length; k++) {
            mean[law.placement() + k] += shift[k];
        }
        for (Node node : nodes) {
            for (int k = 0; k < law.placement(); k++) {
                mean[k] += node.weight * (k == 0 ? node.level - law.level(base) : node.logSpread - law.logSpread(base));
            }
        }
        return mean;
    }

    double[] meanShift() {
        double[] mean = new double[formCovariance.length];
        for (Node node : nodes) {
            Vectors.addScaled(mean, node.weight, node.shift);
        }
        return mean;
    }
}
