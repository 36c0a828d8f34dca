package org.example.repdens.core.steps.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/** Tells a column that was worked out from the values: a copy, a rank, a class, or each group's mean. */
final class DerivedColumn {
    private static final int FEW_TURNS = 3;
    private static final double FEW_TURNS_SHARE = 0.02;
    private static final double WIDE_GAP = 3;
    private static final double SAME_ORDER = 0.99;
    private static final List<ToDoubleFunction<double[]>> SUMMARIES = List.of(StatUtils::mean, StatUtils::min,
        StatUtils::max, StatUtils::sum, StatUtils::variance, values -> StatUtils.percentile(values, 50));

    private final int column;
    private final boolean isNumeric;
    /** Along rising values: how often the cell changes, how often it turns back, and how often across a wide gap. */
    private int changes;
    private int turns;
    private int gaps;

    private DerivedColumn(Collection<List<Glimpse.Line>> groups, int column, boolean isNumeric) {
        this.column = column;
        this.isNumeric = isNumeric;
        groups.forEach(this::walk);
    }

    /** @param column its place among the lines' cells */
    static boolean isDerived(List<Glimpse.Line> lines, int column, boolean isNumeric) {
        List<Glimpse.Line> filled = lines.stream().filter(line -> !Double.isNaN(line.cells()[column]))
            .sorted(Comparator.comparingDouble(Glimpse.Line::value).thenComparingDouble(line -> line.cells()[column]))
            .toList();
        Collection<List<Glimpse.Line>> groups = filled.stream().collect(Collectors.groupingBy(Glimpse.Line::group))
            .values();
        DerivedColumn overall = new DerivedColumn(List.of(filled), column, isNumeric);
        DerivedColumn within = new DerivedColumn(groups.stream().filter(group -> group.size() > 2).toList(), column,
            isNumeric);
        return overall.follows(FEW_TURNS) || within.follows(FEW_TURNS_SHARE * within.changes)
            || isNumeric && within.changes == 0 && summarises(groups, column);
    }

    /** A cut through the values leaves no gap. A column such as their unit also sorts them, but does leave one. */
    private boolean follows(double mostTurns) {
        return changes > 0 && turns <= mostTurns && 2 * gaps <= changes;
    }

    private void walk(List<Glimpse.Line> rising) {
        double[] distinct = rising.stream().mapToDouble(line -> line.value() + 0.0).distinct().toArray();
        Set<Double> left = new HashSet<>();
        double direction = 0;
        int at = 0;
        for (int i = 1; i < rising.size(); i++) {
            double before = rising.get(i - 1).cells()[column];
            double now = rising.get(i).cells()[column];
            boolean rises = rising.get(i).value() > distinct[at];
            at += rises ? 1 : 0;
            if (now != before) {
                left.add(before);
                turns += (isNumeric ? direction * (now - before) < 0 : left.contains(now)) ? 1 : 0;
                direction = now - before;
                changes += rises ? 1 : 0;
                gaps += rises && step(distinct, at) > WIDE_GAP * Math.max(step(distinct, at - 1),
                    step(distinct, at + 1)) ? 1 : 0;
            }
        }
    }

    private static double step(double[] rising, int to) {
        return to < 1 || to >= rising.length ? 0 : rising[to] - rising[to - 1];
    }

    private static boolean summarises(Collection<List<Glimpse.Line>> groups, int column) {
        double[] cells = groups.stream().mapToDouble(group -> group.get(0).cells()[column]).toArray();
        List<double[]> values = groups.stream().map(group -> group.stream().mapToDouble(Glimpse.Line::value).toArray())
            .toList();
        return cells.length > 1 && SUMMARIES.stream().map(summary -> values.stream().mapToDouble(summary).toArray())
            .filter(figures -> Arrays.stream(figures).allMatch(Double::isFinite))
            .anyMatch(figures -> Math.abs(new SpearmansCorrelation().correlation(cells, figures)) > SAME_ORDER);
    }
}
