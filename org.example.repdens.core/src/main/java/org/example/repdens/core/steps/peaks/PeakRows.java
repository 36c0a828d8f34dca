package org.example.repdens.core.steps.peaks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.steps.NamedGroups;
import org.example.repdens.core.steps.input.DayScan;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.text.Words;

/** Writes the peaks of whole years, and counts those that it leaves out or that need care. */
final class PeakRows {
    private static final int MEAN_DIGITS = 12;
    private static final int MOST_NAMED = 5;

    private final PeakOptions options;
    private final UsualDays usual;
    private final boolean asText;
    private final Years incomplete = new Years();
    private final Years withoutRun = new Years();
    private final Years fewRuns = new Years();
    private final Years censored = new Years();
    private final NamedGroups lost = new NamedGroups();
    private long written;

    private static final class Years {
        private final List<String> first = new ArrayList<>();
        private long count;

        void add(GroupKey key, GroupYear year) {
            if (count++ < MOST_NAMED) {
                first.add(year.number() + " of " + Words.quoted(key.label()));
            }
        }

        Stream<String> warning(String before, String after, String remedy) {
            return count == 0 ? Stream.empty() : Stream.of(before + Words.count(count, "year") + after + ": "
                + String.join(", ", first) + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more." : ".")
                + remedy);
        }
    }

    /** @param asText whether exact values are written as text too */
    PeakRows(PeakOptions options, UsualDays usual, boolean asText) {
        this.options = options;
        this.usual = usual;
        this.asText = asText;
    }

    <C> void write(DayScan.Scanned<C, GroupRecord> group, RowSink<C> sink) {
        long before = written;
        for (GroupYear year : group.days().years()) {
            Peak peak = year.peak();
            if (!usual.isComplete(year)) {
                incomplete.add(group.key(), year);
            } else if (peak.isEmpty() || Double.isInfinite(peak.lowest()) && Double.isInfinite(peak.highest())) {
                withoutRun.add(group.key(), year);
            } else {
                if (options.days() > 1 && 2 * year.runs() < year.days() - options.days()) {
                    fewRuns.add(group.key(), year);
                }
                if (peak.lowest() != peak.highest()) {
                    censored.add(group.key(), year);
                }
                sink.add(group.cells(), List.of(Value.of((long) year.number()), value(peak),
                    Value.of(Clock.DATES.text(peak.day()))));
                written++;
            }
        }
        if (written == before) {
            lost.add(group.key());
        }
    }

    private Value value(Peak peak) {
        double lowest = rounded(options.tail() == Tail.UPPER ? peak.lowest() : -peak.highest());
        double highest = rounded(options.tail() == Tail.UPPER ? peak.highest() : -peak.lowest());
        if (lowest == highest) {
            return asText ? Value.of(Words.exact(lowest)) : Value.of(lowest);
        }
        return Value.of(Double.isInfinite(highest) ? ">" + Words.exact(lowest)
            : Double.isInfinite(lowest) ? "<" + Words.exact(highest)
                : Words.exact(lowest) + " to " + Words.exact(highest));
    }

    private double rounded(double value) {
        return (options.days() > 1 ? Double.parseDouble(Words.number(value, MEAN_DIGITS)) : value) + 0.0;
    }

    List<String> warnings() {
        String run = options.days() + " consecutive days";
        return Stream.of(
            incomplete.warning("Left out ", " with values on under " + Words.number(100 * options.leastShare())
                + "% of the table's usual " + Words.count(usual.count(), "day"), " If the rows are events, such as "
                + "floods, and not regular readings, set the least share to 0."),
            withoutRun.warning("Left out ", " without a mean of " + run, ""),
            fewRuns.warning("Gaps break most runs of " + run + " in ", ", whose peaks may be too mild", ""),
            censored.warning("Censored values leave the peak open in ", "", " Those are written as limits or ranges, "
                + "which training reads."),
            lost.count() == 0 ? Stream.<String>empty()
                : Stream.of("No year is left of " + Words.count(lost.count(), "group") + ": " + lost.names() + "."))
            .flatMap(some -> some).toList();
    }
}
