package org.example.repdens.core.check;

import org.example.repdens.core.text.Words;

/** The check's one test: whether a share that was observed belies the one that was expected. */
final class Shares {
    /** As Cohen's h, which weighs all shares alike: 54% against 50%, 12.5% against 10%, and 2% against 1%. */
    private static final double LEAST_GAP = 0.08;
    /** No count is expected to be less, so that one stray value alone belies nothing. */
    private static final double LEAST_EXPECTED = 0.01;

    private Shares() {
    }

    /** Whether the difference is large enough to matter. */
    static boolean differ(double expected, double observed) {
        return gap(expected, observed) > LEAST_GAP;
    }

    static double gap(double expected, double observed) {
        return 2 * Math.abs(angle(expected) - angle(observed));
    }

    private static double angle(double share) {
        return Math.asin(Math.sqrt(Math.max(0, Math.min(1, share))));
    }

    /**
     * Whether the difference matters, and is beyond chance among so many independent values.
     *
     * @param errors how many standard errors are chance; the likelihood ratio makes that hold in the tails too
     */
    static boolean belie(double expected, double observed, double count, double errors) {
        double least = Math.min(0.5, LEAST_EXPECTED / count);
        double share = Math.max(least, Math.min(1 - least, expected));
        double difference = observed - share;
        // Twice Pearson's statistic bounds the likelihood ratio's, and spares nearly all the logarithms.
        return 2 * count * difference * difference > errors * errors * share * (1 - share)
            && 2 * count * (term(observed, share) + term(1 - observed, 1 - share)) > errors * errors
            && differ(expected, observed);
    }

    private static double term(double observed, double expected) {
        return observed > 0 ? observed * Math.log(observed / expected) : 0;
    }

    /** As in 9.2%. What would round to nothing is 0%. */
    static String percent(double share) {
        return Words.number(Math.round(1e4 * share) / 100.0, 2) + "%";
    }
}
