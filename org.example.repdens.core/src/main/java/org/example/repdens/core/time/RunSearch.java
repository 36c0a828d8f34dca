package org.example.repdens.core.time;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.numeric.Matrices;

/** Finds the {@link Runs} under which the groups' residuals are likeliest. */
public final class RunSearch {
    /** So many rows tell the runs well enough. */
    static final int MOST_ROWS = 8000;
    /** In nats: two parameters gain so much by chance less than once in twenty times. */
    private static final double EVIDENCE = 3;
    private static final double MOST_SHARE = 0.995;
    /** A run is over several times within a usual record; what lasts longer is the group's own trend. */
    private static final double RUNS_IN_RECORD = 4;
    private static final int GRID = 4;

    private final List<Residuals> groups;
    private final double shortest;
    private final double longest;
    private Runs best = Runs.NONE;
    private double bestLikelihood = Double.NEGATIVE_INFINITY;

    /**
     * One group's.
     *
     * @param rows the level's column, those of its own departures, and the residuals
     * @param variances of those departures
     */
    record Residuals(Series series, double[][] rows, double[] variances) { }

    private RunSearch(List<Residuals> groups, double runsInRecord) {
        this.groups = groups;
        double[] gaps = groups.stream().map(Residuals::series).flatMapToDouble(series -> IntStream
            .range(1, series.size()).mapToDouble(j -> series.time(j) - series.time(j - 1))).filter(gap -> gap > 0)
            .toArray();
        shortest = gaps.length == 0 ? Double.NaN : StatUtils.percentile(gaps, 25) / 4;
        longest = Math.max(4 * shortest, record(groups) / runsInRecord);
    }

    /** For values that are residuals already, and of about the same spread in all groups. */
    public static Runs ofResiduals(List<Series> groups) {
        double share = MOST_ROWS / groups.stream().mapToDouble(group -> Math.min(MOST_ROWS, group.size())).sum();
        return find(IntStream.range(0, groups.size()).filter(i -> Series.isTaken(i, share)).mapToObj(groups::get)
            .map(group -> group.thinned(MOST_ROWS)).map(group -> new Residuals(group, group.entries().stream()
                .map(entry -> new double[] {1, entry.value()}).toArray(double[][]::new), new double[0])).toList(),
            Runs.NONE, RUNS_IN_RECORD);
    }

    private static Runs find(List<Residuals> groups, Runs start, double runsInRecord) {
        RunSearch search = new RunSearch(groups.stream().filter(group -> group.series.size() > 1).toList(),
            runsInRecord);
        return Double.isNaN(search.shortest) ? Runs.NONE : search.from(start);
    }

    /** Runs that would last as long as they may are the groups' own trends, and only short ones are then kept. */
    static Runs besideTrends(List<Residuals> groups, Runs start) {
        Runs found = find(groups, start, RUNS_IN_RECORD);
        return found.share() == 0 || found.length() < 0.95 * record(groups) / RUNS_IN_RECORD ? found
            : find(groups, Runs.NONE, RUNS_IN_RECORD * RUNS_IN_RECORD);
    }

    /** The length of the record that a usual row is in. */
    private static double record(List<Residuals> groups) {
        return groups.stream().mapToDouble(group -> group.series.span() * group.series.size()).sum()
            / groups.stream().mapToDouble(group -> group.series.size()).sum();
    }

    private Runs from(Runs start) {
        double none = logLikelihood(Runs.NONE);
        if (start.share() > 0) {
            logLikelihood(start);
        }
        for (int i = 0; start.share() == 0 && i < 2 * GRID; i++) {
            logLikelihood(at(new double[] {i < GRID ? 0.05 : 0.4, (i % GRID + 0.5) / GRID}));
        }
        if (best.share() > 0) {
            refine();
        }
        return bestLikelihood > none + EVIDENCE ? best : Runs.NONE;
    }

    private void refine() {
        try {
            new BOBYQAOptimizer(5, 0.1, 2e-3).optimize(new MaxEval(40), GoalType.MAXIMIZE,
                new ObjectiveFunction(point -> logLikelihood(at(point))), new InitialGuess(point(best)),
                new SimpleBounds(new double[2], new double[] {1, 1}));
        } catch (MathIllegalStateException e) {
            // It has not settled on a ridge, where the best so far is as good as any.
            return;
        }
    }

    /** A point of the unit square. */
    private Runs at(double[] point) {
        return new Runs(1 - Math.pow(1 - MOST_SHARE, point[0]), shortest * Math.pow(longest / shortest, point[1]));
    }

    private double[] point(Runs runs) {
        return DoubleStream.of(Math.log1p(-runs.share()) / Math.log1p(-MOST_SHARE),
            Math.log(runs.length() / shortest) / Math.log(longest / shortest))
            .map(coordinate -> Math.max(0, Math.min(1, coordinate))).toArray();
    }

    /** With the groups' levels integrated out, at the best common factor on their spreads. */
    private double logLikelihood(Runs runs) {
        double logDeterminant = 0;
        double squares = Double.MIN_NORMAL;
        double count = 0;
        for (Residuals group : groups) {
            double[][] solved = Matrices.copy(group.rows);
            logDeterminant += runs.solve(group.series, solved);
            Marginal marginal = Marginal.of(group.rows, solved);
            marginal.freeLevel();
            marginal.integrate(group.variances);
            logDeterminant += marginal.logDeterminant();
            squares += marginal.squares();
            count += group.series.count() - 1;
        }
        double logLikelihood = -(logDeterminant + count * Math.log(squares)) / 2;
        if (logLikelihood > bestLikelihood) {
            bestLikelihood = logLikelihood;
            best = runs;
        }
        return logLikelihood;
    }
}
