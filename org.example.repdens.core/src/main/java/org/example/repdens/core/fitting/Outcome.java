package org.example.repdens.core.fitting;

import java.util.function.IntFunction;

/**
 * How one estimate was found.
 *
 * @param theta one entry for each component in use
 * @param logLikelihood of the group's values under the member with that θ, in the user's unit
 */
record Outcome(double[] theta, double logLikelihood, boolean settled) {
    double aic() {
        return 2 * theta.length - 2 * logLikelihood;
    }

    /** Adds one component at a time, from the first size to the last, until Akaike's criterion first rises. */
    static Outcome byAic(int first, int last, IntFunction<Outcome> withSize) {
        Outcome best = withSize.apply(first);
        for (int size = first + 1; size <= last; size++) {
            Outcome next = withSize.apply(size);
            if (!(next.aic() < best.aic())) {
                break;
            }
            best = next;
        }
        return best;
    }
}
