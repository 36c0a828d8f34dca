package org.example.repdens.core.time;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

import org.apache.commons.math3.stat.StatUtils;

/**
 * The periods in which some rows fell. Their mean effect is taken out of the rows' level. Most of the rest stays in the
 * values, so that the family learns the shape of a period to come as it is, whatever the periods' own shape. With few
 * periods that would be as lumpy as they are, so less of it stays, and the values are widened to make up for it.
 */
public final class Exposure {
    /** With so many periods, half of their variance stays. */
    private static final double HALF_STAYS = 20;

    private final TimeModel model;
    private final double[] means;
    private final double widening;
    private double unseen;

    Exposure(TimeModel model, Series rows) {
        this.model = model;
        means = IntStream.range(0, model.grains().size())
            .mapToDouble(grain -> rows.mean(entry -> model.periodEffect(grain, entry.time()))).toArray();
        double within = means.length == 0 ? 0 : rows.mean(entry -> Math.pow(staying(entry.time()), 2));
        for (int grain = 0; grain < means.length; grain++) {
            within += unknown(grain, rows);
        }
        widening = rows.count() <= 1 ? 1
            : Math.sqrt((1 + model.periodVariance()) / (1 + within * rows.count() / (rows.count() - 1)));
    }

    /** The variance among the rows of what is not known of their periods. Adds to that of their mean. */
    private double unknown(int grain, Series rows) {
        Grain periods = model.grains().get(grain);
        double length = periods.length();
        Map<Double, Double> seen = new TreeMap<>();
        Map<Double, Double> others = new TreeMap<>();
        double total = rows.count();
        for (Series.Entry entry : rows.entries()) {
            int period = periods.period(entry.time());
            (period < 0 ? others : seen).merge(period < 0 ? Math.floor((entry.time() - periods.starts()[0]) / length)
                : period, entry.count() / total, Double::sum);
        }
        double variance = model.periodVariance(grain);
        int first = model.firstPeriod(grain);
        double left = Math.max(0, variance - StatUtils.sumSq(model.level().mean(), first, periods.size())
            / (periods.size() - 1));
        unseen += variance * (total == 0 ? 1.0 / periods.size()
            : others.values().stream().mapToDouble(share -> share * share).sum());
        return left * diversity(seen) + variance * diversity(others);
    }

    private static double diversity(Map<Double, Double> shares) {
        return shares.values().stream().mapToDouble(share -> share * (1 - share)).sum();
    }

    private double staying(double time) {
        double sum = 0;
        for (int grain = 0; grain < means.length; grain++) {
            double periods = model.grains().get(grain).size();
            sum += Math.sqrt(periods / (periods + HALF_STAYS)) * (model.periodEffect(grain, time) - means[grain]);
        }
        return sum;
    }

    /** What is taken out of a row at this time, in units of its spread. */
    double taken(double time) {
        return Double.isNaN(time) ? Arrays.stream(means).sum() : model.periodEffect(time) - staying(time);
    }

    /** The spread of a period to come over that which is left in the rows. */
    double widening() {
        return widening;
    }

    /** The variance of the rows' mean from periods that training has not seen, in squared spreads. */
    double unseen() {
        return unseen;
    }
}
