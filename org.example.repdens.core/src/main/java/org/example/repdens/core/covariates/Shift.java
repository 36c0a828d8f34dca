package org.example.repdens.core.covariates;

import java.util.List;

/** How far a group's traits move each response from its mean over the training groups, and how sure that is. */
public final class Shift {
    private final double[] means;
    private final double[][] covariance;
    private final List<TraitNote> notes;

    Shift(double[] means, double[][] covariance, List<TraitNote> notes) {
        this.means = means;
        this.covariance = covariance;
        this.notes = List.copyOf(notes);
    }

    /** @param correction for each response in turn, what to add to the mean and to the variance */
    Shift plus(double[] correction) {
        Shift sum = new Shift(means.clone(), Symmetric.copy(covariance), notes);
        for (int r = 0; r < means.length; r++) {
            sum.means[r] += correction[2 * r];
            sum.covariance[r][r] += correction[2 * r + 1];
        }
        return sum;
    }

    public double mean(int response) {
        return means[response];
    }

    /** What is unknown of the effects, and what missing covariates would have explained; not the residual variance. */
    public double variance(int response) {
        return covariance[response][response];
    }

    /** Two responses move together as far as a missing covariate would have moved both. */
    public double covariance(int response, int other) {
        return covariance[response][other];
    }

    public List<TraitNote> notes() {
        return notes;
    }
}
