package org.example.repdens.core.model;

import java.util.Arrays;
import java.util.stream.DoubleStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/**
 * The law of the groups' levels where it is not normal: a mixture of normal laws, for clusters and for a few groups
 * far off. The arrays have an entry for each part, and none if the law is normal. They are never changed.
 *
 * @param shares they leave a little to the normal law, for a group that is like none of the parts
 * @param means less the centre that the covariates give
 */
public record LevelLaw(double[] shares, double[] means, double[] variances) {
    public static final LevelLaw NORMAL = new LevelLaw(new double[0], new double[0], new double[0]);
    public static final int MOST_PARTS = 6;

    public LevelLaw {
        if (Arrays.stream(shares).sum() >= 1 || !DoubleStream.concat(Arrays.stream(shares), Arrays.stream(variances))
                .allMatch(number -> number > 0)) {
            throw new InputException("The parts of the levels' law need shares and variances above zero.");
        }
    }

    public boolean isNormal() {
        return shares.length == 0;
    }

    LevelLaw widened(double variance) {
        return isNormal() ? this : new LevelLaw(shares, means,
            Arrays.stream(variances).map(v -> v + variance).toArray());
    }

    /** Around zero, given that of the normal law. */
    double variance(double normalVariance) {
        return rest() * normalVariance + Vectors.dot(shares, variances)
            + Vectors.dot(shares, Vectors.product(means, means));
    }

    private double rest() {
        double rest = 1;
        for (double share : shares) {
            rest -= share;
        }
        return rest;
    }

    /**
     * Turns a draw of the level under the normal law, which has this variance, into one under this law. A part is
     * chosen by the lot, as the draw's own law suggests, and the draw is moved into it.
     *
     * @param mean like precision, of the law that the level was drawn from
     * @return the new level, and what to add to the log of its weight
     */
    double[] redraw(double level, double mean, double precision, double normalVariance, double lot) {
        int parts = shares.length;
        double[] precisions = new double[parts + 1];
        double[] centres = new double[parts + 1];
        double[] chances = new double[parts + 1];
        double told = Math.max(0, precision - 1 / normalVariance);
        for (int k = 0; k < parts; k++) {
            precisions[k] = told + 1 / variances[k];
            centres[k] = (precision * mean + means[k] / variances[k]) / precisions[k];
            chances[k] = logRatio(k, centres[k], normalVariance)
                - precision * (centres[k] - mean) * (centres[k] - mean) / 2 + Math.log(precision / precisions[k]) / 2;
        }
        precisions[parts] = precision;
        centres[parts] = mean;
        chances[parts] = Math.log(rest());
        double top = Vectors.max(chances);
        Arrays.setAll(chances, k -> Math.exp(chances[k] - top));
        double total = Arrays.stream(chances).sum();
        int part = 0;
        for (double left = lot * total; part < parts && left >= chances[part]; part++) {
            left -= chances[part];
        }
        double narrowing = Math.sqrt(precision / precisions[part]);
        double moved = centres[part] + narrowing * (level - mean);
        return new double[] {moved, (part == parts ? Math.log(rest()) : logRatio(part, moved, normalVariance))
            + Math.log(narrowing * total / chances[part])};
    }

    /** The log of one part's density over that of the normal law. */
    private double logRatio(int part, double level, double normalVariance) {
        return Math.log(shares[part] * Math.sqrt(normalVariance / variances[part]))
            + (level * level / normalVariance - (level - means[part]) * (level - means[part]) / variances[part]) / 2;
    }

    /** The normal score under this law of a level that has the given one under the normal law, with so much noise. */
    double score(double normalScore, double normalVariance, double noise) {
        if (isNormal()) {
            return normalScore;
        }
        double level = normalScore * Math.sqrt(normalVariance + noise);
        double side = normalScore < 0 ? -1 : 1;
        double tail = rest() * Odds.beyond(normalScore) / 2;
        for (int k = 0; k < shares.length; k++) {
            double score = side * (level - means[k]) / Math.sqrt(variances[k] + noise);
            tail += shares[k] * (score > 0 ? Odds.beyond(score) / 2 : 1 - Odds.beyond(score) / 2);
        }
        return side * Odds.normalScore(1 - tail, tail);
    }
}
