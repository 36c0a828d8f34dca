package org.example.repdens.core.steps.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.text.Words;

/** Times far from all others, as typos and placeholders are. One would tilt a trend, or pass for the latest time. */
final class StrayTimes {
    private static final int LEAST_TIMES = 5;
    /** Of the distinct times at either end. */
    private static final int MOST_STRAY = 3;
    private static final double MOST_SHARE = 0.2;
    /** A gap before a stray time is so many times the span of the others; history reaches further than the future. */
    private static final double LATE_GAP = 1;
    private static final double EARLY_GAP = 2;
    private static final double NUMBER_GAP = 10;
    private static final double LEAST_YEARS = 5;

    private final TimeColumn column;
    private final Sample times;
    /** The places of the first and the last time that is kept. */
    private int first;
    private int last;

    private StrayTimes(TimeColumn column, List<Sample> samples) {
        this.column = column;
        times = column.pooled(samples);
        last = times.distinct() - 1;
        int most = Math.min(MOST_STRAY, (times.distinct() - LEAST_TIMES + 1) / 2);
        for (int k = 1; k <= most; k++) {
            int end = times.distinct() - k;
            double span = times.value(times.distinct() - 1 - most) - times.value(most);
            if (isFar(times.value(k) - times.value(k - 1), EARLY_GAP, span) && areFew(0, k)) {
                first = k;
            }
            if (isFar(times.value(end) - times.value(end - 1), LATE_GAP, span) && areFew(end, times.distinct())) {
                last = end - 1;
            }
        }
    }

    /** The groups with no time in place of a stray one, of which it warns. */
    static <C> List<FitReader.Input<C>> cleared(List<FitReader.Input<C>> groups, Optional<TimeColumn> time,
        Consumer<String> warnings) {
        Optional<StrayTimes> found = time
            .map(column -> new StrayTimes(column, groups.stream().map(FitReader.Input::sample).toList()))
            .filter(any -> any.strays().count() > 0);
        found.map(StrayTimes::warning).ifPresent(warnings);
        return found.map(strays -> groups.stream().map(group -> new FitReader.Input<>(group.cells(), group.key(),
            strays.cleared(group.sample()), group.traits(), group.outside(), group.limits())).toList()).orElse(groups);
    }

    private boolean isFar(double gap, double factor, double span) {
        return column.clock() == Clock.NUMBERS ? gap > NUMBER_GAP * span
            : gap > Math.max(factor * span, LEAST_YEARS * (column.clock().hasDates() ? Clock.DAYS_PER_YEAR : 1));
    }

    private boolean areFew(int from, int to) {
        return IntStream.range(from, to).mapToDouble(times::count).sum() <= MOST_SHARE * times.weight();
    }

    private IntStream strays() {
        return IntStream.concat(IntStream.range(0, first), IntStream.range(last + 1, times.distinct()));
    }

    private Sample cleared(Sample sample) {
        if (sample.rows().isEmpty()) {
            return sample;
        }
        Rows rows = sample.rows().get();
        int place = rows.names().indexOf(column.name());
        return new Rows(rows.names(), rows.entries().stream().map(entry -> {
            double time = entry.numbers()[place];
            double[] numbers = entry.numbers().clone();
            numbers[place] = time < times.value(first) || time > times.value(last) ? Double.NaN : time;
            return Double.isNaN(numbers[place]) ? new Rows.Entry(entry.observation(), numbers, entry.texts()) : entry;
        }).toList()).sample().withSize(sample.size());
    }

    private String warning() {
        long count = Math.round(strays().mapToDouble(times::count).sum());
        return Words.quoted(column.name()) + " has "
            + Words.list(strays().mapToObj(i -> column.clock().text(times.value(i))).toList()) + ", far from its other "
            + "times, which run from " + column.clock().text(times.value(first)) + " to "
            + column.clock().text(times.value(last)) + ". Used " + Words.count(count, "value") + " without a time "
            + "instead. Correct typos.";
    }
}
