package org.example.repdens.core.time;

import java.util.HashMap;
import java.util.Map;

/**
 * Finds how far the groups' rows err together within single days or hours. In a long table those are too many to be
 * periods of their own, and would pass for an effect of the weekday or the hour. Mutable.
 */
final class Clusters {
    private final double perDay;
    private final Map<Double, Double> sums = new HashMap<>();
    private double apart;

    Clusters(double perDay) {
        this.perDay = perDay;
    }

    /** One group's rows, each with its pull on a shared effect. */
    void add(Series series, double[] pulls) {
        double sum = 0;
        for (int j = 0; j < pulls.length; j++) {
            sum += pulls[j];
            if (j == pulls.length - 1 || key(series.time(j + 1)) > key(series.time(j))) {
                sums.merge(key(series.time(j)), sum, Double::sum);
                apart += sum * sum;
                sum = 0;
            }
        }
    }

    private double key(double time) {
        return Math.floor(perDay * time);
    }

    /** The variance of the pulls' sums over that of independent groups; at least one. */
    double dispersion() {
        return apart == 0 ? 1 : Math.max(1, sums.values().stream().mapToDouble(sum -> sum * sum).sum() / apart);
    }
}
