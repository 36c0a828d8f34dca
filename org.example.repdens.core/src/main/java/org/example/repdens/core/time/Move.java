package org.example.repdens.core.time;

/**
 * What time does to one row, each figure with its variance.
 *
 * @param shift by trend and seasons, on the working scale
 * @param period the shift by its periods, in a row that no covariate stretches
 * @param stretch the log of the factor on its spread
 * @param pile in the log odds of the shared pile
 */
public record Move(double shift, double period, double unsure, double stretch, double stretchUnsure, double pile,
    double pileUnsure) {
    public static final Move NONE = new Move(0, 0, 0, 0, 0, 0, 0);

    /** With more spread, as a log, and more doubt about the shift. */
    public Move widened(double moreStretch, double moreUnsure) {
        return new Move(shift, period, unsure + moreUnsure, stretch + moreStretch, stretchUnsure, pile, pileUnsure);
    }

    /** The whole shift, in a row that its covariates stretch by this factor. */
    public double level(double byCovariates) {
        return shift + period * byCovariates;
    }
}
