package org.example.repdens.core.steps.peaks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * On how many days a whole year of this table has values. It is found month by month, from the months that lie within
 * each group's record: so a record's cut ends do not lower it, while a season that most groups share does.
 */
final class UsualDays {
    private static final int MONTHS = 12;
    private static final int LONGEST_MONTH = 31;
    private static final int LONGEST_YEAR = 366;
    /** Weeks fall unevenly on months, so the months' usual days need not add up to a year's. */
    private static final double NEARLY = 0.95;
    /** With fewer days a year, a month may lack values by chance. */
    private static final int DENSE = 60;

    private final PeakOptions options;
    private final int[] ofMonths = new int[MONTHS];
    private final int count;
    /** False for values so sparse that months tell nothing. */
    private final boolean byMonths;

    UsualDays(List<GroupRecord> groups, PeakOptions options) {
        this.options = options;
        long[][] months = new long[MONTHS][LONGEST_MONTH + 1];
        long[] years = new long[LONGEST_YEAR + 1];
        for (GroupRecord group : groups) {
            for (GroupYear year : group.years()) {
                years[year.days()]++;
                for (int month = 0; month < MONTHS; month++) {
                    if (group.spans(options.startOf(year.number(), month), options.startOf(year.number(), month + 1))) {
                        months[month][days(year, month)]++;
                    }
                }
            }
        }
        Arrays.setAll(ofMonths, month -> median(months[month]));
        int sum = IntStream.of(ofMonths).sum();
        count = median(years) >= NEARLY * sum ? median(years) : sum;
        byMonths = count >= DENSE && sum >= NEARLY * count;
    }

    /** Of the numbers that occur so many times; the higher of two. */
    private static int median(long[] counts) {
        long left = LongStream.of(counts).sum() / 2;
        for (int number = 0; number < counts.length; number++) {
            left -= counts[number];
            if (left < 0) {
                return number;
            }
        }
        return 0;
    }

    private int days(GroupYear year, int month) {
        return year.daysBefore(options.startOf(year.number(), month + 1))
            - year.daysBefore(options.startOf(year.number(), month));
    }

    int count() {
        return count;
    }

    /** Days outside the usual season do not make up for missing ones within it. */
    boolean isComplete(GroupYear year) {
        int days = !byMonths ? year.days() : IntStream.range(0, MONTHS).filter(month -> ofMonths[month] > 0)
            .map(month -> days(year, month)).sum();
        int whole = Math.min(count, year.end() - year.start());
        return (double) days / whole >= options.leastShare();
    }
}
