package org.example.repdens.core.steps.peaks;

import java.util.Arrays;

/** The mean of each day that a year has values for, in the order of the days: 8 bytes a day, unless they repeat. */
final class DayMeans {
    private static final int DAYS = 366;

    private double[] lowest = new double[2];
    /** Null while all values are exact. */
    private double[] highest;
    /** How many values each day has beyond its first; null while none has any. */
    private int[] repeats;
    private int size;

    /** Makes room for a day before the one at this place. */
    void insert(int place, double from, double to) {
        if (size == lowest.length) {
            int room = Math.min(DAYS, size + Math.max(2, size / 2));
            lowest = Arrays.copyOf(lowest, room);
            highest = highest == null ? null : Arrays.copyOf(highest, room);
            repeats = repeats == null ? null : Arrays.copyOf(repeats, room);
        }
        System.arraycopy(lowest, place, lowest, place + 1, size - place);
        lowest[place] = 0;
        if (highest != null) {
            System.arraycopy(highest, place, highest, place + 1, size - place);
            highest[place] = 0;
        }
        if (repeats != null) {
            System.arraycopy(repeats, place, repeats, place + 1, size - place);
            repeats[place] = 0;
        }
        size++;
        sum(place, from, to);
    }

    /** A further value of the day at this place. */
    void repeat(int place, double from, double to) {
        repeats = repeats == null ? new int[lowest.length] : repeats;
        repeats[place]++;
        sum(place, from, to);
    }

    private void sum(int place, double from, double to) {
        highest = highest == null && from != to ? lowest.clone() : highest;
        lowest[place] += from;
        if (highest != null) {
            highest[place] += to;
        }
    }

    double lowest(int place) {
        return lowest[place] / count(place);
    }

    double highest(int place) {
        return (highest == null ? lowest : highest)[place] / count(place);
    }

    private int count(int place) {
        return repeats == null ? 1 : 1 + repeats[place];
    }
}
