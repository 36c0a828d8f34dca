package org.example.repdens.core.steps.input;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;

/** The most extreme distinct values of all groups together, at one end, and the gaps between them. */
final class Extremes {
    /** A stray lies at least this many times as far from the other end of the data as the next value does. */
    static final double LEAST_RATIO = 2.5;
    /** A power-law tail leaves so wide a gap once in this many tables. */
    static final double RARITY = 300;
    private static final int KEPT = 48;
    /** The most observations from which the tail's length is judged. */
    private static final int TAIL = 24;

    private final int direction;
    private final Scale scale;
    private final List<Extreme> values;
    private final long total;

    /** A value in the user's unit, how often it occurs, and the first group that has it. */
    record Extreme(double value, long count, GroupKey group) {
        Extreme plus(Extreme other) {
            return new Extreme(value, count + other.count, group);
        }
    }

    /** The direction is 1 for the upper end and −1 for the lower. The log scale ignores zeros. */
    Extremes(List<Group> groups, int direction, Scale scale) {
        this.direction = direction;
        this.scale = scale;
        TreeMap<Double, Extreme> kept = new TreeMap<>();
        double threshold = Double.NEGATIVE_INFINITY;
        double weight = 0;
        for (Group group : groups) {
            Sample sample = group.sample();
            weight += sample.weight();
            for (int rank = 0; rank < sample.distinct(); rank++) {
                int i = direction > 0 ? sample.distinct() - 1 - rank : rank;
                double value = sample.value(i);
                if (direction * value < threshold) {
                    break;
                }
                if (scale == Scale.LINEAR || value > 0) {
                    kept.merge(direction * value + 0.0,
                        new Extreme(value, Math.max(1, Math.round(sample.count(i))), group.key()), Extreme::plus);
                }
                if (kept.size() > KEPT) {
                    kept.pollFirstEntry();
                    threshold = kept.firstKey();
                }
            }
        }
        values = List.copyOf(kept.descendingMap().values());
        total = Math.round(weight);
    }

    int direction() {
        return direction;
    }

    /** Most extreme first. */
    List<Extreme> values() {
        return values;
    }

    /** The number of exact values in all groups. */
    long total() {
        return total;
    }

    /** How often the so many most extreme values occur. */
    long occurrences(int distinct) {
        return values.stream().limit(distinct).mapToLong(Extreme::count).sum();
    }

    /**
     * Whether the first {@code count} values lie beyond a gap that neither the spread of the data nor the length of
     * their own tail (Hill's estimate) explains.
     */
    boolean hasGapAfter(int count, Extremes otherEnd) {
        if (count + 3 > values.size()) {
            return false;
        }
        int observations = (int) Math.max(1, Math.min(TAIL, (total - occurrences(count)) / 4));
        double anchor = scale.toWorking(otherEnd.innerValue());
        double[] distances = values.stream().mapToDouble(one -> direction * (scale.toWorking(one.value) - anchor))
            .toArray();
        // Hill's estimate is itself uncertain, the more so the fewer observations it rests on.
        double spacings = observations * Math.expm1(Math.log(RARITY) / observations);
        return distances[count] > 0 && Math.log(distances[count - 1] / distances[count])
            > Math.max(Math.log(LEAST_RATIO), spacings * tailIndex(distances, count, observations));
    }

    /** The value that has a quarter of all beyond it, or the innermost that is kept. */
    private double innerValue() {
        long passed = 0;
        for (Extreme extreme : values) {
            passed += extreme.count;
            if (passed > total / 4) {
                return extreme.value;
            }
        }
        return values.get(values.size() - 1).value;
    }

    /** The index of the value that follows so many observations, counted from the given index. */
    private int lastOfTail(int from, int observations) {
        int last = from;
        for (long passed = values.get(from).count; passed <= observations && last + 1 < values.size();) {
            passed += values.get(++last).count;
        }
        return last;
    }

    /** Hill's estimate, from so many observations, starting at the value with the given index. */
    private double tailIndex(double[] distances, int from, int observations) {
        int last = lastOfTail(from, observations);
        // Tied values are rounded ones, which reach half a step further in.
        boolean tied = values.get(last).count > 1 && last + 1 < distances.length;
        double threshold = tied ? (distances[last] + Math.max(0, distances[last + 1])) / 2 : distances[last];
        if (distances[last] <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        return IntStream.rangeClosed(from, last)
            .flatMap(i -> IntStream.generate(() -> i).limit(Math.min(values.get(i).count, observations)))
            .limit(observations).mapToDouble(i -> Math.log(distances[i] / threshold)).average().orElseThrow();
    }
}
