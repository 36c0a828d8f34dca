package org.example.repdens.core.evaluation.rival;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;

/**
 * A forecast of the values other than zero, with a chance of zero beside it.
 *
 * @param step of the recorded values if they are coarse, and else one
 */
public record WithZeros(Forecast others, double chance, double step) implements Forecast {
    /** So many values, at most, is the other groups' share of zeros worth when the groups hardly differ in it. */
    private static final double STRONGEST_PRIOR = 1000;
    /** And so many at least: as much as Jeffreys's prior. */
    private static final double WEAKEST_PRIOR = 1;

    /**
     * Lets an estimator of the other values take zeros. A group's share of them is drawn towards that of the training
     * groups, by a beta prior that matches their moments.
     */
    public static Forecaster around(Forecaster forecaster, List<Sample> training, double step) {
        List<Sample> groups = training.stream().filter(sample -> total(sample) > 0).toList();
        double mean = (groups.stream().mapToDouble(sample -> zeros(sample) / total(sample)).sum() + 0.5)
            / (groups.size() + 1);
        double noise = groups.stream().mapToDouble(sample -> 1 / total(sample)).average().orElse(1);
        double spread = groups.stream().mapToDouble(sample -> Math.pow(zeros(sample) / total(sample) - mean, 2))
            .average().orElse(0) / (mean * (1 - mean));
        double strength = spread <= noise ? STRONGEST_PRIOR
            : Math.max(WEAKEST_PRIOR, Math.min(STRONGEST_PRIOR, (1 - spread) / (spread - noise)));
        return (sample, traits) -> forecaster.fit(others(sample), traits)
            .map(others -> new WithZeros(others, (zeros(sample) + strength * mean) / (total(sample) + strength), step));
    }

    private static double total(Sample sample) {
        return sample.totalWeight();
    }

    private static double zeros(Sample sample) {
        int index = Arrays.binarySearch(sample.values(), 0);
        return index < 0 ? 0 : sample.count(index);
    }

    /** The sample without its zeros. */
    public static Sample others(Sample sample) {
        if (sample.rows().isPresent()) {
            Rows rows = sample.rows().get();
            return new Rows(rows.names(), rows.entries().stream().filter(row -> row.observation().value() != 0
                || row.observation().censoring() != Censoring.NONE).toList()).sample();
        }
        return Sample.counted(sample.values(), IntStream.range(0, sample.distinct())
            .mapToDouble(i -> sample.value(i) == 0 ? 0 : sample.count(i)).toArray())
            .withCensoredOf(sample);
    }

    @Override
    public double logDensity(double x) {
        return x == 0 ? Math.log(probability(0) / step) : Math.log1p(-chance) + others.logDensity(x);
    }

    @Override
    public double cumulativeProbability(double x) {
        return (x >= 0 ? chance : 0) + (1 - chance) * others.cumulativeProbability(x);
    }

    @Override
    public double survivalProbability(double x) {
        return (x < 0 ? chance : 0) + (1 - chance) * others.survivalProbability(x);
    }

    @Override
    public double quantile(double probability) {
        double upToZero = cumulativeProbability(0);
        return probability > upToZero ? others.quantile((probability - chance) / (1 - chance))
            : probability >= upToZero - chance ? 0 : others.quantile(probability / (1 - chance));
    }

    @Override
    public double probability(double x) {
        return (x == 0 ? chance : 0) + (1 - chance) * others.probability(x);
    }

    @Override
    public Forecast at(Traits row) {
        Forecast moved = others.at(row);
        return moved == others ? this : new WithZeros(moved, chance, step);
    }
}
