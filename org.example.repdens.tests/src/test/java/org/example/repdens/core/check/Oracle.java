package org.example.repdens.core.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Observation;

/**
 * Says what in a row of results the group's rows contradict, by exact binomial tails. It shares no code with the check.
 *
 * @param step to which the values were rounded
 * @param largest the greatest size of any value in the table
 */
record Oracle(List<Observation> rows, double step, double largest) {
    /** Two thousand tables have half a million results. */
    private static final double CHANCE = 1e-5;
    private static final double MATTERS = 0.05;
    /** No result is so many times beyond the whole table, and no mean so far below five values of one sign. */
    private static final double FAR = 10;
    private static final int TELLING = 5;
    private static final int ENOUGH = 30;

    /** @param results by the names of their columns; null where a cell is empty */
    List<String> contradictions(Map<String, Double> results) {
        List<String> found = new ArrayList<>();
        results.forEach((name, result) -> {
            if (result == null || !Double.isFinite(result) || !isPlausible(name, result)) {
                found.add(name + " = " + result);
            } else if (results.get(name + "_lower") != null && results.get(name + "_upper") != null
                && (result < results.get(name + "_lower") || result > results.get(name + "_upper"))) {
                found.add(name + " outside its interval");
            }
        });
        return found;
    }

    private boolean isPlausible(String name, double result) {
        if (name.endsWith("_lower") || name.endsWith("_upper")) {
            return true;
        }
        if (name.startsWith("above")) {
            double named = Double.parseDouble(name.substring("above".length()));
            // The name has lost the last digits.
            double threshold = named + 1e-13 * Math.abs(named);
            return !isTooMany(one -> liesAbove(one, threshold), result)
                && !isTooMany(one -> liesBelow(one, Math.nextUp(threshold)), 1 - result);
        }
        if (Math.abs(result) > FAR * largest) {
            return false;
        }
        if (name.startsWith("q")) {
            // A smooth quantile may lie anywhere within the step that rounds to the right one.
            double slack = step / 2 + 1e-9 * Math.abs(result);
            double probability = Double.parseDouble(name.substring(1));
            return !isTooMany(one -> liesBelow(one, result - slack), probability)
                && !isTooMany(one -> liesAbove(one, result + slack), 1 - probability);
        }
        return isPlausibleMoment(name.equals("mean"), Math.abs(result));
    }

    private boolean isPlausibleMoment(boolean isMean, double size) {
        double sign = Math.signum(rows.get(0).value());
        if (rows.size() < TELLING
            || rows.stream().anyMatch(one -> one.censoring() != Censoring.NONE || sign * one.value() <= 0)) {
            return true;
        }
        boolean small = rows.stream().allMatch(one -> FAR * size < sign * one.value());
        // Rare large values of other groups may lift it, unless this one has enough to show that it lacks them.
        boolean large = rows.size() >= ENOUGH && rows.stream().allMatch(one -> size > FAR * sign * one.value());
        return !isMean || !small && !large;
    }

    private static boolean liesAbove(Observation one, double value) {
        return one.censoring() == Censoring.NONE ? one.value() > value
            : one.censoring() == Censoring.ABOVE && one.value() >= value;
    }

    private static boolean liesBelow(Observation one, double value) {
        return one.censoring() != Censoring.ABOVE && one.value() < value;
    }

    /** One row alone is a stray value, and no contradiction. */
    private boolean isTooMany(Predicate<Observation> surely, double chance) {
        int count = (int) rows.stream().filter(surely).count();
        double probability = Math.max(0, Math.min(1, chance));
        return count > 1 && (double) count / rows.size() > probability + MATTERS
            && 1 - new BinomialDistribution(null, rows.size(), probability).cumulativeProbability(count - 1) < CHANCE;
    }
}
