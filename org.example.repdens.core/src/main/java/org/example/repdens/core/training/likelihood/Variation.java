package org.example.repdens.core.training.likelihood;

import org.example.repdens.core.data.Sample;

/** The variance of warped values, within the groups and in all. */
final class Variation {
    private double weight;
    private double sum;
    private double squares;
    private double withinSquares;
    private double withinFreedom;

    void add(Sample group, Warp warp) {
        double origin = warp.apply(group.min());
        double first = 0;
        double second = 0;
        for (int i = 0; i < group.distinct(); i++) {
            double t = warp.apply(group.value(i)) - origin;
            first += group.count(i) * t;
            second += group.count(i) * t * t;
        }
        double each = Pool.weight(group);
        double mean = origin + first / group.size();
        double own = Math.max(0, second - first * first / group.size());
        weight += each * group.size();
        sum += each * group.size() * mean;
        squares += each * (own + group.size() * mean * mean);
        withinSquares += each * own;
        withinFreedom += each * (group.size() - 1);
    }

    double weight() {
        return weight;
    }

    double mean() {
        return sum / weight;
    }

    double total() {
        return Math.max(1e-12, squares / weight - mean() * mean());
    }

    /** The total variance where the groups say nothing of their own. */
    double within() {
        return withinSquares > 0 ? withinSquares / withinFreedom : total();
    }
}
