package org.example.repdens.core.rows;

import org.example.repdens.core.numeric.Odds;

/** A standard normal law, given that its value lies between two limits: what is known of a rounded or censored one. */
record CutNormal(double from, double to) {
    /** A shorter stretch is as good as its middle. */
    private static final double SHORT = 0.2;
    /** The normal law is no guide further out, and its tail is taken for an exponential one. */
    private static final double FAR = 5;

    static CutNormal of(WorkingScale.Stretch stretch, double centre, double spread) {
        return new CutNormal((stretch.from() - centre) / spread, (stretch.to() - centre) / spread);
    }

    /** A share for each row in turn. By the golden ratio, neighbouring rows lie evenly within their steps. */
    static double lot(int row) {
        return (0.5 + row * 0.618033988749895) % 1;
    }

    boolean isShort() {
        return to - from < SHORT;
    }

    /** The value with this share of the stretch's probability below it. */
    double quantile(double share) {
        if (isShort()) {
            return (from + to) / 2;
        }
        if (from + to > 0) {
            return -new CutNormal(-to, -from).quantile(1 - share);
        }
        if (to < -FAR) {
            return to + Math.log(share + (1 - share) * Math.exp(FAR * (from - to))) / FAR;
        }
        double below = below(from) + share * (below(to) - below(from));
        return Odds.normalScore(below, 1 - below);
    }

    double mean() {
        if (isShort() || Math.max(from, -to) > FAR) {
            return quantile(0.5);
        }
        return (density(from) - density(to)) / mass();
    }

    /** What it tells of the centre, against an exact value: one less its variance, but not next to nothing. */
    double information() {
        if (isShort() || Math.max(from, -to) > FAR) {
            return 1;
        }
        double ends = (Double.isInfinite(to) ? 0 : to * density(to))
            - (Double.isInfinite(from) ? 0 : from * density(from));
        return Math.max(0.01, Math.min(1, mean() * mean() + ends / mass()));
    }

    /** The mean distance from a value, nearly. */
    double distance(double value) {
        return isShort() ? Math.abs((from + to) / 2 - value) : (Math.abs(quantile(1.0 / 6) - value)
            + Math.abs(quantile(0.5) - value) + Math.abs(quantile(5.0 / 6) - value)) / 3;
    }

    double mass() {
        return from + to > 0 ? below(-from) - below(-to) : below(to) - below(from);
    }

    private static double below(double score) {
        double tail = Double.isInfinite(score) ? 0 : Odds.beyond(score) / 2;
        return score < 0 ? tail : 1 - tail;
    }

    private static double density(double score) {
        return Math.exp(-score * score / 2) / Math.sqrt(2 * Math.PI);
    }
}
