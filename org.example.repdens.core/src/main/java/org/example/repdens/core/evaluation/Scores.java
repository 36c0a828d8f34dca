package org.example.repdens.core.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.evaluation.Comparison.LevelScore;

/** Each estimator's result on each tested group, and their summary by size. Every group counts once. */
final class Scores {
    private final Scoring scoring;
    private final long[] sizes;
    private final long[] scored;
    private final Map<Estimator, List<Result>> results = new EnumMap<>(Estimator.class);
    private final Map<Estimator, List<List<Result>>> foldResults = new EnumMap<>(Estimator.class);

    /** For each group, the size by which it is reported, and how many of its values are scored. */
    Scores(Scoring scoring, long[] sizes, long[] scored) {
        this.scoring = scoring;
        this.sizes = sizes.clone();
        this.scored = scored.clone();
    }

    void put(Estimator estimator, List<Result> byGroup) {
        results.put(estimator, byGroup);
    }

    /** The results after training without one fold. */
    void addFold(Estimator estimator, List<Result> byGroup) {
        foldResults.computeIfAbsent(estimator, key -> new ArrayList<>()).add(byGroup);
    }

    Set<Estimator> estimators() {
        return results.keySet();
    }

    Result get(Estimator estimator, int group) {
        return results.get(estimator).get(group);
    }

    long scored(int group) {
        return scored[group];
    }

    Comparison compare(List<String> caveats) {
        // A mean without the groups where an estimator failed flatters it, so fewer failures come first.
        Function<Estimator, SummaryStatistics> overall = each -> summary(SizeBand.ALL, each, Result::crossEntropy);
        Estimator best = estimators().stream().min(Comparator.comparingLong((Estimator each) ->
            -overall.apply(each).getN()).thenComparingDouble(each -> overall.apply(each).getMean())).orElseThrow();
        List<Entry> entries = Arrays.stream(SizeBand.values()).filter(band -> groupsIn(band).count() > 0)
            .flatMap(band -> estimators().stream().map(estimator -> entry(band, estimator, best))).toList();
        Verdict verdict = new Verdict(this, scoring,
            entries.stream().filter(entry -> entry.band() == SizeBand.ALL).toList(), best);
        return new Comparison(entries, best, verdict.text(), verdict.gains(), scoring.tail(), caveats);
    }

    /** How far the first estimator's figure lies below the rival's, in the groups where both have one. */
    Difference lead(Estimator estimator, Estimator rival, ToDoubleFunction<Result> figure) {
        return Difference.of(excess(SizeBand.ALL, rival, estimator, figure), paired(estimator, rival, figure));
    }

    /** The number of those groups. */
    long paired(Estimator estimator, Estimator rival, ToDoubleFunction<Result> figure) {
        return differences(SizeBand.ALL, rival, estimator, figure).getN();
    }

    /** The mean of the first estimator's figure in those groups. */
    double meanBeside(Estimator estimator, Estimator rival, ToDoubleFunction<Result> figure) {
        return summary(SizeBand.ALL, i -> Double.isFinite(figure.applyAsDouble(get(rival, i)))
            ? figure.applyAsDouble(get(estimator, i)) : Double.NaN).getMean();
    }

    private Entry entry(SizeBand band, Estimator estimator, Estimator best) {
        SummaryStatistics own = summary(band, estimator, Result::crossEntropy);
        Measured excess = excess(band, estimator, best, Result::crossEntropy);
        int groups = (int) groupsIn(band).count();
        return new Entry(band, estimator, groups, groups - (int) own.getN(), own.getMean(), sd(own),
            sensitivity(band, estimator), excess.value(), excess.error(), Stream.of(Level.values())
                .map(level -> new LevelScore(passed(band, estimator, level),
                    summary(band, estimator, result -> result.score(level)).getMean(),
                    excess(band, estimator, best, result -> result.score(level)))).toList());
    }

    /** Where few values pass, the groups agree by chance; so the error is at least that of a level that is right. */
    private Measured passed(SizeBand band, Estimator estimator, Level level) {
        SummaryStatistics shares = summary(band, estimator, result -> result.passed(level));
        double ifRight = Math.sqrt(level.chance() * (1 - level.chance())
            * summary(band, i -> 1.0 / scored[i]).getMean());
        return new Measured(shares.getMean(), Math.max(shares.getStandardDeviation(), ifRight)
            / Math.sqrt(shares.getN()));
    }

    private Measured excess(SizeBand band, Estimator estimator, Estimator base, ToDoubleFunction<Result> figure) {
        SummaryStatistics excess = differences(band, estimator, base, figure);
        return new Measured(excess.getMean(), sd(excess) / Math.sqrt(excess.getN()));
    }

    /** Paired, group by group. */
    private SummaryStatistics differences(SizeBand band, Estimator estimator, Estimator base,
        ToDoubleFunction<Result> figure) {
        return summary(band, i -> figure.applyAsDouble(get(estimator, i)) - figure.applyAsDouble(get(base, i)));
    }

    private double sensitivity(SizeBand band, Estimator estimator) {
        SummaryStatistics means = new SummaryStatistics();
        foldResults.getOrDefault(estimator, List.of())
            .forEach(fold -> means.addValue(summary(band, i -> fold.get(i).crossEntropy()).getMean()));
        return means.getN() == Split.FOLDS ? means.getMax() - means.getMin() : Double.NaN;
    }

    private IntStream groupsIn(SizeBand band) {
        return IntStream.range(0, sizes.length).filter(i -> band.holds(sizes[i]));
    }

    private SummaryStatistics summary(SizeBand band, Estimator estimator, ToDoubleFunction<Result> figure) {
        return summary(band, i -> figure.applyAsDouble(get(estimator, i)));
    }

    /** Of the finite figures in the band. */
    private SummaryStatistics summary(SizeBand band, IntToDoubleFunction figure) {
        SummaryStatistics summary = new SummaryStatistics();
        groupsIn(band).mapToDouble(figure).filter(Double::isFinite).forEach(summary::addValue);
        return summary;
    }

    private static double sd(SummaryStatistics summary) {
        return summary.getN() < 2 ? Double.NaN : summary.getStandardDeviation();
    }
}
