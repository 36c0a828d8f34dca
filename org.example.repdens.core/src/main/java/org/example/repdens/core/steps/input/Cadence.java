package org.example.repdens.core.steps.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;

/**
 * How the values of a table's groups fall on years, which may start in any month.
 *
 * @param values those with a time, in the groups that have several times
 * @param further how many of them are not the first of their group's year
 * @param groups the number of those groups
 * @param years from each one's first time to its last, together
 */
public record Cadence(double values, double further, long groups, double years) {
    /** Yearly records have a few repeats, and gaps. Events that fill so many years would have far more repeats. */
    private static final double MOST_FURTHER = 0.05;
    private static final double LEAST_FILLED = 0.4;
    private static final int MONTHS = 12;
    private static final int MOST_ROWS = 500_000;
    private static final int MOST_GROUPS = 200;

    /** From each group's times, as {@link TimeColumn#times} gives them. */
    public static Cadence of(Stream<Sample> groups, Clock clock) {
        double[] further = new double[clock.hasDates() ? MONTHS : 1];
        double[] sums = new double[3];
        groups.filter(times -> times.distinct() > 1).forEach(times -> {
            long[] months = Arrays.stream(times.values()).mapToLong(clock::month).toArray();
            for (int start = 0; start < further.length; start++) {
                further[start] += times.weight() - years(months, start);
            }
            sums[0] += times.weight();
            sums[1]++;
            sums[2] += (times.max() - times.min()) / (clock.hasDates() ? Clock.DAYS_PER_YEAR : 1);
        });
        return new Cadence(sums[0], StatUtils.min(further), (long) sums[1], sums[2]);
    }

    private static long years(long[] months, int start) {
        return 1 + IntStream.range(1, months.length)
            .filter(i -> (months[i] + start) / MONTHS != (months[i - 1] + start) / MONTHS).count();
    }

    public boolean hasSeveralAYear() {
        return further > MOST_FURTHER * values;
    }

    /** As yearly peaks are. */
    public boolean isYearly() {
        return groups > 0 && !hasSeveralAYear() && values - groups >= LEAST_FILLED * years;
    }

    /** For return periods that count values. */
    public Optional<String> warning(String column, boolean isTimeColumn) {
        return !hasSeveralAYear() ? Optional.empty() : Optional.of("Return periods count values, not years, but "
            + Words.quoted(column) + " shows that groups have several values a year. For years, take yearly peaks "
            + "first (the Peaks node, or repdens peaks), or "
            + (isTimeColumn ? "" : "train with it as the time column and ")
            + "set the unit of return periods to years (--period-unit years). If you do mean values, set it to "
            + "values.");
    }

    /** The same from the unused dates or years in a table's first rows. One column that is yearly is enough. */
    public static Optional<String> warning(Table<?> table, InputColumns columns, Monitor monitor) {
        Map<Column, Clock> times = TimeLook.find(table, monitor);
        times.keySet().removeIf(column -> columns.groups().contains(column) || column.equals(columns.value()));
        Optional<String> warning = Optional.empty();
        for (Map.Entry<Column, Clock> time : times.entrySet()) {
            Cadence cadence = glimpse(table, columns, table.columns().indexOf(time.getKey()), time.getValue(), monitor);
            if (cadence.isYearly()) {
                return Optional.empty();
            }
            warning = warning.or(() -> cadence.warning(time.getKey().name(), false));
        }
        return warning;
    }

    private static Cadence glimpse(Table<?> table, InputColumns columns, int index, Clock clock, Monitor monitor) {
        Map<String, SampleBuilder> groups = new HashMap<>();
        FirstRows.scan(table, IntStream.concat(IntStream.of(columns.indices()), IntStream.of(index)).distinct().sorted()
            .toArray(), MOST_ROWS, row -> {
                String group = columns.identity(row);
                double time = group == null || groups.size() == MOST_GROUPS && !groups.containsKey(group) ? Double.NaN
                    : TimeLook.time(row.text(index), clock);
                if (!Double.isNaN(time)) {
                    groups.computeIfAbsent(group, first -> new SampleBuilder()).add(time, 1);
                }
            }, monitor);
        return of(groups.values().stream().map(SampleBuilder::build), clock);
    }
}
