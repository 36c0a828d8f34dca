package org.example.repdens.core.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The forecasts of one stratum, summed at each cut. */
final class Ledger {
    /** A table has about two hundred comparisons, of which chance takes one so far in every hundredth table. */
    private static final double ERRORS = 4;

    private final List<List<Forecast>> groups;
    private final double[] weights;
    private final double total;
    /** The variance of the weighted count of independent values, over that of one value. */
    private final double noise;
    private final List<Comparison> comparisons = new ArrayList<>();
    private final boolean[] belied;

    /** @param groups each with those of its forecasts that are in the stratum; at least two groups */
    Ledger(Stratum stratum, List<List<Forecast>> groups, List<Cut> cuts) {
        this.groups = groups;
        weights = sums(half -> 1);
        total = Arrays.stream(weights).sum();
        noise = Arrays.stream(sums(half -> half.weight() / half.evidence())).sum();
        belied = new boolean[cuts.size()];
        for (int i = 0; i < belied.length; i++) {
            int cut = i;
            double[] expected = sums(half -> half.expected()[cut]);
            double[] observed = sums(half -> half.observed()[cut]);
            comparisons.add(new Comparison(stratum, cuts.get(cut), share(expected), share(observed)));
            belied[cut] = belie(expected, observed);
        }
    }

    /** For each group, over its forecasts by their weights. */
    private double[] sums(ToDoubleFunction<Forecast> part) {
        double[] sums = new double[groups.size()];
        for (int g = 0; g < sums.length; g++) {
            for (Forecast half : groups.get(g)) {
                sums[g] += half.weight() * part.applyAsDouble(half);
            }
        }
        return sums;
    }

    private double share(double[] sums) {
        return Math.max(0, Math.min(1, Arrays.stream(sums).sum() / total));
    }

    /** The noise is at least what the groups themselves show, so that one odd group is no fault of the family. */
    private boolean belie(double[] expectedSums, double[] observedSums) {
        double expected = share(expectedSums);
        double observed = share(observedSums);
        double squares = 0;
        for (int g = 0; g < weights.length; g++) {
            double error = observedSums[g] - expectedSums[g] - weights[g] * (observed - expected);
            squares += error * error;
        }
        double variance = Math.max(expected * (1 - expected), observed * (1 - observed));
        double scatter = variance > 0 ? squares * weights.length / (weights.length - 1) / variance : 0;
        return Shares.belie(expected, observed, total * total / Math.max(noise, scatter), ERRORS);
    }

    List<Comparison> comparisons() {
        return comparisons;
    }

    /** Each reaches to the nearest cuts at which the difference does not matter, whether or not it is beyond chance. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (int first = 0, last = 0; first < belied.length; first = ++last) {
            while (differs(first) && isNeighbour(last, last + 1) && differs(last + 1)) {
                last++;
            }
            double from = isNeighbour(first, first - 1) ? position(first - 1) : Double.NEGATIVE_INFINITY;
            double to = isNeighbour(last, last + 1) ? position(last + 1) : Double.POSITIVE_INFINITY;
            IntStream.rangeClosed(first, last).filter(c -> belied[c]).mapToObj(comparisons::get)
                .reduce((one, other) -> other.gap() > one.gap() ? other : one)
                .ifPresent(worst -> findings.add(new Finding(worst, from, to)));
        }
        return findings;
    }

    private boolean differs(int cut) {
        return Shares.differ(comparisons.get(cut).expected(), comparisons.get(cut).observed());
    }

    private boolean isNeighbour(int cut, int other) {
        return other >= 0 && other < belied.length
            && comparisons.get(cut).cut().isQuantile() == comparisons.get(other).cut().isQuantile();
    }

    private double position(int cut) {
        return comparisons.get(cut).cut().position();
    }
}
