package org.example.repdens.core.model;

import org.example.repdens.core.numeric.Odds;

/**
 * One of a posterior's weighted members.
 *
 * @param draw its place among the {@link Scores}
 * @param pileOdds ζ
 * @param gap in level, to the next member; zero where the group's values keep that far below the spread
 */
record Draw(int draw, Shape shape, double weight, double level, double logSpread, double pileOdds, double gap) {
    /** @param thetas for each entry of θ, an array that has this member's at the index */
    static Draw of(Law law, int draw, double[][] thetas, int index, Shape shape, double weight, double gap) {
        Law.Member centre = law.centre();
        int placement = law.placement();
        return new Draw(draw, shape, weight, centre.level() + (placement > 0 ? thetas[0][index] : 0),
            centre.logSpread() + (placement > 1 ? thetas[1][index] : 0),
            centre.coefficients()[Splines.SIZE] + (law.lead() > placement ? thetas[placement][index] : 0), gap);
    }

    double spread() {
        return Math.exp(logSpread);
    }

    /** Its weight in the average of the members' smooth parts. */
    double smoothWeight() {
        return pileOdds <= Law.NO_PILE ? weight : weight * Odds.probability(-pileOdds);
    }

    /** Of a stretch of x, before the bounds cut anything off. */
    double logChance(double from, double to) {
        double spread = spread();
        return shape.curve().logBetween((from - level) / spread, (to - level) / spread);
    }

    /** One of its further scores, which no weight depends on. */
    double score(int dimension) {
        return Scores.of(draw / Scores.BLOCK, dimension)[draw % Scores.BLOCK];
    }
}
