package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The most extreme distinct values at one end of a column, and which of them stray from all others. */
final class Extremes {
    /** Far values that are more frequent than this are part of the data. */
    static final double LARGEST_SHARE = 0.25;
    private static final int KEPT = 48;
    private static final int MOST_STRAYS = 10;
    /** A stray lies at least this many times as far from the other end of the data as the next value does. */
    private static final double LEAST_RATIO = 2.5;
    /** A power-law tail leaves so wide a gap once in this many tables. */
    private static final double RARITY = 300;
    /** The most observations from which the tail's length is judged. */
    private static final int TAIL = 24;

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
        if (otherEnd.kept.size() < 4) {
            return 0;
        }
        double anchor = -otherEnd.innerKey(total / 4);
        double[] distances = kept.descendingKeySet().stream().mapToDouble(key -> key - anchor).toArray();
        List<Extreme> values = values();
        int strays = 0;
        long beyond = 0;
        for (int count = 1; count <= MOST_STRAYS && count + 3 <= distances.length; count++) {
            beyond += values.get(count - 1).count;
            if (count > 1 && beyond > LARGEST_SHARE * total || distances[count] <= 0) {
                break;
            }
            int observations = (int) Math.max(1, Math.min(TAIL, (total - beyond) / 4));
            // Hill's estimate is itself uncertain, the more so the fewer observations it rests on.
            double spacings = observations * Math.expm1(Math.log(RARITY) / observations);
            double gap = Math.log(distances[count - 1] / distances[count]);
            if (gap > Math.max(Math.log(LEAST_RATIO), spacings * tailIndex(distances, count, observations))) {
                strays = count;
            }
        }
        return strays;
    }

    /** The key that has so many observations beyond it, or the innermost that is kept. */
    private double innerKey(long beyond) {
        long passed = 0;
        for (Map.Entry<Double, Extreme> entry : kept.descendingMap().entrySet()) {
            passed += entry.getValue().count;
            if (passed > beyond) {
                return entry.getKey();
            }
        }
        return kept.firstKey();
    }

    /** Hill's estimate, from so many observations, starting at the value with the given index. */
    private double tailIndex(double[] distances, int from, int observations) {
        List<Extreme> values = values();
        double[] tail = IntStream.range(from, distances.length)
            .flatMap(i -> IntStream.generate(() -> i).limit(Math.min(values.get(i).count, observations + 1L)))
            .limit(observations + 1L).mapToDouble(i -> distances[i]).toArray();
        double last = tail[tail.length - 1];
        return last <= 0 ? Double.POSITIVE_INFINITY
            : Arrays.stream(tail).map(distance -> Math.log(distance / last)).sum() / (tail.length - 1);
    }
}
