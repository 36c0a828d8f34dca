package org.example.repdens.core.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.example.repdens.core.evaluation.Comparison.Entry;

/** Each estimator's cross-entropy on each tested group, and their summary by size. */
final class Scores {
    private final long[] sizes;
    private final Map<Estimator, double[]> results = new EnumMap<>(Estimator.class);
    private final Map<Estimator, List<double[]>> foldResults = new EnumMap<>(Estimator.class);

    Scores(long[] sizes) {
        this.sizes = sizes.clone();
    }

    void put(Estimator estimator, double[] byGroup) {
        results.put(estimator, byGroup);
    }

    /** The results after training without one fold. */
    void addFold(Estimator estimator, double[] byGroup) {
        foldResults.computeIfAbsent(estimator, key -> new ArrayList<>()).add(byGroup);
    }

    Set<Estimator> estimators() {
        return results.keySet();
    }

    double get(Estimator estimator, int group) {
        return results.get(estimator)[group];
    }

    Comparison compare() {
        // A mean without the groups where an estimator failed flatters it, so fewer failures come first.
        Estimator best = estimators().stream().min(Comparator
            .comparingLong((Estimator estimator) -> -summary(SizeBand.ALL, i -> get(estimator, i)).getN())
            .thenComparingDouble(estimator -> summary(SizeBand.ALL, i -> get(estimator, i)).getMean())).orElseThrow();
        List<Entry> entries = Arrays.stream(SizeBand.values()).filter(band -> groupsIn(band) > 0)
            .flatMap(band -> estimators().stream().map(estimator -> entry(band, estimator, best))).toList();
        return new Comparison(entries, best,
            Verdict.of(entries.stream().filter(entry -> entry.band() == SizeBand.ALL).toList(), best));
    }

    private Entry entry(SizeBand band, Estimator estimator, Estimator best) {
        SummaryStatistics own = summary(band, i -> get(estimator, i));
        SummaryStatistics excess = summary(band, i -> get(estimator, i) - get(best, i));
        return new Entry(band, estimator, groupsIn(band), groupsIn(band) - (int) own.getN(), own.getMean(), sd(own),
            sensitivity(band, estimator), excess.getMean(), sd(excess) / Math.sqrt(excess.getN()));
    }

    private double sensitivity(SizeBand band, Estimator estimator) {
        SummaryStatistics means = new SummaryStatistics();
        foldResults.getOrDefault(estimator, List.of())
            .forEach(fold -> means.addValue(summary(band, i -> fold[i]).getMean()));
        return means.getN() == Split.FOLDS ? means.getMax() - means.getMin() : Double.NaN;
    }

    private int groupsIn(SizeBand band) {
        return (int) Arrays.stream(sizes).filter(band::holds).count();
    }

    /** Of the finite results in the band. */
    private SummaryStatistics summary(SizeBand band, IntToDoubleFunction result) {
        SummaryStatistics summary = new SummaryStatistics();
        IntStream.range(0, sizes.length).filter(i -> band.holds(sizes[i])).mapToDouble(result).filter(Double::isFinite)
            .forEach(summary::addValue);
        return summary;
    }

    private static double sd(SummaryStatistics summary) {
        return summary.getN() < 2 ? Double.NaN : summary.getStandardDeviation();
    }
}
