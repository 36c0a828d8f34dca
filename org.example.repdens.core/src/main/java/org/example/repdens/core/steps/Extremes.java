package org.example.repdens.core.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The most extreme distinct values at one end of a column, and which of them stray from all others. */
final class Extremes {
    private static final int KEPT = 48;
    private static final int MOST_STRAYS = 10;
    /** A stray lies at least this many times as far from the other end of the data as the next value does. */
    private static final double LEAST_RATIO = 2.5;
    /** A power-law tail leaves a gap of this many mean log spacings once in a thousand tables. */
    private static final double SPACINGS = 7;
    private static final double LARGEST_SHARE = 0.25;

    private final int direction;
    /** Keyed by direction times the value on the working scale. */
    private final TreeMap<Double, Extreme> kept = new TreeMap<>();
    private double threshold = Double.NEGATIVE_INFINITY;

    /** A value in the user's unit, where it first stands, and how often it occurs. */
    record Extreme(double value, String place, long count) { }

    /** The direction is 1 for the upper end and −1 for the lower. */
    Extremes(int direction) {
        this.direction = direction;
    }

    boolean wants(double working) {
        return direction * working >= threshold;
    }

    void add(double working, double value, long count, Supplier<String> place) {
        kept.compute(direction * working + 0.0, (key, old) -> old == null ? new Extreme(value, place.get(), count)
            : new Extreme(direction * Math.max(direction * value, direction * old.value), old.place,
                old.count + count));
        if (kept.size() > KEPT) {
            kept.pollFirstEntry();
            threshold = kept.firstKey();
        }
    }

    /** Most extreme first. */
    List<Extreme> values() {
        return new ArrayList<>(kept.descendingMap().values());
    }

    /**
     * How many of the {@link #values()} lie beyond a gap that neither the spread of the data nor the length of their
     * own tail (Hill's estimate) explains.
     */
    int strays(Extremes otherEnd, long total) {
        List<Double> opposite = new ArrayList<>(otherEnd.kept.descendingKeySet());
        if (opposite.size() < 4) {
            return 0;
        }
        double anchor = -opposite.get(opposite.size() / 4);
        double[] distances = kept.descendingKeySet().stream().mapToDouble(key -> key - anchor).toArray();
        List<Extreme> values = values();
        int strays = 0;
        long beyond = 0;
        for (int count = 1; count <= MOST_STRAYS && count + 3 <= distances.length; count++) {
            beyond += values.get(count - 1).count;
            if (beyond > LARGEST_SHARE * total || distances[count] <= 0) {
                break;
            }
            double gap = Math.log(distances[count - 1] / distances[count]);
            if (gap > Math.max(Math.log(LEAST_RATIO), SPACINGS * tailIndex(distances, count))) {
                strays = count;
            }
        }
        return strays;
    }

    private static double tailIndex(double[] distances, int from) {
        int spacings = Math.max(1, (distances.length - from) / (distances.length < KEPT ? 4 : 2));
        double last = distances[from + spacings];
        double sum = 0;
        for (int i = from; i < from + spacings; i++) {
            sum += Math.log(distances[i] / last);
        }
        return last > 0 ? sum / spacings : Double.POSITIVE_INFINITY;
    }
}
