package org.example.repdens.core.steps.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;

/** Ranks the groups of a summary by one result: 1 for the highest, and the same for equal ones. */
final class Ranking {
    private static final double[] NO_POINTS = {};

    private final int result;
    private final Question question;
    private final Optional<RankIntervals> intervals;
    /** Of the groups that have the result. */
    private final IntStream.Builder rows = IntStream.builder();
    private final List<double[]> points = new ArrayList<>();

    private Ranking(FitOptions options, int result) {
        this.result = result;
        question = options.questions().list().get(result);
        intervals = options.hasIntervals() ? Optional.of(new RankIntervals(options.level())) : Optional.empty();
    }

    /** Empty if no rank is asked for. */
    static Optional<Ranking> of(FitOptions options) {
        return options.questions().ranked().stream().mapToObj(result -> new Ranking(options, result)).findFirst();
    }

    /** What must be kept of a group until all are fitted; empty if it gets no rank. Any thread may call it. */
    Optional<double[]> keep(GroupSummary summary) {
        return !Double.isFinite(summary.estimate(result)) ? Optional.empty()
            : Optional.of(intervals.map(known -> known.points(question.possible(summary.group()))).orElse(NO_POINTS));
    }

    void add(int row, double[] kept) {
        rows.add(row);
        points.add(kept);
    }

    /** Fills in the table's last result. */
    void finish(SummaryTable table, Monitor monitor) {
        int[] ranked = rows.build().toArray();
        int cell = SummaryTable.PARTS * (table.results().size() - 1);
        double[] sorted = Arrays.stream(ranked).mapToDouble(row -> table.estimate(row, result)).sorted().toArray();
        int[] ranks = Arrays.stream(ranked).map(row -> 1 + higher(sorted, table.estimate(row, result))).toArray();
        for (int i = 0; i < ranked.length; i++) {
            table.set(ranked[i], cell, ranks[i]);
        }
        intervals.ifPresent(known -> known.find(points, monitor, (i, interval) -> {
            table.set(ranked[i], cell + 1, Math.min(ranks[i], interval.lower()));
            table.set(ranked[i], cell + 2, Math.max(ranks[i], interval.upper()));
        }));
        points.clear();
    }

    /** How many of the rising numbers are higher than the value. */
    static int higher(double[] sorted, double value) {
        int low = -1;
        int high = sorted.length;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] > value) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return sorted.length - high;
    }
}
