package org.example.repdens.core.numeric;

import org.apache.commons.math3.special.Erf;

/** Probabilities as log odds and as normal scores, with all their digits in the tails. */
public final class Odds {
    private static final double ROOT_TWO = Math.sqrt(2);
    /** Below this, 1 − 2p has lost the digits that the inverse error function needs. */
    private static final double FAR_TAIL = 1e-10;

    private Odds() {
    }

    public static double logOdds(double probability) {
        return Math.log(probability) - Math.log1p(-probability);
    }

    public static double probability(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }

    public static double logProbability(double logOdds) {
        return Math.min(0, logOdds) - Math.log1p(Math.exp(-Math.abs(logOdds)));
    }

    /** The standard normal quantile of a probability that is given with its complement. */
    public static double normalScore(double below, double above) {
        double tail = Math.max(Double.MIN_NORMAL, Math.min(below, above));
        double score;
        if (tail > FAR_TAIL) {
            score = ROOT_TWO * Erf.erfInv(1 - 2 * tail);
        } else {
            double square = -2 * Math.log(tail);
            score = Math.sqrt(square - Math.log(2 * Math.PI * (square - Math.log(2 * Math.PI * square) + 2)));
        }
        return below < above ? -score : score;
    }

    /** The chance that a standard normal number lies further from zero than the score. */
    public static double beyond(double score) {
        return Erf.erfc(Math.abs(score) / ROOT_TWO);
    }
}
