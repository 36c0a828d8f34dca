package org.example.repdens.core.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.rows.RowModel;

/** A group's observations, dealt at random into two halves. The deal depends on their ranks, not on their unit. */
record Halves(Sample first, Sample second) {
    /** More equal observations than this are dealt at once, by the normal law. */
    private static final int MOST_DEALT_SINGLY = 30;

    static Halves of(Sample sample, long seed) {
        Dealer dealer = new Dealer(sample, new SplittableRandom(seed));
        if (sample.rows().isPresent()) {
            return dealer.deal(sample.rows().get());
        }
        Halves exact = dealer.deal(sample);
        Halves below = dealer.deal(sample.censoredBelow());
        Halves above = dealer.deal(sample.censoredAbove());
        Ranges ranges = sample.ranges();
        double[] dealt = ranges.indices().mapToDouble(i -> dealer.shareOf(ranges.count(i))).toArray();
        long inFirst = Math.min(sample.size(), Math.round(dealer.dealt));
        return new Halves(exact.first.withCensored(below.first, above.first)
            .withRanges(ranges.withCounts(i -> ranges.count(i) * dealt[i])).withSize(inFirst),
            exact.second.withCensored(below.second, above.second)
                .withRanges(ranges.withCounts(i -> ranges.count(i) * (1 - dealt[i])))
                .withSize(sample.size() - inFirst));
    }

    /** The early rows and the late ones: where neighbours in time are alike, a random half would know the other. */
    private static Halves inTime(Rows rows, double[] times) {
        double[] known = Arrays.stream(times).filter(Double::isFinite).sorted().toArray();
        Map<Boolean, List<Rows.Entry>> early = IntStream.range(0, times.length).boxed().collect(Collectors
            .partitioningBy(row -> known.length > 0 && times[row] < known[known.length / 2],
                Collectors.mapping(rows.entries()::get, Collectors.toList())));
        return new Halves(new Rows(rows.names(), early.get(true)).sample(),
            new Rows(rows.names(), early.get(false)).sample());
    }

    static Halves of(Sample sample, long seed, DensityFamily family) {
        return family.rows().filter(RowModel::hasRuns).flatMap(model -> sample.rows()
            .map(rows -> inTime(rows, model.times(rows)))).orElseGet(() -> of(sample, seed));
    }

    private static final class Dealer {
        private final SplittableRandom random;
        private final boolean counted;
        /** With survey weights or bins: how many observations a unit of count holds, beyond one for each value. */
        private final double repeats;
        private double left;
        private double wanted;
        private double dealt;

        Dealer(Sample sample, SplittableRandom random) {
            this.random = random;
            Sample below = sample.censoredBelow();
            Sample above = sample.censoredAbove();
            double total = sample.totalWeight();
            counted = Math.abs(total - sample.size()) < 1e-6;
            repeats = Math.max(0, sample.size() - sample.distinct() - below.distinct() - above.distinct()
                - sample.ranges().distinct()) / total;
            left = sample.size();
            wanted = left / 2;
        }

        Halves deal(Sample values) {
            double[] first = new double[values.distinct()];
            double[] second = new double[values.distinct()];
            for (int i = 0; i < first.length; i++) {
                double count = values.count(i);
                double observations = observations(count);
                double taken = take(observations);
                first[i] = count * taken / observations;
                second[i] = count * (observations - taken) / observations;
            }
            return new Halves(Sample.counted(values.values(), first), Sample.counted(values.values(), second));
        }

        /** The share of such a count that goes to the first half. */
        double shareOf(double count) {
            return take(observations(count)) / observations(count);
        }

        private double observations(double count) {
            return Math.max(1, Math.rint(counted ? count : 1 + repeats * count));
        }

        Halves deal(Rows rows) {
            List<Rows.Entry> first = new ArrayList<>();
            List<Rows.Entry> second = new ArrayList<>();
            left = rows.entries().stream().mapToLong(entry -> entry.observation().count()).sum();
            wanted = left / 2;
            for (Rows.Entry entry : rows.entries()) {
                long taken = (long) take(entry.observation().count());
                first.add(entry.withCount(taken));
                second.add(entry.withCount(entry.observation().count() - taken));
            }
            return new Halves(new Rows(rows.names(), first).sample(), new Rows(rows.names(), second).sample());
        }

        /** How many of so many equal observations go to the first half. */
        private double take(double observations) {
            double taken = 0;
            if (observations > MOST_DEALT_SINGLY) {
                double share = Math.max(0, Math.min(1, wanted / Math.max(observations, left)));
                double variance = observations * share * (1 - share) * Math.max(0, 1 - observations / left);
                taken = Math.max(0, Math.min(observations,
                    Math.rint(observations * share + random.nextGaussian() * Math.sqrt(variance))));
            } else {
                for (int i = 0; i < observations; i++) {
                    taken += random.nextDouble() * Math.max(1, left - i) < wanted - taken ? 1 : 0;
                }
            }
            left = Math.max(1, left - observations);
            wanted -= taken;
            dealt += taken;
            return taken;
        }
    }
}
