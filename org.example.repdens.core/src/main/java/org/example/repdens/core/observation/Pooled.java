package org.example.repdens.core.observation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Sample;

/**
 * The exact values of the training groups together.
 *
 * @param holders the same values, each counted once for each group that has it
 */
record Pooled(List<Sample> samples, Sample all, Sample holders) {
    /** Values are rounded to a step if so many of them lie on it; a few odd ones do not matter. */
    private static final double LEAST_SHARE_ON_STEPS = 0.95;
    /** A pile is so many times as frequent as its neighbours, beyond four standard errors. */
    private static final double CONTRAST = 2.5;
    /** So many values show how a table is recorded, and pooling millions would take several times their memory. */
    private static final int ENOUGH_VALUES = 250_000;

    static Pooled of(List<Sample> samples) {
        return pool(affordable(samples));
    }

    /** All that could be from a list or that hold an end, and an even selection of the others. */
    private static List<Sample> affordable(List<Sample> samples) {
        List<Sample> rich = samples.stream().filter(sample -> sample.distinct() > Cells.MOST).toList();
        long stride = 1 + rich.stream().mapToLong(Sample::distinct).sum() / ENOUGH_VALUES;
        if (stride == 1) {
            return samples;
        }
        List<Sample> rising = rich.stream().sorted(Comparator.comparingDouble(Sample::max)).toList();
        Sample lowest = Collections.min(rising, Comparator.comparingDouble(Sample::min));
        return Stream.concat(samples.stream().filter(sample -> sample.distinct() <= Cells.MOST),
            IntStream.range(0, rising.size()).filter(i -> (rising.size() - 1 - i) % stride == 0
                || rising.get(i).equals(lowest)).mapToObj(rising::get)).toList();
    }

    private static Pooled pool(List<Sample> samples) {
        int total = samples.stream().mapToInt(Sample::distinct).sum();
        double[] values = new double[total];
        double[] counts = new double[total];
        int at = 0;
        for (Sample sample : samples) {
            for (int i = 0; i < sample.distinct(); i++) {
                values[at] = sample.value(i);
                counts[at++] = sample.count(i);
            }
        }
        Sample holders = Sample.of(values);
        return new Pooled(samples, samples.stream().allMatch(sample -> sample.size() == sample.distinct()
            && sample.weight() == sample.size()) ? holders : Sample.counted(values, counts), holders);
    }

    int commonest() {
        return IntStream.range(0, all.distinct()).reduce((a, b) -> all.count(b) > all.count(a) ? b : a).orElse(0);
    }

    /** The usual or else the least gap between values, if nearly all lie a whole number of those apart; else zero. */
    double step() {
        if (all.distinct() < 2) {
            return 0;
        }
        double[] gaps = new double[all.distinct() - 1];
        double[] counts = new double[gaps.length];
        Arrays.setAll(gaps, i -> all.value(i + 1) - all.value(i));
        Arrays.setAll(counts, i -> Math.ceil(Math.min(all.count(i), all.count(i + 1))));
        Sample sorted = Sample.counted(gaps, counts);
        double usual = sorted.value(0);
        for (double passed = 0, i = 0; passed < sorted.weight() / 4; i++) {
            usual = sorted.value((int) i);
            passed += sorted.count((int) i);
        }
        return DoubleStream.of(tidied(usual), leastGap()).filter(this::isStep).findFirst().orElse(0);
    }

    private boolean isStep(double step) {
        double origin = all.value(commonest());
        // A thousandth of a step is what a change of unit leaves of the decimals.
        return IntStream.range(0, all.distinct())
            .filter(i -> Math.abs(Math.IEEEremainder(all.value(i) - origin, step)) < step / 1000)
            .mapToDouble(all::count).sum() >= LEAST_SHARE_ON_STEPS * all.weight();
    }

    double leastGap() {
        return tidied(IntStream.range(1, all.distinct()).mapToDouble(i -> all.value(i) - all.value(i - 1)).min()
            .orElseThrow());
    }

    /** A difference has lost digits that the step itself never had. */
    private double tidied(double gap) {
        return new BigDecimal(gap).round(new MathContext(Math.max(1,
            14 - (int) Math.ceil(Math.log10(1 + Math.max(-all.min(), all.max()) / gap))))).doubleValue();
    }

    /** The chance that two values of a group are equal, over the groups, without the value that each repeats most. */
    double ties() {
        double tied = 0;
        double groups = 0;
        for (Sample sample : samples) {
            double total = 0;
            double pairs = 0;
            double most = 0;
            for (int i = 0; i < sample.distinct(); i++) {
                total += sample.count(i);
                pairs += sample.count(i) * Math.max(0, sample.count(i) - 1);
                most = Math.max(most, sample.count(i));
            }
            total -= most;
            tied += total > 1.5 ? (pairs - most * Math.max(0, most - 1)) / (total * (total - 1)) : 0;
            groups += total > 1.5 ? 1 : 0;
        }
        return groups > 0 ? tied / groups : 1;
    }

    /** Good and Turing's estimate of the chance that a new group's value is one that no group had. */
    double novelty() {
        return IntStream.range(0, holders.distinct()).filter(i -> holders.count(i) == 1).count() / holders.weight();
    }

    /** Whether the value is far more frequent than the nearest few on either side, which lie a step apart at least. */
    boolean standsOut(int at, double step) {
        double usual = 0;
        for (int side = -1; side <= 1; side += 2) {
            double count = 0;
            for (int i = at + side; i >= 0 && i < all.distinct() && Math.abs(i - at) <= 3; i += side) {
                count += all.count(i);
                usual = Math.max(usual, count * step / Math.max(step, Math.abs(all.value(i) - all.value(at))));
            }
        }
        return all.count(at) > CONTRAST * usual + 4 * Math.sqrt(Math.max(1, usual));
    }

    /** Whether at least half as many groups have the value as would if all had the same share of it. */
    boolean isWidespread(int at) {
        double logMiss = Math.log1p(-all.count(at) / all.weight());
        return holders.count(at) > 1
            && 2 * holders.count(at) >= samples.stream().mapToDouble(one -> -Math.expm1(one.weight() * logMiss)).sum();
    }

    /** The indices of the values that leave a twentieth of all on either side. */
    int[] bulk() {
        return IntStream.of(1, 19).map(part -> {
            int at = 0;
            for (double passed = all.count(0); passed < all.weight() * part / 20 && at + 1 < all.distinct();) {
                passed += all.count(++at);
            }
            return at;
        }).toArray();
    }
}
