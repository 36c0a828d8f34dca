package org.example.repdens.core.covariates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Vectors;

/** Picks a few points that stand for many. */
final class Spacing {
    /** Closer than this is a tie, which the order settles: rounding would settle it differently in another unit. */
    static final double TIE = 1e-9;
    private static final int RELAXATIONS = 4;

    private Spacing() {
    }

    /** The first, the last, and others at even steps between them; all if they are no more than wanted. */
    static double[] evenly(double[] sorted, int most) {
        return steps(sorted.length, Math.min(most, sorted.length)).mapToDouble(i -> sorted[i]).toArray();
    }

    static double[][] evenly(double[][] sorted, int most) {
        return steps(sorted.length, Math.min(most, sorted.length)).mapToObj(i -> sorted[i]).toArray(double[][]::new);
    }

    static IntStream steps(int length, int count) {
        return IntStream.range(0, count).map(k -> (int) Math.round((length - 1.0) * k / Math.max(1, count - 1)));
    }

    /** Each next knot is the point farthest from the others; then all move towards where points are dense (Lloyd). */
    static double[][] knots(double[][] points, int most) {
        List<double[]> chosen = new ArrayList<>();
        double[] gaps = new double[points.length];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        for (int next = 0; chosen.size() < most && gaps[next] > TIE;) {
            double[] knot = points[next];
            chosen.add(knot);
            next = 0;
            for (int i = 0; i < points.length; i++) {
                gaps[i] = Math.min(gaps[i], distance(points[i], knot));
                next = gaps[i] > gaps[next] + TIE ? i : next;
            }
        }
        double[][] knots = chosen.toArray(double[][]::new);
        for (int pass = 0; pass < RELAXATIONS; pass++) {
            relax(knots, points);
        }
        return knots;
    }

    private static void relax(double[][] knots, double[][] points) {
        double[][] sums = new double[knots.length][points[0].length];
        int[] counts = new int[knots.length];
        for (double[] point : points) {
            int k = nearest(knots, point);
            Vectors.addScaled(sums[k], 1, point);
            counts[k]++;
        }
        for (int k = 0; k < knots.length; k++) {
            if (counts[k] > 0) {
                Vectors.scale(sums[k], 1.0 / counts[k]);
                knots[k] = sums[k];
            }
        }
    }

    static int nearest(double[][] knots, double[] point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < knots.length; k++) {
            double distance = distance(knots[k], point);
            if (distance < least - TIE) {
                least = distance;
                nearest = k;
            }
        }
        return nearest;
    }

    static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int d = 0; d < a.length; d++) {
            sum += (a[d] - b[d]) * (a[d] - b[d]);
        }
        return Math.sqrt(sum);
    }
}
