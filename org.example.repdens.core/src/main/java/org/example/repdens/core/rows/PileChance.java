package org.example.repdens.core.rows;

import org.example.repdens.core.model.Law;
import org.example.repdens.core.numeric.Odds;

/** A normal law of a group's log odds of the shared pile, in an ordinary row. */
public record PileChance(double mean, double variance) {
    /** Of a family without a shared pile. */
    public static final PileChance NONE = new PileChance(Law.NO_PILE, 0);

    PileChance plus(double shift, double unsure) {
        return new PileChance(mean + shift, variance + unsure);
    }

    /** The log odds of the average chance, by Gauss and Hermite's three points. */
    double predictive() {
        double step = Math.sqrt(3 * variance);
        return variance == 0 ? mean : Math.log(average(mean, step) / average(-mean, step));
    }

    private static double average(double odds, double step) {
        return Odds.probability(odds - step) + 4 * Odds.probability(odds) + Odds.probability(odds + step);
    }

    double at(double score) {
        return mean + score * Math.sqrt(variance);
    }
}
