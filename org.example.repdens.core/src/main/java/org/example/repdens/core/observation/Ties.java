package org.example.repdens.core.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.numeric.Odds;

/** One group's repeated values, and how likely each would be without a pile. */
final class Ties {
    /** A smooth density may be this much higher at a value than at its neighbours. */
    private static final double PEAK = 2;
    /** With about so many distinct values, a group's least gaps show how it is rounded, whatever the others are. */
    private static final double TELLING_VALUES = 12;
    /** Those gaps are sought among so many values on each side. */
    private static final int NEAR = 5;
    /** Of a value that is not rounded at all. */
    private static final double LEAST_CHANCE = 1e-12;

    private final Sample sample;
    private final double size;
    private final boolean byLog;
    /** Null for the shared pile. */
    private final Recording.Span[] spans;
    /** Of each value on the logarithm of the hidden axis, or for signed values on that axis; NaN if it has no end. */
    private final double[] places;
    private final double[] widths;

    /** A value that stands out, at the greatest chance that a smooth density could give it, and its usual count. */
    record Spike(int index, PileLaw.Tie tie, double usual) { }

    /** The repeated values with their counts, among so many, and their chances under a smooth model. */
    record Expected(double[] values, double[] counts, double size, double[] chances) { }

    Ties(Sample sample, Recording recording) {
        this.sample = sample;
        size = size(sample, recording);
        places = new double[sample.distinct()];
        widths = new double[places.length];
        spans = new Recording.Span[places.length];
        byLog = recording.lowest() >= 0;
        for (int i = 0; i < places.length; i++) {
            Recording.Span span = recording.span(sample.value(i));
            spans[i] = recording.isPile(sample.value(i)) ? null : span;
            double place = byLog ? Math.log(span.middle()) : span.middle();
            places[i] = spans[i] == null || Double.isInfinite(place) ? Double.NaN : place;
            widths[i] = (span.end() - span.start()) / (byLog ? span.middle() : 1);
        }
    }

    static double size(Sample sample, Recording recording) {
        double size = sample.censoredBelow().weight() + sample.censoredAbove().weight() + sample.ranges().weight();
        for (int i = 0; i < sample.distinct(); i++) {
            size += recording.isPile(sample.value(i)) ? 0 : sample.count(i);
        }
        return size;
    }

    /** The median of the groups' standard deviations, among those that vary. */
    static double typicalSpread(List<Sample> samples, Recording recording) {
        Sample spreads = Sample.of(samples.stream().filter(sample -> sample.distinct() > 1)
            .mapToDouble(sample -> new Ties(sample, recording).moments()[2]).filter(spread -> spread > 0).toArray());
        return spreads.distinct() == 0 ? 0 : spreads.quantile(0.5);
    }

    static boolean hasAny(Sample sample) {
        return (sample.distinct() > 0 || sample.ranges().isEmpty())
            && sample.size() > sample.distinct() + sample.ranges().distinct() + sample.censoredBelow().distinct()
            + sample.censoredAbove().distinct();
    }

    /** A count that is no whole number may be one heavy weight, or a bin of many values. */
    private double count(int at) {
        return sample.count(at) - (sample.count(at) % 1 == 0 ? 0 : Math.sqrt(size) + size / 100);
    }

    /** Of the stretch that this group seems to record as the value. */
    private double width(int at) {
        return Math.max(widths[at], leastGap(at) / (1 + Math.pow(TELLING_VALUES / places.length, 4)));
    }

    Expected expected(Smooth smooth) {
        int[] tied = IntStream.range(0, places.length).filter(i -> spans[i] != null && count(i) >= 2).toArray();
        return new Expected(Arrays.stream(tied).mapToDouble(sample::value).toArray(),
            Arrays.stream(tied).mapToDouble(this::count).toArray(), size, Arrays.stream(tied).mapToDouble(i -> {
                double more = Double.isNaN(places[i]) ? 0
                    : (width(i) - widths[i]) / 2 * (byLog ? spans[i].middle() : 1);
                return Math.max(LEAST_CHANCE, Math.min(1 - LEAST_CHANCE,
                    smooth.between(spans[i].start() - more, spans[i].end() + more)));
            }).toArray());
    }

    /** The count, the mean and the standard deviation of the places. */
    private double[] moments() {
        double count = 0;
        double mean = 0;
        double squares = 0;
        for (int i = 0; i < places.length; i++) {
            if (!Double.isNaN(places[i])) {
                count += sample.count(i);
                double before = places[i] - mean;
                mean += before * (sample.count(i) / count);
                squares += sample.count(i) * before * (places[i] - mean);
            }
        }
        return new double[] {count, mean, Math.sqrt(Math.max(0, squares) / count)};
    }

    /**
     * The values that are more frequent than both their neighbours and a normal law suggest. It asks no model, so
     * training and every fit see the same.
     */
    List<Spike> spikes(double typicalSpread) {
        double[] moments = moments();
        double spread = Math.max(Math.max(moments[2], typicalSpread / 2), Double.MIN_NORMAL);
        List<Spike> spikes = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            if (count(i) < 2 || Double.isNaN(places[i])) {
                continue;
            }
            double width = width(i);
            double normal = moments[0] / size * normalMass((places[i] - moments[1]) / spread, width / spread);
            double local = Math.max(besides(i, i - 1, width), besides(i, i + 1, width)) / size;
            double greatest = Math.max(Math.max(normal, PEAK * local), LEAST_CHANCE);
            if (count(i) > greatest * size) {
                spikes.add(new Spike(i, new PileLaw.Tie(count(i), size, greatest),
                    1 + Math.max(local * size, (size - count(i)) * normal / (1 - normal))));
            }
        }
        return spikes;
    }

    /**
     * Large counts on a few values that skip most steps are spikes too, though none stands out. So d such values count
     * for at most 3 d + d⁴ / 1000, whose noise is about the error of d classes.
     */
    double mostBelieved() {
        DoubleSummaryStatistics ends = Arrays.stream(places).filter(Double::isFinite).summaryStatistics();
        double covered = IntStream.range(0, places.length).filter(i -> Double.isFinite(places[i]))
            .mapToDouble(i -> widths[i]).sum();
        return 3 * covered < ends.getMax() - ends.getMin() ? 3 * places.length + Math.pow(places.length, 4) / 1000
            : Double.POSITIVE_INFINITY;
    }

    private static double normalMass(double middle, double width) {
        double far = Odds.beyond(Math.abs(middle) + width / 2) / 2;
        double near = Odds.beyond(Math.abs(middle) - width / 2) / 2;
        return (Math.abs(middle) < width / 2 ? 1 - near : near) - far;
    }

    private double leastGap(int at) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = Math.max(1, at - NEAR + 1); i < Math.min(places.length, at + NEAR + 1); i++) {
            least = places[i] - places[i - 1] < least ? places[i] - places[i - 1] : least;
        }
        return Double.isFinite(least) ? least : 0;
    }

    /** The count that a neighbour suggests for a stretch of this width. */
    private double besides(int at, int neighbour, double width) {
        if (neighbour < 0 || neighbour == places.length || Double.isNaN(places[neighbour])) {
            return 0;
        }
        double reach = Math.max(widths[neighbour], Math.abs(places[neighbour] - places[at]));
        return reach > 0 ? sample.count(neighbour) * width / reach : sample.count(neighbour);
    }
}
