package org.example.repdens.core.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;

/**
 * Where a table is checked.
 *
 * @param all first those at values, then those at quantiles; each kind rising
 * @param piles the values that are most frequent
 * @param usual the values, but for a rare second mode
 */
record Cuts(List<Cut> all, List<Double> piles, Span usual) {
    private static final double[] PROBABILITIES = {0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.975, 0.99};
    private static final int MOST_PILES = 8;
    /** A rarer value cannot make a difference that matters, even at the very end. */
    private static final double LEAST_PILE = 0.005;

    static Cuts of(List<Group> groups) {
        Sample pooled = pooled(groups, false);
        List<Double> piles = IntStream.range(0, pooled.distinct())
            .filter(i -> pooled.count(i) > Math.max(2, LEAST_PILE * pooled.weight())).boxed()
            .sorted(Comparator.comparingDouble(i -> -pooled.count(i))).limit(MOST_PILES).map(pooled::value).toList();
        List<Cut> cuts = new ArrayList<>();
        for (double pile : piles) {
            cuts.addAll(List.of(Cut.below(pile), Cut.upTo(pile)));
        }
        Span usual = SecondModes.usual(groups, pooled);
        Stream.of(Cut.below(usual.lower()), Cut.upTo(usual.upper())).filter(cut -> Double.isFinite(cut.at()))
            .forEach(cuts::add);
        double passed = 0;
        Sample marks = groups.stream().allMatch(group -> group.sample().ranges().isEmpty()) ? pooled
            : pooled(groups, true);
        for (int i = 0, next = 0; i < marks.distinct(); i++) {
            passed += marks.count(i);
            for (; next < PROBABILITIES.length && passed >= PROBABILITIES[next] * marks.weight(); next++) {
                cuts.add(Cut.upTo(marks.value(i)));
            }
        }
        List<Cut> all = new ArrayList<>(cuts.stream().distinct().sorted(Comparator.comparingDouble(Cut::position))
            .toList());
        for (double probability : PROBABILITIES) {
            all.add(new Cut(Cut.Kind.QUANTILE, probability));
        }
        return new Cuts(all, piles, usual);
    }

    /** Ranges tell how many values lie up to their ends, and nothing of the places in between. */
    private static Sample pooled(List<Group> groups, boolean withRanges) {
        SampleBuilder pooled = new SampleBuilder();
        for (Group group : groups) {
            Sample sample = group.sample();
            double share = Math.min(1, Forecast.MOST_WEIGHT / sample.size());
            for (int i = 0; i < sample.distinct(); i++) {
                pooled.add(sample.value(i), share * sample.count(i));
            }
            Ranges ranges = withRanges ? sample.ranges() : Ranges.NONE;
            for (int i = 0; i < ranges.distinct(); i++) {
                pooled.add(Double.isFinite(ranges.to(i)) ? ranges.to(i) : ranges.from(i), share * ranges.count(i));
            }
        }
        return pooled.build();
    }
}
