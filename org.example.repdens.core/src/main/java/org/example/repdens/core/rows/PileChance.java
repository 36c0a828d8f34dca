package org.example.repdens.core.rows;

import org.example.repdens.core.model.Law;
import org.example.repdens.core.numeric.Odds;

/** A normal law of a group's log odds of the shared pile, in an ordinary row. */
public record PileChance(double mean, double variance) {
    /** Of a family without a shared pile. */
    public static final PileChance NONE = new PileChance(Law.NO_PILE, 0);

    /** The posterior by Laplace's method, given each row's shift of the log odds, and whether it lies at the pile. */
    PileChance given(double[] shifts, boolean[] piled, double[] weights) {
        double odds = mean;
        double precision = 1;
        for (int round = 0; variance > 0 && round < 30; round++) {
            double slope = (mean - odds) / variance;
            precision = 1 / variance;
            for (int row = 0; row < shifts.length; row++) {
                double chance = Odds.probability(odds + shifts[row]);
                slope += weights[row] * ((piled[row] ? 1 : 0) - chance);
                precision += weights[row] * chance * (1 - chance);
            }
            odds += Math.max(-1, Math.min(1, slope / precision));
            if (slope * slope < 1e-10 * precision) {
                break;
            }
        }
        return variance > 0 ? new PileChance(odds, 1 / precision) : this;
    }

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
