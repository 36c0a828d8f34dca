package org.example.repdens.core.steps.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

import org.example.repdens.core.check.Absurdity;
import org.example.repdens.core.check.Doubt;
import org.example.repdens.core.check.Doubts;
import org.example.repdens.core.check.GroupCheck;
import org.example.repdens.core.text.Words;

/** Holds each result that was asked for against the group's values, and against the doubts about the family. */
final class ResultMarks {
    private final Status status;
    private final Doubts doubts;
    private final Absurdity absurdity;
    /** The names of the columns that each doubt touches. */
    private final Map<Doubt, List<String>> touched = new LinkedHashMap<>();

    private ResultMarks(Status status, GroupSummary summary, Doubts doubts) {
        this.status = status;
        this.doubts = doubts;
        absurdity = new Absurdity(summary.sample(), summary.fit());
    }

    static void add(Status status, GroupSummary summary, FitOptions options, Doubts doubts) {
        ResultMarks marks = new ResultMarks(status, summary, doubts);
        doubts.ofMoments().ifPresent(doubt -> marks.touch(doubt, "mean, sd"));
        int at = 0;
        for (double probability : options.quantiles()) {
            marks.quantile(probability, summary.estimates()[at++], () -> FitRows.quantileName(probability));
        }
        for (double period : options.returnPeriods()) {
            marks.quantile(1 - 1 / period, summary.estimates()[at++], () -> FitRows.levelName(period));
        }
        GroupCheck own = options.thresholds().isEmpty() ? null : new GroupCheck(summary.sample(), summary.fit());
        for (double threshold : options.thresholds()) {
            own.misfitAbove(threshold).ifPresent(words -> status.addMisfit("it expects " + words));
            doubts.at(threshold, 1 - summary.estimates()[at++])
                .ifPresent(doubt -> marks.touch(doubt, FitRows.chanceName(threshold)));
        }
        marks.touched.forEach((doubt, names) -> status.add(Remark.of(doubt.kind()),
            doubt.words() + ": " + String.join(", ", names)));
    }

    private void quantile(double probability, double value, Supplier<String> name) {
        if (absurdity.isAbsurdQuantile(probability, value)) {
            status.addMisfit("its " + name.get() + ", " + Words.number(value, 3) + ", lies far from all of them");
        }
        doubts.at(value, probability).ifPresent(doubt -> touch(doubt, name.get()));
    }

    private void touch(Doubt doubt, String name) {
        touched.computeIfAbsent(doubt, first -> new ArrayList<>()).add(name);
    }
}
