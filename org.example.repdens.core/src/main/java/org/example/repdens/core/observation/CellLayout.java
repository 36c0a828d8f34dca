package org.example.repdens.core.observation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/**
 * Gives the values of a list, or heaps, the stretches of the hidden axis under which all groups together are smooth.
 */
final class CellLayout {
    /** A list's value is measured against so many on each side. */
    private static final int NEIGHBOURS = 5;
    /** A heap may have gathered this share from its neighbours, as round prices do; the rest comes on top of them. */
    private static final double GATHERED = 0.02;

    private CellLayout() {
    }

    /**
     * Each cell is as wide as its share of the values, in normal scores, times what a score is worth among its
     * neighbours. So a short list has the cuts of an ordered probit, and a long one follows its values.
     */
    static Cells ofList(Pooled pooled, int first, boolean floor, boolean cap, double half) {
        double[] values = Arrays.copyOfRange(pooled.all().values(), first, pooled.all().distinct());
        int count = values.length;
        Scale scale = values[0] > half ? Scale.LOG : Scale.LINEAR;
        double[] shares = shares(pooled.samples(), values);
        double[] plain = new double[count + 1];
        double[] scores = new double[count + 1];
        double passed = 0;
        for (int k = 1; k < count; k++) {
            passed += shares[k - 1];
            plain[k] = (scale.toWorking(values[k - 1]) + scale.toWorking(values[k])) / 2;
            scores[k] = Odds.normalScore(passed, 1 - passed);
        }
        double[] edges = plain.clone();
        for (int k = 1; k < count - 1; k++) {
            double along = 0;
            double across = 0;
            for (int j = Math.max(1, k - NEIGHBOURS); j < Math.min(count - 1, k + NEIGHBOURS + 1); j++) {
                along += (NEIGHBOURS + 1 - Math.abs(j - k)) * (plain[j + 1] - plain[j]);
                across += (NEIGHBOURS + 1 - Math.abs(j - k)) * (scores[j + 1] - scores[j]);
            }
            edges[k + 1] = edges[k] + (scores[k + 1] - scores[k]) * along / across;
        }
        edges[0] = edges[1] - 2 * (plain[1] - scale.toWorking(values[0]));
        edges[count] = edges[count - 1] + 2 * (scale.toWorking(values[count - 1]) - plain[count - 1]);
        Arrays.setAll(edges, k -> k == 0 && floor ? Double.NEGATIVE_INFINITY
            : k == count && cap ? Double.POSITIVE_INFINITY : scale.toUser(edges[k]));
        return new Cells(values, Arrays.copyOf(edges, count), Arrays.copyOfRange(edges, 1, count + 1), half,
            scale == Scale.LOG);
    }

    /** A group counts as the root of its size, so that the large ones do not decide alone. */
    private static double[] shares(List<Sample> samples, double[] values) {
        double[] shares = new double[values.length];
        for (Sample sample : samples) {
            for (int i = 0; i < sample.distinct(); i++) {
                int at = Arrays.binarySearch(values, sample.value(i));
                if (at >= 0) {
                    shares[at] += sample.count(i) / Math.sqrt(sample.weight());
                }
            }
        }
        Vectors.scale(shares, 1 / Arrays.stream(shares).sum());
        return shares;
    }

    /**
     * A heap takes the stretch that holds its share among the other values, and those move aside.
     *
     * @param heaps rising indices of the pooled values, with the floor and the cap if there are such
     * @param pile the index of the value that is no part of the hidden axis, or −1
     */
    static Cells ofHeaps(Pooled pooled, List<Integer> heaps, int pile, boolean floor, boolean cap, double half,
            boolean positive) {
        Sample all = pooled.all();
        int count = heaps.size();
        double[] values = heaps.stream().mapToDouble(all::value).toArray();
        double[] starts = Arrays.stream(values).map(value -> value - half).toArray();
        double[] ends = Arrays.stream(values).map(value -> value + half).toArray();
        List<Integer> inner = heaps.subList(floor ? 1 : 0, cap ? count - 1 : count);
        if (!inner.isEmpty()) {
            int[] between = IntStream.range(floor ? heaps.get(0) + 1 : 0, cap ? heaps.get(count - 1) : all.distinct())
                .filter(i -> i != pile).toArray();
            if (between.length < 2) {
                return ofHeaps(pooled, heaps.stream().filter(i -> !inner.contains(i)).toList(), pile, floor, cap, half,
                    positive);
            }
            double[] passed = new double[between.length + 1];
            Arrays.setAll(passed, j -> j == 0 ? 0 : passed[j - 1] + all.count(between[j - 1]));
            double whole = passed[between.length];
            double[] usual = Arrays.stream(between).mapToDouble(i -> Collections.binarySearch(heaps, i) < 0
                ? all.count(i) : Math.min(GATHERED * whole, all.count(i))).toArray();
            double[] ranks = new double[usual.length];
            Arrays.setAll(ranks, j -> j == 0 ? 0 : ranks[j - 1] + (usual[j - 1] + usual[j]) / 2);
            Places places = new Places(Grid.of(ranks), Arrays.stream(between).mapToDouble(all::value).toArray(),
                floor ? all.count(heaps.get(0)) / whole : 0, cap ? all.count(heaps.get(count - 1)) / whole : 0,
                floor && cap ? 1 : whole / StatUtils.sum(usual),
                positive && all.value(between[0]) > 0 ? Scale.LOG : Scale.LINEAR);
            for (int heap : inner) {
                int place = Arrays.binarySearch(between, heap);
                starts[heaps.indexOf(heap)] = places.at(passed[place] / whole);
                ends[heaps.indexOf(heap)] = places.at(passed[place + 1] / whole);
            }
            // Nothing lies between neighbouring steps.
            for (int k = 1; k < count; k++) {
                boolean adjoins = values[k] - values[k - 1] < 3 * half || starts[k] < ends[k - 1];
                starts[k] = adjoins ? ends[k - 1] : starts[k];
            }
        }
        if (floor) {
            starts[0] = Double.NEGATIVE_INFINITY;
        }
        if (cap) {
            ends[count - 1] = Double.POSITIVE_INFINITY;
        }
        return new Cells(values, starts, ends, half, positive && count > 0 && values[0] > half);
    }

    /**
     * The quantiles of values between a floor and a cap, averaged over a stretch of normal scores. So few values
     * between two heaps, or between a heap and the floor, get little room, and leave no trough that a shape must draw.
     *
     * @param below like above, what lies at the floor, for each of the values between
     * @param room by how much the stretch of the heaps grows, so that it is no denser than what lies beyond it
     */
    private record Places(Grid ranks, double[] values, double below, double above, double room, Scale scale) {
        private static final double[] OFFSETS = Grid.even(-0.5, 0.5, 21).points();

        double at(double share) {
            double score = score(share);
            double pivot = plain(score(below > 0 ? 0 : above > 0 ? 1 : 0.5));
            return scale.toUser(pivot + room * (Arrays.stream(OFFSETS).map(offset -> mirrored(score + offset)).average()
                .orElseThrow() - pivot));
        }

        private double score(double share) {
            return Odds.normalScore((below + share) / (1 + below + above), (above + 1 - share) / (1 + below + above));
        }

        /** Beyond the ends, so that those stay where they are. */
        private double mirrored(double score) {
            double within = Math.max(score(0), Math.min(score(1), score));
            return within == score ? plain(score) : 2 * plain(within) - plain(2 * within - score);
        }

        private double plain(double score) {
            double tail = Odds.beyond(score) / 2;
            double share = (score < 0 ? tail : 1 - tail) * (1 + below + above) - below;
            return scale.toWorking(ranks.interpolate(values,
                ranks.lower() + ranks.length() * Math.max(0, Math.min(1, share))));
        }
    }
}
