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
