package org.example.repdens.core.steps.fit;

import java.time.LocalDate;
import java.time.Month;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Sample;

/**
 * How the values of a year fall on its months. It gives a clock that runs as fast as values come: a winter without any
 * takes no time on it, and a record of one summer is a whole year. Immutable.
 */
final class Season {
    static final Season EVEN = new Season(DoubleStream.generate(() -> 1).limit(Month.values().length).toArray());
    private static final int MONTHS = 12;
    /** A month keeps its earlier share until about so many values are expected in it. */
    private static final double STEADINESS = 5;

    /** The share of a year's values before each month, and last 1. */
    private final double[] before = new double[MONTHS + 1];

    private Season(double[] weights) {
        double total = StatUtils.sum(weights);
        for (int month = 0; month < MONTHS; month++) {
            before[month + 1] = before[month] + weights[month] / total;
        }
    }

    /** In years on this clock; the time is in days since 1970. */
    double years(double time) {
        LocalDate date = LocalDate.ofEpochDay((long) Math.floor(time));
        int month = date.getMonthValue() - 1;
        return date.getYear() + before[month]
            + share(month) * (date.getDayOfMonth() - 1 + time - Math.floor(time)) / date.lengthOfMonth();
    }

    private double share(int month) {
        return before[month + 1] - before[month];
    }

    /** This season, moved towards what lies between these groups' first and last times. */
    Season following(Stream<Sample> groups) {
        double[] seen = new double[MONTHS];
        double[] expected = new double[MONTHS];
        groups.filter(times -> times.distinct() > 2).forEach(times -> {
            double from = years(times.min());
            double to = years(times.max());
            for (int i = 1; i < times.distinct() - 1; i++) {
                seen[LocalDate.ofEpochDay((long) Math.floor(times.value(i))).getMonthValue() - 1]++;
            }
            for (int month = 0; month < MONTHS && to > from; month++) {
                expected[month] += (times.distinct() - 2) * (within(month, to) - within(month, from)) / (to - from);
            }
        });
        return new Season(IntStream.range(0, MONTHS)
            .mapToDouble(month -> share(month) * (seen[month] + STEADINESS) / (expected[month] + STEADINESS))
            .toArray());
    }

    /** How much of the clock up to this reading lies in the month. */
    private double within(int month, double years) {
        return Math.floor(years) * share(month)
            + Math.max(0, Math.min(share(month), years - Math.floor(years) - before[month]));
    }
}
