package org.example.repdens.core.view;

import java.util.Optional;
import java.util.function.DoubleFunction;

import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.steps.fit.ResultColumn;
import org.example.repdens.core.steps.fit.SummaryTable;

/** One of a group's results, with the very numbers of the summary table. */
record ShownResult(ResultColumn column, Asked asked, double estimate, Optional<Interval> interval) {
    static ShownResult of(SummaryTable table, int row, int result) {
        ResultColumn column = table.results().get(result);
        return new ShownResult(column, Asked.by(column), table.estimate(row, result),
            Optional.of(new Interval(table.lower(row, result), table.upper(row, result)))
                .filter(ends -> ends.lower() <= ends.upper()));
    }

    /** As it starts a line. */
    String title() {
        return Character.toUpperCase(column.label().charAt(0)) + column.label().substring(1);
    }

    /** Writes its numbers, given how the group's values are written. */
    DoubleFunction<String> format(DoubleFunction<String> values) {
        return switch (column.kind()) {
            case CHANCE -> Figures::chance;
            case RANK -> rank -> Figures.significant(rank, 3);
            case VALUE -> asked.isAmount() ? amount -> Figures.significant(amount, 3) : values;
        };
    }

    /** The estimate, and the interval after the separator. */
    String text(DoubleFunction<String> values, String separator) {
        DoubleFunction<String> format = format(values);
        return format.apply(estimate) + interval.map(ends -> separator + Figures.range(ends, format)).orElse("");
    }

    String inOneLine(DoubleFunction<String> values) {
        return text(values, " (") + (interval.isPresent() ? ")" : "");
    }
}
