package org.example.repdens.core.steps.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/**
 * How sure each group's rank is. Given its own true result, each other group lies higher with a chance of its own and
 * independently, so their number has a known mean and variance and is taken as normal. The interval is that of the
 * mixture over the group's own possible results. Nothing is drawn, so neither names nor order matter, and time and
 * memory grow with the groups alone.
 */
final class RankIntervals {
    /** A group is known by its results at normal scores about this far apart, out to this score. */
    private static final double SPACING = 0.27;
    private static final double OUTERMOST = 2.7;
    /** Results are told apart if their ranks differ by this share of the way to the nearer end of the list. */
    private static final int RESOLUTION = 64;

    private final double tail;
    /** Of each point: the chance below it, and that which it stands for. */
    private final double[] shares;
    private final double[] weights;

    RankIntervals(double level) {
        tail = (1 - level) / 2;
        // Among very many groups a rank's limits are those of the result, so a point lies at each.
        double limit = Odds.normalScore(1 - tail, tail);
        double spacing = limit < SPACING / 2 ? SPACING : limit / Math.round(limit / SPACING);
        int perSide = (int) Math.ceil(OUTERMOST / spacing);
        shares = new double[2 * perSide + 1];
        weights = new double[shares.length];
        for (int k = 0; k < shares.length; k++) {
            double score = (k - perSide) * spacing;
            shares[k] = normal(score);
            weights[k] = (k == 2 * perSide ? 1 : normal(score + spacing / 2))
                - (k == 0 ? 0 : normal(score - spacing / 2));
        }
    }

    /** Page's approximation of the cdf, right to 0.0002; the exact one would take most of the time. */
    private static double normal(double score) {
        return Math.abs(score) > 5 ? score > 0 ? 1 : 0 : Odds.probability(score * (1.5976 + 0.070566 * score * score));
    }

    /** What is kept of a group, from its rising and equally likely results. */
    double[] points(double[] possible) {
        return Arrays.stream(shares).map(share -> possible[(int) (share * possible.length)] + 0.0).toArray();
    }

    /** Gives each group's number with its lower and upper limit. */
    void find(List<double[]> groups, Monitor monitor, BiConsumer<Integer, Interval> sink) {
        double[] cuts = cuts(groups, monitor);
        double[] means = new double[cuts.length];
        double[] variances = new double[cuts.length];
        for (double[] points : groups) {
            monitor.checkCancelled();
            add(points, cells(points, cuts), means, variances);
        }
        Vectors.sumFromTop(means);
        Vectors.sumFromTop(variances);
        double[] centres = new double[shares.length];
        double[] deviations = new double[shares.length];
        for (int group = 0; group < groups.size(); group++) {
            monitor.checkCancelled();
            double[] points = groups.get(group);
            int[] cells = cells(points, cuts);
            for (int k = 0; k < cells.length; k++) {
                double own = higher(points, cells, cells[k]);
                centres[k] = 1 + means[cells[k]] - own;
                deviations[k] = Math.sqrt(Math.max(1e-6, variances[cells[k]] - own * (1 - own)));
            }
            sink.accept(group, new Interval(quantile(tail, centres, deviations, groups.size()),
                quantile(1 - tail, centres, deviations, groups.size())));
        }
    }

    /** Rising results that part the axis into cells, closest among the highest and the lowest. */
    private double[] cuts(List<double[]> groups, Monitor monitor) {
        DoubleStream.Builder cuts = DoubleStream.builder();
        double[] sorted = new double[groups.size()];
        for (int k = 0; k < shares.length; k++) {
            monitor.checkCancelled();
            int point = k;
            Arrays.setAll(sorted, group -> groups.get(group)[point]);
            Arrays.sort(sorted);
            for (int i = 0; i < sorted.length; i += 1 + Math.min(i, sorted.length - i) / RESOLUTION) {
                cuts.add(sorted[i]);
            }
        }
        return cuts.build().sorted().distinct().toArray();
    }

    private static int[] cells(double[] points, double[] cuts) {
        int[] cells = new int[points.length];
        for (int k = 0; k < cells.length; k++) {
            int found = Arrays.binarySearch(cuts, points[k]);
            cells[k] = found >= 0 ? found : -found - 2;
        }
        return cells;
    }

    /** A point stands for results on both sides of it, unless it repeats: then it is one that groups can share. */
    private double higherInOwnCell(double[] points, int k) {
        boolean repeats = k > 0 && points[k - 1] == points[k] || k + 1 < points.length && points[k + 1] == points[k];
        return repeats ? 0 : weights[k] / 2;
    }

    /** The group's chance of lying higher than a result in the cell. */
    private double higher(double[] points, int[] cells, int cell) {
        double chance = 0;
        for (int k = cells.length - 1; k >= 0 && cells[k] >= cell; k--) {
            chance += cells[k] > cell ? weights[k] : higherInOwnCell(points, k);
        }
        return chance;
    }

    /** Adds by how much that chance, and its variance, grow from the cell above. */
    private void add(double[] points, int[] cells, double[] means, double[] variances) {
        double before = 0;
        int last = Integer.MAX_VALUE;
        for (int k = cells.length - 1; k >= 0; k--) {
            for (int cell = Math.min(last - 1, cells[k]); cell >= Math.max(0, cells[k] - 1); cell--) {
                double chance = higher(points, cells, cell);
                means[cell] += chance - before;
                variances[cell] += chance * (1 - chance) - before * (1 - before);
                before = chance;
                last = cell;
            }
        }
    }

    /** The least rank with this chance at or below it. */
    private int quantile(double probability, double[] centres, double[] deviations, int groups) {
        int low = 0;
        int high = groups;
        while (high - low > 1) {
            int rank = (low + high) >>> 1;
            double chance = 0;
            for (int k = 0; k < centres.length; k++) {
                chance += weights[k] * normal((rank + 0.5 - centres[k]) / deviations[k]);
            }
            if (chance >= probability) {
                high = rank;
            } else {
                low = rank;
            }
        }
        return high;
    }
}
