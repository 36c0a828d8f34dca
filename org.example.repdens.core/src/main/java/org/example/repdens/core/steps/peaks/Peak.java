package org.example.repdens.core.steps.peaks;

/** The highest of some values, each of which may only be known to lie between two limits. */
final class Peak {
    private double lowest = Double.NEGATIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    /** Of the value that is surely highest, and the most that it can be. */
    private int day;
    private double reach = Double.NEGATIVE_INFINITY;

    /** Of equal values the earliest counts, so that their order makes no difference. */
    void add(int when, double from, double to) {
        if (from > lowest || from == lowest && (to > reach || to == reach && when < day)) {
            lowest = from;
            reach = to;
            day = when;
        }
        highest = Math.max(highest, to);
    }

    boolean isEmpty() {
        return highest == Double.NEGATIVE_INFINITY;
    }

    double lowest() {
        return lowest;
    }

    double highest() {
        return highest;
    }

    int day() {
        return day;
    }
}
