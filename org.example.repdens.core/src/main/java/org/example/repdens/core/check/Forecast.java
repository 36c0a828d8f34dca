package org.example.repdens.core.check;

import java.util.ArrayList;
import java.util.List;

import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.fitting.Fitter;

/**
 * What one half of a group foretells of the other, and what that holds. An estimate that had seen the values would
 * flatter the family in the middle, and seem too wide in the tails.
 *
 * @param median of the estimate, so that sorting by it tells nothing of the values that are held out
 * @param size of the whole group
 * @param weight how much the held-out values count for
 * @param evidence as how many independent values
 * @param expected like {@code observed}, the share below each cut
 */
record Forecast(double median, long size, double weight, double evidence, double[] expected, double[] observed) {
    /** No group counts for more values, so that one giant cannot hide the rest. */
    static final double MOST_WEIGHT = 100;

    /** One for each half that has values and can be foretold. */
    static List<Forecast> of(Group group, Halves halves, Fitter fitter, List<Cut> cuts) {
        List<Forecast> forecasts = new ArrayList<>(2);
        add(forecasts, group, halves.first(), halves.second(), fitter, cuts);
        add(forecasts, group, halves.second(), halves.first(), fitter, cuts);
        return forecasts;
    }

    private static void add(List<Forecast> forecasts, Group group, Sample known, Sample later, Fitter fitter,
        List<Cut> cuts) {
        if (later.size() == 0 || later.distinct() == 0 && !later.isCensored()) {
            return;
        }
        try {
            Forecast forecast = of(fitter.fit(known, group.traits()).like(later), later, group.sample().size(), cuts);
            if (forecast.isFinite()) {
                forecasts.add(forecast);
            }
        } catch (RuntimeException e) {
            // A group that cannot be fitted says nothing of the others, and its own fit will give the reason.
            return;
        }
    }

    private static Forecast of(Density estimate, Sample later, long size, List<Cut> cuts) {
        OwnShares own = new OwnShares(later, estimate);
        double[] expected = new double[cuts.size()];
        double[] observed = new double[cuts.size()];
        for (int i = 0; i < expected.length; i++) {
            Cut cut = cuts.get(i).in(estimate);
            expected[i] = cut.chanceIn(estimate);
            observed[i] = own.at(cut, expected[i]);
        }
        return new Forecast(estimate.quantile(0.5), size, own.total() * Math.min(1, MOST_WEIGHT / size),
            own.evidence(), expected, observed);
    }

    private boolean isFinite() {
        double sum = median + weight;
        for (int i = 0; i < expected.length; i++) {
            sum += expected[i] + observed[i];
        }
        return Double.isFinite(sum);
    }
}
