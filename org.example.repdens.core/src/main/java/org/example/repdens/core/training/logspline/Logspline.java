package org.example.repdens.core.training.logspline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;

/**
 * Kooperberg and Stone's adaptive logspline density on a bounded range. The log density is a natural cubic spline,
 * fitted by maximum likelihood. About 2.5 n<sup>1/5</sup> knots start at evenly spaced order statistics; knots are
 * added by Rao's statistic up to about 4 n<sup>1/5</sup>, then deleted by Wald's down to three. Of all the models on
 * the way, the one with the least BIC = −2 log L + (knots − 1) log n is taken.
 */
public final class Logspline {
    private static final int MIN_SIZE = 10;
    private static final int MIN_KNOTS = 3;
    private static final int MAX_KNOTS = 30;
    private static final double FIRST_KNOTS_FACTOR = 2.5;
    private static final double MOST_KNOTS_FACTOR = 4;

    private Logspline() {
    }

    /**
     * The finite, normalised log density at the grid's points. Values outside the grid count as its nearest end.
     *
     * @return empty for fewer than ten values or five distinct ones, for values that span too few grid cells, and
     *     where the likelihood has no maximum
     */
    public static Optional<double[]> logDensity(Sample sample, Grid grid) {
        if (sample.size() < MIN_SIZE || knotLimit(sample, MOST_KNOTS_FACTOR) < MIN_KNOTS) {
            return Optional.empty();
        }
        BinnedSample data = new BinnedSample(sample, grid);
        Optional<SplineDensity> start = Optional.empty();
        for (int knots = knotLimit(sample, FIRST_KNOTS_FACTOR); start.isEmpty() && knots >= MIN_KNOTS; knots--) {
            start = firstKnots(data, knots).flatMap(places -> SplineDensity.fit(data, places));
        }
        return start.map(first -> stepwise(data, first, knotLimit(sample, MOST_KNOTS_FACTOR)))
            .map(best -> grid.normalizeLog(best.logDensity()))
            .filter(logDensity -> Arrays.stream(logDensity).allMatch(Double::isFinite));
    }

    /** A knot for every other distinct value at most, so that the spline cannot chase the ties of rounded data. */
    private static int knotLimit(Sample sample, double factor) {
        double bySize = Math.ceil(Math.min(factor * Math.pow(sample.size(), 0.2), sample.size() / 4.0));
        return (int) Math.min(bySize, Math.min(MAX_KNOTS, (sample.distinct() + 1) / 2));
    }

    private static Optional<double[]> firstKnots(BinnedSample data, int count) {
        double[] knots = new double[count];
        double last = data.orderStatistic(data.size());
        knots[0] = data.orderStatistic(1);
        int used = 1;
        for (int i = 1; i < count - 1; i++) {
            // Ranks are spread over what the last knot has left, so that a pile of ties takes only one knot.
            double passed = data.countUpTo(knots[used - 1]);
            double evenRank = 1 + (data.size() - 1) * i / (count - 1);
            double rank = evenRank > passed + 1 ? evenRank : passed + Math.max(1, (data.size() - passed) / (count - i));
            double knot = data.orderStatistic(rank);
            if (data.resolves(knots[used - 1], knot) && data.resolves(knot, last)) {
                knots[used++] = knot;
            }
        }
        knots[used++] = last;
        return used < MIN_KNOTS ? Optional.empty() : Optional.of(Arrays.copyOf(knots, used));
    }

    private static SplineDensity stepwise(BinnedSample data, SplineDensity first, int mostKnots) {
        List<SplineDensity> models = new ArrayList<>(List.of(first));
        SplineDensity largest = first;
        while (largest.knots().length < mostKnots) {
            OptionalDouble knot = KnotSearch.bestNewKnot(data, largest);
            Optional<SplineDensity> larger = knot.isPresent() ? largest.withKnot(knot.getAsDouble()) : Optional.empty();
            if (larger.isEmpty()) {
                break;
            }
            largest = larger.get();
            models.add(largest);
        }
        Optional<SplineDensity> smaller = Optional.of(largest);
        while (smaller.isPresent() && smaller.get().knots().length > MIN_KNOTS) {
            smaller = smaller.get().withoutWeakestKnot();
            smaller.ifPresent(models::add);
        }
        return models.stream().min(Comparator.comparingDouble(SplineDensity::bic)).orElseThrow();
    }
}
