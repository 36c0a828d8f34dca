package org.example.repdens.core.steps.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.Training;

/** Looks for a column that training does not use, though it clearly bears on the values beyond the covariates. */
public final class UnusedColumns {
    /** The chance that any of a table's useless columns passes a test. */
    private static final double FALSE_ALARMS = 1e-4;
    /** The least share that matters: of the variance within groups, and of that between them. */
    private static final double LEAST_WITHIN = 0.05;
    private static final double LEAST_BETWEEN = 0.2;
    private static final int LEAST_ROWS = 30;
    private static final int ROUNDS = 5;

    private final List<Column> shown;
    /** For each of them that holds dates or years. */
    private final List<Optional<Clock>> clocks;
    private final List<Glimpse.Line> lines;
    private final Classes groups;
    /** A row of each group. */
    private final int[] delegates;
    private final double significance;
    /** The values' ranks, which no scale or stray value changes, and what the covariates leave of them. */
    private final double[] ranks;
    private final double[] rest;
    /** The rest within each group, in the group's own spread. */
    private final double[] deviations;

    private UnusedColumns(List<Column> shown, List<Optional<Clock>> clocks, int covariates,
        List<Glimpse.Line> lines) {
        this.shown = shown;
        this.clocks = clocks;
        this.lines = lines;
        groups = Classes.labelled(lines.stream().map(Glimpse.Line::group).toList());
        delegates = new int[groups.count()];
        IntStream.range(0, lines.size()).forEach(row -> delegates[groups.members()[row]] = row);
        significance = FALSE_ALARMS / shown.size();
        ranks = new NaturalRanking().rank(lines.stream().mapToDouble(Glimpse.Line::value).toArray());
        List<Classes> known = IntStream.range(0, covariates).boxed().flatMap(this::classes).toList();
        rest = without(known, ranks);
        double[] within = without(Stream.concat(known.stream(), Stream.of(groups)).toList(), ranks);
        double[] variances = groups.means(Vectors.product(within, within));
        // Ranks differ by at least a half, so less is rounding.
        deviations = IntStream.range(0, within.length)
            .mapToDouble(row -> within[row] / Math.max(0.5, Math.sqrt(variances[groups.members()[row]]))).toArray();
    }

    /** Names the strongest. The training's codes for "missing" should hold the stray values too. */
    public static Optional<String> warning(Table<?> table, InputColumns columns, Training training, Monitor monitor) {
        List<Column> unused = candidates(columns);
        if (unused.isEmpty() || training.method() != TrainingMethod.LIKELIHOOD) {
            return Optional.empty();
        }
        Optional<String> status = StatusColumns.warning(table, columns, unused, monitor);
        if (status.isPresent()) {
            return status;
        }
        Map<Column, Clock> times = TimeLook.find(table, monitor);
        int covariates = columns.traits().size();
        // Beside the time column, another date says much the same.
        List<Column> shown = Stream.concat(columns.traits().values().stream(),
            unused.stream().filter(column -> training.time().isEmpty() || !times.containsKey(column))).toList();
        List<Optional<Clock>> clocks = shown.stream().map(column -> Optional.ofNullable(times.get(column))).toList();
        List<Glimpse.Line> lines = Glimpse.of(table, columns, shown, clocks, training.missingCodes(), monitor);
        if (lines.size() < LEAST_ROWS) {
            return Optional.empty();
        }
        UnusedColumns search = new UnusedColumns(shown, clocks, covariates, lines);
        return search.strongest(covariates, monitor).map(column -> "The column "
            + Words.quoted(shown.get(column).name()) + " is not used, but clearly bears on "
            + Words.quoted(columns.value().name()) + search.advice(column));
    }

    private String advice(int column) {
        if (clocks.get(column).isEmpty() || groupCells(cells(column)).isPresent()) {
            return ". If it is known before the value is, add it to the covariates: the estimates will be sharper.";
        }
        double[] strengths = classes(column).mapToDouble(this::within).toArray();
        return ": the values " + (strengths[0] == Vectors.max(strengths) ? "change over time, so results for all times "
            + "together do not hold today" : "follow the season, the weekday or the hour") + ". Choose it as the time "
            + "column (--time).";
    }

    /** One way to sort the rows; for dates, the trend and then each cycle. */
    private Stream<Classes> classes(int column) {
        double[] cells = cells(column);
        return Stream.concat(Stream.of(Classes.of(cells, isNumeric(column))), clocks.get(column).stream()
            .flatMap(TimeLook::cycles).map(cycle -> Classes.of(Arrays.stream(cells).map(cycle).toArray(), false)));
    }

    /** Signs, counts and weights have other settings, and hints of their own. */
    private static List<Column> candidates(InputColumns columns) {
        int[] read = columns.indices();
        List<Column> table = columns.table();
        return IntStream.range(0, table.size()).filter(index -> Arrays.binarySearch(read, index) < 0)
            .mapToObj(index -> new ColumnLook(table.get(index), table)).filter(look -> !look.holdsSigns()
                && !look.name().saysRow() && look.kind() != ColumnLook.Kind.COUNT).map(ColumnLook::column).toList();
    }

    private static double[] without(List<Classes> effects, double[] scores) {
        double[] left = scores;
        for (int step = 0; step < ROUNDS * effects.size(); step++) {
            left = effects.get(step % effects.size()).residuals(left);
        }
        return left;
    }

    private double[] cells(int column) {
        return lines.stream().mapToDouble(line -> line.cells()[column]).toArray();
    }

    private boolean isNumeric(int column) {
        return shown.get(column).type().isNumeric() || clocks.get(column).isPresent();
    }

    private Optional<Integer> strongest(int first, Monitor monitor) {
        Optional<Integer> strongest = Optional.empty();
        double most = 0;
        for (int column = first; column < shown.size(); column++) {
            monitor.checkCancelled();
            double strength = strength(column);
            boolean isTime = clocks.get(column).isPresent() && groupCells(cells(column)).isEmpty();
            if (strength > most && (isTime || !DerivedColumn.isDerived(lines, column, isNumeric(column)))) {
                most = strength;
                strongest = Optional.of(column);
            }
        }
        return strongest;
    }

    /** Each group's one cell; empty if they vary within a group. */
    private Optional<double[]> groupCells(double[] cells) {
        double[] ofGroups = new double[groups.count()];
        Arrays.fill(ofGroups, Double.NaN);
        boolean varies = false;
        for (int row = 0; row < cells.length; row++) {
            int group = groups.members()[row];
            if (!Double.isNaN(cells[row])) {
                varies |= !Double.isNaN(ofGroups[group]) && ofGroups[group] != cells[row];
                ofGroups[group] = cells[row];
            }
        }
        return varies ? Optional.empty() : Optional.of(ofGroups);
    }

    /** About how much of the ranks' variance the column explains; 0 unless that is both sure and large. */
    private double strength(int column) {
        double[] cells = cells(column);
        Optional<double[]> ofGroups = groupCells(cells);
        if (ofGroups.isPresent()) {
            return namesGroups(column, ofGroups.get()) ? 0 : between(column, ofGroups.get(), groups::means);
        }
        // Where most groups show one row, there is little to compare within them.
        return cells.length < 2 * groups.count() ? between(column, delegated(cells), this::delegated)
            : classes(column).mapToDouble(this::within).max().orElseThrow();
    }

    private double[] delegated(double[] ofRows) {
        return Arrays.stream(delegates).mapToDouble(row -> ofRows[row]).toArray();
    }

    private boolean namesGroups(int column, double[] ofGroups) {
        ColumnName name = new ColumnName(shown.get(column).name());
        return (name.saysIdentifier() || name.saysGroup())
            && Arrays.stream(ofGroups).distinct().count() == ofGroups.length;
    }

    private double between(int column, double[] cells, UnaryOperator<double[]> byGroup) {
        double[] scores = byGroup.apply(rest);
        double share = Classes.of(cells, isNumeric(column)).explained(scores, scores.length - 1, significance);
        return ifLarge(share, LEAST_BETWEEN, scores, byGroup.apply(ranks));
    }

    /** By the level or by the spread. */
    private double within(Classes classes) {
        int freedom = lines.size() - groups.count();
        double[] sizes = groups.residuals(Arrays.stream(deviations).map(Math::abs).toArray());
        double share = Math.max(classes.explained(deviations, freedom, significance),
            classes.explained(sizes, freedom, significance));
        return ifLarge(share, LEAST_WITHIN, groups.residuals(rest), groups.residuals(ranks));
    }

    /** What little strong covariates leave may be only the coarseness of their classes, so the whole counts too. */
    private static double ifLarge(double share, double least, double[] left, double[] whole) {
        double explained = share * StatUtils.variance(left);
        return share >= least && explained >= least / 2 * StatUtils.variance(whole) ? explained : 0;
    }
}
