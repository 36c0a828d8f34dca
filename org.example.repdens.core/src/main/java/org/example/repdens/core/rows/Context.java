package org.example.repdens.core.rows;

import java.util.Arrays;
import java.util.List;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.numeric.Vectors;

/**
 * What a group's rows say of its level beyond their own effects: a street of large houses is also a dear street. Left
 * out, that would be taken for an effect of the rows, and be lost on groups with few of them.
 *
 * @param slope of the level in the mean shift of all the rows that the group may have
 * @param between the variance of that mean among groups, and the next that of the shifts within one
 */
public record Context(double slope, double between, double within) {
    static final Context NONE = new Context(0, 0, 1);

    /** One group's rows: their weight, and the mean and the sum of squares of their shifts. */
    record Mix(double weight, double mean, double squares) {
        static Mix of(List<Line.Point> points) {
            double weight = points.stream().mapToDouble(Line.Point::weight).sum();
            double mean = weight == 0 ? 0
                : points.stream().mapToDouble(point -> point.weight() * point.shift()).sum() / weight;
            return new Mix(weight, mean, points.stream()
                .mapToDouble(point -> point.weight() * Math.pow(point.shift() - mean, 2)).sum());
        }
    }

    /** By weighted least squares, from each group's own level and the variance of that about the line. */
    static Context learn(List<Mix> groups, double[] levels, double[] variances) {
        double within = groups.stream().mapToDouble(Mix::squares).sum()
            / groups.stream().mapToDouble(mix -> Math.max(0, mix.weight - 1)).sum();
        double between = StatUtils.variance(groups.stream().mapToDouble(Mix::mean).toArray())
            - groups.stream().mapToDouble(mix -> within / mix.weight).average().orElse(0);
        if (!(within > 0 && between > 0)) {
            return NONE;
        }
        double[] mixes = groups.stream().mapToDouble(new Context(1, between, within)::of).toArray();
        double[] weights = Arrays.stream(variances).map(variance -> 1 / variance).toArray();
        Vectors.add(mixes, -Vectors.dot(mixes, weights) / StatUtils.sum(weights));
        double information = Vectors.dot(Vectors.product(mixes, weights), mixes);
        double score = Vectors.dot(Vectors.product(mixes, weights), levels);
        // James and Stein's share of it, so that chance alone leaves little.
        return score * score > information ? new Context(score / information - 1 / score, between, within) : NONE;
    }

    /** What it adds to the level. */
    double of(Mix group) {
        return slope * group.mean * reliability(group.weight);
    }

    /** The variance of what it would add if all of the group's rows were known, given so many. */
    double unsure(double weight) {
        return slope * slope * between * (1 - reliability(weight));
    }

    private double reliability(double weight) {
        return between * weight / (between * weight + within);
    }
}
