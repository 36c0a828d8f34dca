package org.example.repdens.core.fitting;

import java.util.List;
import java.util.stream.IntStream;

import org.apache.commons.math3.special.Erf;
import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.text.Words;

/**
 * How sure a fit is. It comes from the posterior over all of the family's components, whatever the fit's method and
 * however few components it uses, and is widened where needed to hold the estimate. Immutable.
 */
public final class Uncertainty {
    private final Density estimate;
    private final Posterior posterior;
    private final Density mode;
    private final double deviations;

    Uncertainty(Density estimate, Posterior posterior, double level) {
        if (!(level > 0 && level < 1)) {
            throw new InputException("The level of an interval must be between 0 and 1, such as 0.9, not "
                + Words.exact(level) + ".");
        }
        this.estimate = estimate;
        this.posterior = posterior;
        mode = posterior.mode();
        deviations = Math.sqrt(2) * Erf.erfInv(level);
    }

    public Interval quantile(double probability) {
        double point = estimate.quantile(probability);
        return around(mode.quantile(probability), Math.log(probability / (1 - probability))).including(point);
    }

    public Interval returnLevel(double period) {
        double point = estimate.returnLevel(period);
        return around(mode.returnLevel(period), Math.log(period - 1)).including(point);
    }

    /** For the density at each of the family's points; each holds on its own, not all at once. */
    public List<Interval> band() {
        double[] centre = mode.densities();
        double[] fitted = estimate.densities();
        Grid grid = mode.family().grid();
        return IntStream.range(0, centre.length).mapToObj(i -> {
            double factor = Math.exp(deviations * posterior.logDensityDeviation(i));
            // No density on the grid can be higher than this; far out in a tail the normal law does not know.
            double ceiling = Math.exp(mode.family().range().scale().logJacobian(grid.point(i))) / grid.weight(i);
            double upper = centre[i] > 0 ? Math.min(ceiling, centre[i] * factor) : 0;
            return new Interval(centre[i] / factor, upper).including(fitted[i]);
        }).toList();
    }

    /** The x around the centre at which the interval for the cdf's log odds holds the given ones. */
    private Interval around(double centre, double logOdds) {
        if (Double.isInfinite(logOdds)) {
            return new Interval(centre, centre);
        }
        int cell = mode.family().grid().cell(mode.family().range().toWorking(centre));
        return new Interval(limit(cell, -1, logOdds), limit(cell + 1, 1, logOdds)).including(centre);
    }

    private double limit(int start, int direction, double logOdds) {
        int outer = start;
        while (excess(outer, direction, logOdds) < 0) {
            outer += direction;
        }
        // The ends have infinite log odds, so the walk stops; between two points the deviation is taken as linear.
        int inner = outer - direction;
        double inside = excess(inner, direction, logOdds);
        double fraction = inside / (inside - excess(outer, direction, logOdds));
        double deviation = posterior.logOddsDeviation(inner);
        if (fraction > 0 && fraction <= 1) {
            deviation += fraction * (posterior.logOddsDeviation(outer) - deviation);
        }
        double shifted = logOdds + direction * deviations * deviation;
        double tail = 1 / (1 + Math.exp(Math.abs(shifted)));
        return shifted < 0 ? mode.quantile(tail) : mode.inverseSurvivalProbability(tail);
    }

    /** How far the given log odds lie outside the interval at a point; negative while they are inside. */
    private double excess(int point, int direction, double logOdds) {
        double here = Math.log(mode.cumulativeProbabilityAt(point) / mode.survivalProbabilityAt(point));
        return direction * (here - logOdds) - deviations * posterior.logOddsDeviation(point);
    }

    /** For the density at x. */
    public Interval density(double x) {
        Grid grid = mode.family().grid();
        double working = mode.family().range().toWorking(x);
        int cell = grid.cell(working);
        double factor = Math.exp(deviations
            * posterior.logDensityDeviation(grid.fraction(cell, working) < 0.5 ? cell : cell + 1));
        return new Interval(mode.density(x) / factor, mode.density(x) * factor).including(estimate.density(x));
    }

    /** For P(X > x). */
    public Interval survivalProbability(double x) {
        Grid grid = mode.family().grid();
        double working = mode.family().range().toWorking(x);
        int cell = grid.cell(working);
        double left = posterior.logOddsDeviation(cell);
        double factor = Math.exp(deviations
            * (left + grid.fraction(cell, working) * (posterior.logOddsDeviation(cell + 1) - left)));
        double odds = mode.cumulativeProbability(x) / mode.survivalProbability(x);
        return new Interval(1 / (1 + odds * factor), 1 / (1 + odds / factor))
            .including(estimate.survivalProbability(x));
    }
}
