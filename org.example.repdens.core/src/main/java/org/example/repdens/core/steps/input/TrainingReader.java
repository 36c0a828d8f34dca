package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.List;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.steps.input.Extremes.Extreme;
import org.example.repdens.core.steps.input.GroupScan.Entry;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.Training;

/**
 * Reads a table into a {@link GroupedTable}.
 *
 * @param <C> the adapter's type of cell
 */
final class TrainingReader<C> {
    private final InputColumns columns;
    private final Training training;
    private final Scale scale;
    private final GroupScan<C, TrainingTally> scan;
    private final Extremes lowest = new Extremes(-1);
    private final Extremes highest = new Extremes(1);
    private final Occurrences outside;
    private final List<String> warnings = new ArrayList<>();
    private double lower;
    private double upper;
    private long total;

    TrainingReader(Table<C> table, InputColumns columns, Training training) {
        this.columns = columns;
        this.training = training;
        scale = training.scale();
        scan = new GroupScan<>(table, columns, TrainingTally::new);
        outside = new Occurrences(columns::place);
        lower = training.lower().orElse(Double.NEGATIVE_INFINITY);
        upper = training.upper().orElse(Double.POSITIVE_INFINITY);
    }

    GroupedTable<C> read(Monitor monitor) {
        scan.run(this::addFirst, monitor.part(0, 0.6));
        warnings.addAll(scan.warnings());
        outside.warning("Left out", "value", "of " + Words.quoted(columns.value().name())
            + " outside the bounds that are set").ifPresent(warnings::add);
        if (training.lower().isEmpty()) {
            lower = limitWithoutStrays(lowest, highest, lower, "lower");
        }
        if (training.upper().isEmpty()) {
            upper = limitWithoutStrays(highest, lowest, upper, "upper");
        }
        boolean again = false;
        for (Entry<C, TrainingTally> entry : scan.groups()) {
            monitor.checkCancelled();
            again |= entry.tally().endFirst(lower, upper, scale);
        }
        if (again) {
            scan.run(this::addSecond, monitor.part(0.6, 1));
        }
        List<Entry<C, TrainingTally>> entries = scan.groups();
        return new GroupedTable<>(entries.stream().map(e -> new Group(e.key(), e.tally().finish(scale))).toList(),
            entries.stream().map(Entry::cells).toList(), warnings);
    }

    private void addFirst(TrainingTally tally, double value, Row<?> row) {
        double count = columns.count(row);
        if (count == 0) {
            return;
        }
        if (value < lower || value > upper) {
            outside.add(row, (long) count);
            return;
        }
        if (scale == Scale.LOG && value <= 0) {
            throw new InputException("The " + columns.describe(row) + " has no logarithm: the log scale needs values "
                + "above zero. Use the linear scale, or set a lower bound to leave such values out.");
        }
        double working = scale.toWorking(value);
        tally.addFirst(value, working, count);
        total += (long) count;
        if (lowest.wants(working)) {
            lowest.add(working, value, (long) count, () -> columns.place(row));
        }
        if (highest.wants(working)) {
            highest.add(working, value, (long) count, () -> columns.place(row));
        }
    }

    private void addSecond(TrainingTally tally, double value, Row<?> row) {
        if (tally.isBinned() && value >= lower && value <= upper) {
            tally.addSecond(scale.toWorking(value), columns.count(row));
        }
    }

    private double limitWithoutStrays(Extremes end, Extremes otherEnd, double otherwise, String bound) {
        int count = end.strays(otherEnd, total);
        if (count == 0) {
            return otherwise;
        }
        List<Extreme> strays = end.values().subList(0, count);
        double next = end.values().get(count).value();
        if (strays.get(0).count() > Extremes.LARGEST_SHARE * total) {
            warnings.add("The value " + Words.exact(strays.get(0).value()) + " of "
                + Words.quoted(columns.value().name()) + " occurs " + Words.count(strays.get(0).count(), "time")
                + ", far from all others (the next is " + Words.exact(next) + "), and was kept. If it is a code for "
                + "\"missing\", set the " + bound + " bound to leave it out.");
            return otherwise;
        }
        warnings.add("Left out " + Words.count(strays.stream().mapToLong(Extreme::count).sum(), "stray value") + " of "
            + Words.quoted(columns.value().name()) + ", far from all others (the next is " + Words.exact(next) + "): "
            + Words.list(strays.stream().map(stray -> Words.exact(stray.value())
                + (stray.count() > 1 ? " (" + Words.count(stray.count(), "time") + "), first " : " ") + stray.place())
                .toList())
            + ". Correct typos and codes for \"missing\"; to keep real values, set the " + bound + " bound.");
        return next;
    }
}
