package org.example.repdens.core.observation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;

/**
 * How values are recorded where many are given as ranges. The exact ones among them are then too few, or too special,
 * to show a list, a cap or a heap.
 */
final class Bands {

    /** With a smaller share of ranges, the exact values tell how the table is recorded. */
    private static final double LEAST_SHARE = 0.1;
    /** So many distinct exact values show their own steps. */
    private static final int TELLING_VALUES = 10;
    private static final double SLACK = 1e-6;

    private final List<Sample> samples;
    private final Pooled exact;

    Bands(List<Sample> samples, Pooled exact) {
        this.samples = samples;
        this.exact = exact;
    }

    static boolean prevail(List<Sample> samples, Pooled exact) {
        double banded = samples.stream().map(Sample::ranges)
            .mapToDouble(ranges -> ranges.bounded().mapToDouble(ranges::count).sum()).sum();
        return banded > 0 && (exact.all().distinct() < 3
            || banded >= LEAST_SHARE * samples.stream().mapToDouble(Sample::totalWeight).sum());
    }

    Recording recording(double lowest, double highest) {
        Sample all = exact.all();
        Recording bounds = Recording.within(lowest, highest);
        bounds = lowest == 0 && all.distinct() > 0 && all.min() == 0 ? bounds.withPile(0) : bounds;
        double step = all.distinct() >= TELLING_VALUES ? exact.step() : stepBetween();
        if (step == 0) {
            return bounds;
        }
        return bounds.with(new Steps(step, all.distinct() > 0 ? all.value(exact.commonest()) : 0,
            ties(step) > Recordings.COARSE_TIES ? Steps.Use.COARSE : Steps.Use.FINE));
    }

    /** From 20-29 to 30-39 is a step of one, with nothing in between. Zero where ranges touch, as 20-30 and 30-40. */
    private double stepBetween() {
        double[] starts = ends(ranges -> ranges.indices().mapToDouble(ranges::from));
        double[] stops = ends(ranges -> ranges.bounded().mapToDouble(ranges::to));
        if (Arrays.stream(stops).anyMatch(stop -> Arrays.binarySearch(starts, stop) >= 0)) {
            return 0;
        }
        double[] values = exact.all().values();
        double[] firsts = Sample.of(DoubleStream.concat(Arrays.stream(starts), Arrays.stream(values)).toArray())
            .values();
        double[] lasts = DoubleStream.concat(Arrays.stream(stops), Arrays.stream(values)).toArray();
        double gap = Double.POSITIVE_INFINITY;
        for (double last : lasts) {
            int at = Arrays.binarySearch(firsts, last);
            int next = at >= 0 ? at + 1 : -at - 1;
            gap = next < firsts.length ? Math.min(gap, firsts[next] - last) : gap;
        }
        // Any other gap is a range that nobody has.
        double step = Math.pow(10, Math.rint(Math.log10(gap)));
        return Math.abs(gap / step - 1) < SLACK && DoubleStream.concat(Arrays.stream(firsts), Arrays.stream(lasts))
            .allMatch(end -> Math.abs(Math.IEEEremainder(end, step)) < SLACK * step) ? step : 0;
    }

    private double[] ends(Function<Ranges, DoubleStream> which) {
        SampleBuilder ends = new SampleBuilder();
        samples.forEach(sample -> which.apply(sample.ranges()).forEach(end -> ends.add(end, 1)));
        return ends.build().values();
    }

    /** As {@link Pooled#ties}, with each range's values spread evenly over its steps. Zeros have their own chance. */
    private double ties(double step) {
        return samples.stream().filter(sample -> sample.totalWeight() > 1.5).mapToDouble(sample -> {
            Ranges ranges = sample.ranges();
            double pairs = ranges.bounded().mapToDouble(i -> pairs(ranges.count(i))
                / (1 + (ranges.to(i) - ranges.from(i)) / step)).sum() + IntStream.range(0, sample.distinct())
                .filter(i -> sample.value(i) != 0).mapToDouble(i -> pairs(sample.count(i))).sum();
            return pairs / pairs(sample.totalWeight());
        }).average().orElse(0);
    }

    private static double pairs(double count) {
        return count * Math.max(0, count - 1);
    }
}
