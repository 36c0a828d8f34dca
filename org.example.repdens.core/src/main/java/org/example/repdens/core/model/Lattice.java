package org.example.repdens.core.model;

import java.util.List;

import org.example.repdens.core.numeric.Vectors;

/**
 * How training integrates a group: nodes for the level and the spread, and at each a normal law of the form. Immutable.
 *
 * @param prior the one that was used, which for a far group is wider than the one that was given
 * @param mode θ where the posterior is highest
 * @param base θ where the likelihood was expanded, a tiny step from the mode
 * @param nodes the first is at the base's placement
 * @param formCovariance of the form at a given placement
 * @param logEvidence the log probability of the group's values under the prior, in the user's unit; NaN if unknown
 * @param settled false if the search or a factorisation failed
 */
public record Lattice(Law law, Observed observed, Prior prior, double[] mode, double[] base, List<Node> nodes,
    double[][] formCovariance, double logEvidence, boolean settled) {

    /**
     * One placement.
     *
     * @param weight the nodes' add up to one
     * @param shift the mean of the form here, less the base's
     */
    public record Node(double weight, double level, double logSpread, double[] shift) { }

    /** What the values alone say of the level less the prior's centre, and the variance of that. */
    public double[] ownLevel() {
        double mean = 0;
        double square = 0;
        double centre = law.level(prior.centre());
        for (Node node : nodes) {
            mean += node.weight * (node.level - centre);
        }
        for (Node node : nodes) {
            square += node.weight * (node.level - centre - mean) * (node.level - centre - mean);
        }
        // A posterior that is far from normal may be as wide as the prior, and yet lie elsewhere.
        square = Math.min(square, 0.9 * prior.covariance()[0][0]);
        double noise = 1 / (1 / square - 1 / prior.covariance()[0][0]);
        return new double[] {mean * noise / square, noise};
    }

    double[] meanShift() {
        double[] mean = new double[formCovariance.length];
        for (Node node : nodes) {
            Vectors.addScaled(mean, node.weight, node.shift);
        }
        return mean;
    }
}
