package org.example.repdens.core.check;

/**
 * A stretch over which the training table belies the family, in the groups of the worst comparison's stratum.
 *
 * @param from like {@code to}, outside the stretch: a probability if the cut is at a quantile, else a value
 */
public record Finding(Comparison worst, double from, double to) {
    /** So much probability in the wrong place moves a mean, and with it every number of a group. */
    static final double MUCH = 0.1;

    /** Whether a result at this value, with this probability at or below it, lies in the stretch. */
    boolean touches(double value, double probability) {
        double position = worst.cut().isQuantile() ? probability : value;
        return position > from && position < to;
    }

    boolean isGross() {
        return Math.abs(worst.expected() - worst.observed()) >= MUCH;
    }
}
