package org.example.repdens.core.steps.peaks;

/** One year of one group: which of its days have a value, and its peak. */
final class GroupYear {
    private static final int WORDS = 6;

    private final int number;
    private final int start;
    private final int end;
    /** A bit for each day. */
    private final long[] seen = new long[WORDS];
    private final Peak peak = new Peak();
    /** Null without running means, which alone need the values. */
    private final DayMeans means;
    private int runs;

    GroupYear(int number, PeakOptions options) {
        this.number = number;
        start = options.startOf(number, 0);
        end = options.startOf(number + 1, 0);
        means = options.days() > 1 ? new DayMeans() : null;
    }

    int number() {
        return number;
    }

    int start() {
        return start;
    }

    /** The day after its last. */
    int end() {
        return end;
    }

    /** False if the day had a value already. */
    boolean add(int day, double lowest, double highest) {
        boolean isNew = !has(day);
        seen[(day - start) / Long.SIZE] |= 1L << day - start;
        if (means == null) {
            peak.add(day, lowest, highest);
        } else if (isNew) {
            means.insert(daysBefore(day), lowest, highest);
        } else {
            means.repeat(daysBefore(day), lowest, highest);
        }
        return isNew;
    }

    boolean has(int day) {
        return (seen[(day - start) / Long.SIZE] & 1L << day - start) != 0;
    }

    /** How many of its earlier days have a value. */
    int daysBefore(int day) {
        int word = (day - start) / Long.SIZE;
        int count = Long.bitCount(seen[word] & (1L << day - start) - 1);
        while (word-- > 0) {
            count += Long.bitCount(seen[word]);
        }
        return count;
    }

    int days() {
        return daysBefore(end);
    }

    DayMeans means() {
        return means;
    }

    /** The mean of the run of days that ends with this one. */
    void addRun(int day, double lowest, double highest) {
        runs++;
        peak.add(day, lowest, highest);
    }

    int runs() {
        return runs;
    }

    Peak peak() {
        return peak;
    }
}
