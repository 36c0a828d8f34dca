package org.example.repdens.core.steps.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.numeric.Vectors;

/**
 * Rows or groups sorted into classes by one column, for an analysis of variance.
 *
 * @param members each one's class, from 0
 */
record Classes(int[] members, int count) {
    /** Of each class: rarer categories share one, and numbers are cut into ranges that hold several times as many. */
    private static final int LEAST_MEMBERS = 3;
    private static final int MOST_RANGES = 10;

    /** Equal cells are in one class, and so are all missing ones. */
    static Classes of(double[] cells, boolean areNumbers) {
        double[] sorted = Arrays.stream(cells).filter(cell -> !Double.isNaN(cell)).sorted().toArray();
        int ranges = Math.max(2, Math.min(MOST_RANGES, sorted.length / (3 * LEAST_MEMBERS)));
        Map<Double, Integer> labels = new HashMap<>();
        int to = 0;
        for (int from = 0; from < sorted.length; from = to) {
            while (to < sorted.length && sorted[to] == sorted[from]) {
                to++;
            }
            if (areNumbers) {
                labels.put(sorted[from], (from + to) / 2 * ranges / sorted.length);
            } else if (to - from >= LEAST_MEMBERS) {
                labels.put(sorted[from], from);
            }
        }
        return labelled(Arrays.stream(cells).mapToObj(cell -> labels.getOrDefault(cell, -1)).toList());
    }

    static Classes labelled(List<?> labels) {
        Map<Object, Integer> numbers = new HashMap<>();
        int[] members = labels.stream().mapToInt(label -> numbers.computeIfAbsent(label, unseen -> numbers.size()))
            .toArray();
        return new Classes(members, numbers.size());
    }

    double[] means(double[] scores) {
        double[] means = new double[count];
        int[] sizes = new int[count];
        for (int i = 0; i < members.length; i++) {
            means[members[i]] += (scores[i] - means[members[i]]) / ++sizes[members[i]];
        }
        return means;
    }

    /** The scores less their classes' means. */
    double[] residuals(double[] scores) {
        double[] means = means(scores);
        return IntStream.range(0, members.length).mapToDouble(i -> scores[i] - means[members[i]]).toArray();
    }

    /**
     * The share of the scores' variance that the classes explain beyond chance; 0 if the F test does not pass.
     *
     * @param freedom the degrees of freedom of the scores around their mean
     */
    double explained(double[] scores, int freedom, double significance) {
        double[] rest = residuals(scores);
        double total = StatUtils.variance(scores) * (scores.length - 1);
        double left = Vectors.dot(rest, rest);
        int restFreedom = freedom - (count - 1);
        if (count < 2 || restFreedom < count || !(left < total)
            || Beta.regularizedBeta(left / total, restFreedom / 2.0, (count - 1) / 2.0) > significance) {
            return 0;
        }
        return 1 - left / restFreedom / (total / freedom);
    }
}
