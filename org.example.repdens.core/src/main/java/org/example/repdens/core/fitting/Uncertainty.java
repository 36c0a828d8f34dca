package org.example.repdens.core.fitting;

import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.family.Density;
import org.example.repdens.core.model.Limits;
import org.example.repdens.core.model.Result;
import org.example.repdens.core.observation.Recorded;

/**
 * How sure a fit is of the group's true distribution. It comes from the posterior over all of the family's components,
 * whatever the fit's method and however few components it uses, and is widened where needed to hold the estimate.
 * Immutable.
 */
public final class Uncertainty {
    private final Density estimate;
    private final Limits limits;

    Uncertainty(Density estimate, Limits limits) {
        this.estimate = estimate;
        this.limits = limits;
    }

    public Interval quantile(double probability) {
        return around(estimate.quantile(probability), limits.quantile(probability, 1 - probability));
    }

    public Interval returnLevel(double period) {
        return around(estimate.returnLevel(period), limits.quantile(1 - 1 / period, 1 / period));
    }

    /** For P(X > x). */
    public Interval survivalProbability(double x) {
        return around(estimate.survivalProbability(x), limits.above(x));
    }

    public Interval mean() {
        return around(estimate.mean(), limits.mean());
    }

    /** For E max(X − x, 0). */
    public Interval excess(double x) {
        return around(estimate.excess(x), limits.excess(x));
    }

    /** For P(from < X ≤ to). */
    public Interval between(double from, double to) {
        return between(new Result.Between(from, to, false));
    }

    /** For the core's own steps. */
    public Interval between(Result.Between ends) {
        return around(estimate.probabilityBetween(ends.from(), ends.to()), limits.between(ends));
    }

    /** So many distributions that the group may truly have, all as likely. For the core's own steps. */
    public List<Recorded> members(int count) {
        return limits.members(count);
    }

    /** What a result may truly be: so many rising values, all as likely. For the core's own steps. */
    public double[] values(Result result, int count) {
        return limits.values(result, count);
    }

    /** For the density at x. */
    public Interval density(double x) {
        return around(estimate.density(x), limits.density(x));
    }

    /** For the density at each of the family's points; each holds on its own, not all at once. */
    public List<Interval> band() {
        double[] points = estimate.family().points();
        double[] densities = estimate.densities();
        return IntStream.range(0, points.length)
            .mapToObj(i -> around(densities[i], limits.density(points[i]))).toList();
    }

    private static Interval around(double point, double[] ends) {
        return new Interval(ends[0], ends[1]).including(point);
    }
}
