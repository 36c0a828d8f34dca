package org.example.repdens.core.evaluation.rival;

import org.example.repdens.core.data.Traits;

/** What an estimator expects of a group's next value, in the user's unit. */
public interface Forecast {
    /** At a value that has a probability of its own: the log of that, over the step if there are steps. */
    double logDensity(double x);

    /** P(X ≤ x). */
    double cumulativeProbability(double x);

    /** P(X > x), with its digits in the far tail. */
    double survivalProbability(double x);

    double quantile(double probability);

    /** P(X = x). */
    default double probability(double x) {
        return 0;
    }

    /** For a row with these covariates. It is this very forecast where they make no difference. */
    default Forecast at(Traits row) {
        return this;
    }
}
