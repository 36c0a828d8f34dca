package org.example.repdens.core.steps.peaks;

import java.util.ArrayList;
import java.util.List;

import org.example.repdens.core.data.Tail;
import org.example.repdens.core.steps.input.DayScan;

/** One group's years. For the lower tail it holds the values' negatives, so that a peak is always the highest. */
final class GroupRecord implements DayScan.Days {
    private static final int SPARE_BITS = 6;

    private final PeakOptions options;
    private final double floor;
    /** In rising order. */
    private final List<GroupYear> years = new ArrayList<>();
    private GroupYear last;
    private int firstDay = Integer.MAX_VALUE;
    private int lastDay = Integer.MIN_VALUE;
    private long repeats;
    private boolean usedFloor;

    /** @param floor the least that a value below a limit can be */
    GroupRecord(PeakOptions options, double floor) {
        this.options = options;
        this.floor = floor;
    }

    @Override
    public void add(int day, double lowest, double highest) {
        if (last == null || day < last.start() || day >= last.end()) {
            last = year(options.yearOf(day));
        }
        boolean raised = lowest == Double.NEGATIVE_INFINITY && highest > floor;
        usedFloor |= raised;
        double least = raised ? floor : lowest;
        boolean isNew = options.tail() == Tail.UPPER ? last.add(day, least, highest) : last.add(day, -highest, -least);
        repeats += isNew ? 0 : 1;
        firstDay = Math.min(firstDay, day);
        lastDay = Math.max(lastDay, day);
    }

    private GroupYear year(int number) {
        int place = years.size();
        while (place > 0 && years.get(place - 1).number() >= number) {
            place--;
        }
        if (place == years.size() || years.get(place).number() != number) {
            years.add(place, new GroupYear(number, options));
        }
        return years.get(place);
    }

    /** After the last value. A run of days counts for the year in which it ends. */
    void takeRunningMeans() {
        int length = options.days();
        double[] lowest = new double[length];
        double[] highest = new double[length];
        int run = 0;
        int before = Integer.MIN_VALUE;
        for (GroupYear year : years) {
            for (int day = year.start(), place = 0; day < year.end(); day++) {
                if (year.has(day)) {
                    run = day == before + 1 ? run + 1 : 1;
                    before = day;
                    lowest[run % length] = year.means().lowest(place);
                    highest[run % length] = year.means().highest(place++);
                    if (run >= length) {
                        year.addRun(day, mean(lowest), mean(highest));
                    }
                }
            }
        }
    }

    /** Without the last bits, in which sums of the same values differ by their order. */
    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        long bits = Double.doubleToLongBits(sum / values.length);
        return Double.longBitsToDouble(bits + (1L << SPARE_BITS - 1) & -1L << SPARE_BITS);
    }

    List<GroupYear> years() {
        return years;
    }

    /** Whether these days lie between its first and its last value. */
    boolean spans(int from, int to) {
        return firstDay <= from && to <= lastDay + 1;
    }

    /** How many values fell on a day that had one already. */
    long repeats() {
        return repeats;
    }

    boolean usedFloor() {
        return usedFloor;
    }
}
