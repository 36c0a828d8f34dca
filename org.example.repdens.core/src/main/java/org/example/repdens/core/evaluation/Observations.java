package org.example.repdens.core.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.RangesBuilder;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;

/** A group's rows, so that some can be drawn and others held out. Immutable. */
final class Observations {
    /** A group with more values than this may be binned, which gives it fractional counts without any weights. */
    private static final int LEAST_BINNED = 1024;

    private final List<Observed> kinds;
    /** What a row weighs on average: less than one with survey weights. */
    private final double meanWeight;
    /** Present where covariates vary within groups; its entries line up with the kinds. */
    private final Optional<Rows> covariates;

    /** Rows that have the same value, or the same limit or range, and the same covariates. Each has the weight. */
    record Observed(double value, double upTo, Censoring censoring, double rows, double weight) {
        Observed withRows(double count) {
            return new Observed(value, upTo, censoring, count, weight);
        }
    }

    private Observations(List<Observed> kinds, double meanWeight, Optional<Rows> covariates) {
        this.kinds = kinds;
        this.meanWeight = meanWeight;
        this.covariates = covariates;
    }

    /**
     * A sample with survey weights does not say how many rows each value had. Each had one, and the others are shared
     * out by weight. That is exact where no values are tied.
     */
    static Observations of(Sample sample) {
        if (sample.rows().isPresent()) {
            return new Observations(sample.rows().get().entries().stream().map(Rows.Entry::observation)
                .map(row -> new Observed(row.value(), row.upTo(), row.censoring(), row.count(), row.weight()))
                .toList(), 1,
                sample.rows());
        }
        Ranges ranges = sample.ranges();
        List<Observed> counted = Stream.of(Censoring.values()).flatMap(side -> {
            if (side == Censoring.WITHIN) {
                return ranges.indices().mapToObj(i -> new Observed(ranges.from(i), ranges.to(i), side, ranges.count(i),
                    1));
            }
            Sample part = side == Censoring.NONE ? sample
                : side == Censoring.BELOW ? sample.censoredBelow() : sample.censoredAbove();
            return IntStream.range(0, part.distinct())
                .mapToObj(i -> new Observed(part.value(i), part.value(i), side, part.count(i), 1));
        }).toList();
        double total = counted.stream().mapToDouble(Observed::rows).sum();
        if (Math.abs(total - sample.size()) < 0.5 && (sample.size() > LEAST_BINNED
            || counted.stream().allMatch(each -> each.rows() == Math.rint(each.rows())))) {
            return new Observations(counted, 1, Optional.empty());
        }
        double spare = Math.max(0, sample.size() - counted.size()) / total;
        List<Observed> weighted = new ArrayList<>();
        double passed = 0;
        for (Observed each : counted) {
            double rows = 1 + Math.rint(spare * (passed + each.rows())) - Math.rint(spare * passed);
            weighted.add(new Observed(each.value(), each.upTo(), each.censoring(), rows, each.rows() / rows));
            passed += each.rows();
        }
        return new Observations(weighted, total / sample.size(), Optional.empty());
    }

    /** With those that have no rows left, so that all parts of one group line up. */
    List<Observed> kinds() {
        return kinds;
    }

    /** Those of the kind at this index that vary within groups. */
    Traits covariates(int index) {
        return covariates.map(rows -> rows.traits(index)).orElse(Traits.NONE);
    }

    boolean hasCovariates() {
        return covariates.isPresent();
    }

    long size() {
        return Math.round(kinds.stream().mapToDouble(Observed::rows).sum());
    }

    private Observations withRows(IntToDoubleFunction rows) {
        return new Observations(IntStream.range(0, kinds.size())
            .mapToObj(i -> kinds.get(i).withRows(Math.max(0, rows.applyAsDouble(i)))).toList(), meanWeight,
            covariates);
    }

    /** That many rows without replacement, or all. They are picked by rank, so their order makes no difference. */
    Observations draw(int count, Random random) {
        long size = size();
        if (size <= count) {
            return this;
        }
        long[] ranks = LongStream.generate(() -> (long) (random.nextDouble() * size)).distinct().limit(count).sorted()
            .toArray();
        double[] hits = new double[kinds.size()];
        int index = 0;
        double passed = kinds.get(0).rows();
        for (long rank : ranks) {
            while (passed < rank + 0.5 && index + 1 < hits.length) {
                passed += kinds.get(++index).rows();
            }
            hits[index]++;
        }
        return withRows(i -> hits[i]);
    }

    /** The rows that a draw from these has left. */
    Observations without(Observations drawn) {
        return withRows(i -> kinds.get(i).rows() - drawn.kinds.get(i).rows());
    }

    Observations withoutOne(int index) {
        return withRows(i -> kinds.get(i).rows() - (i == index ? 1 : 0));
    }

    /** Survey weights are scaled so that a row is worth as much as in the whole group. */
    Sample sample() {
        return covariates.map(rows -> new Rows(rows.names(), IntStream.range(0, kinds.size())
            .mapToObj(i -> rows.entries().get(i).withCount(Math.round(kinds.get(i).rows()))).toList()).sample())
            .orElseGet(this::values);
    }

    private Sample values() {
        double weight = kinds.stream().mapToDouble(each -> each.rows() * each.weight()).sum();
        double factor = weight > 0 ? meanWeight * kinds.stream().mapToDouble(Observed::rows).sum() / weight : 0;
        double[] values = kinds.stream().mapToDouble(Observed::value).toArray();
        Function<Censoring, Sample> part = side -> Sample.counted(values, kinds.stream()
            .mapToDouble(each -> each.censoring() == side ? factor * each.rows() * each.weight() : 0).toArray());
        RangesBuilder ranges = new RangesBuilder();
        kinds.stream().filter(each -> each.censoring() == Censoring.WITHIN)
            .forEach(each -> ranges.add(each.value(), each.upTo(), factor * each.rows() * each.weight()));
        return part.apply(Censoring.NONE).withCensored(part.apply(Censoring.BELOW), part.apply(Censoring.ABOVE))
            .withRanges(ranges.build()).withSize(size());
    }
}
