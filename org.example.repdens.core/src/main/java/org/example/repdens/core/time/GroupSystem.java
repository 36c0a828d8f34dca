package org.example.repdens.core.time;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/**
 * One group's equations under a {@link TimeModel}, with its level and its own departures integrated out. The columns
 * are the level's, the parts', those of the group's periods, the sum of the periods' effects, and the values less all
 * that the groups share.
 */
final class GroupSystem {
    /** So many rows tell a group's own departures, and bound the memory. */
    private static final int MOST_ROWS = 3000;
    /** A group's own spread is drawn towards the usual one as if it had so many values of that. */
    private static final double USUAL_VALUES = 6;
    private static final int ROUNDS = 4;

    private final TimeModel model;
    private final Series series;
    private final Series kept;
    /** The indices of its periods' coefficients in the model. */
    private final int[] periods;
    private final double[] variances;
    private final double[][] rows;
    /** The same, times the inverse of their correlation matrix. */
    private final double[][] solved;
    private final Marginal marginal;
    private final double spread;
    private final double[] means;

    GroupSystem(TimeModel model, Series series) {
        this.model = model;
        this.series = series;
        kept = series.thinned(MOST_ROWS);
        periods = IntStream.range(0, model.grains().size()).flatMap(grain -> kept.entries().stream()
            .mapToInt(entry -> model.period(grain, entry.time()))).filter(period -> period >= 0).distinct().toArray();
        variances = model.own().ofColumns();
        double centre = kept.mean(Series.Entry::value);
        rows = kept.entries().stream().map(entry -> row(entry, centre)).toArray(double[][]::new);
        solved = Matrices.copy(rows);
        if (rows.length == 0) {
            marginal = new Marginal(new double[variances.length + 3][variances.length + 3]);
        } else {
            model.runs().solve(kept, solved);
            marginal = Marginal.of(rows, solved);
        }
        spread = ownSpread();
        marginal.divide(spread * spread);
        IntStream.range(0, periods.length).forEach(p -> marginal.scale(1 + variances.length + p, spread));
        marginal.subtract(marginal.values() - 1, spread);
        means = marginal.freeLevel();
        marginal.integrate(variances);
    }

    private double[] row(Series.Entry entry, double centre) {
        double[] columns = model.level().columns(When.of(entry.time()));
        double[] row = new double[columns.length + periods.length + 3];
        row[0] = 1 / entry.stretch();
        for (int k = 0; k < columns.length; k++) {
            row[1 + k] = columns[k] * row[0];
        }
        for (int grain = 0; grain < model.grains().size(); grain++) {
            int local = Arrays.binarySearch(periods, model.period(grain, entry.time()));
            if (local >= 0) {
                row[1 + columns.length + local] = 1;
                row[row.length - 2] += model.level().mean()[periods[local]];
            }
        }
        row[row.length - 1] = (entry.value() - centre - model.level().of(columns)) * row[0];
        return row;
    }

    /** The level's column, those with own departures, and the last two. */
    private int[] ownColumns() {
        return IntStream.rangeClosed(0, marginal.values())
            .filter(k -> k == 0 || k >= marginal.values() - 1 || k <= variances.length && variances[k - 1] > 0)
            .toArray();
    }

    private double[] openVariances() {
        return Arrays.stream(variances).filter(variance -> variance > 0).toArray();
    }

    /** The values over the spread are the periods' effects plus noise, which makes a quadratic of the spread. */
    private double ownSpread() {
        Marginal plain = marginal.select(ownColumns());
        plain.freeLevel();
        double[] open = openVariances();
        double count = Math.max(0, kept.count() * kept.mean(Series.Entry::information) - 1) + USUAL_VALUES;
        double found = model.spread();
        for (int round = 0; round < (open.length == 0 ? 1 : ROUNDS); round++) {
            double[] relative = open.clone();
            Vectors.scale(relative, 1 / (found * found));
            Marginal own = plain.copy();
            own.integrate(relative);
            double cross = own.get(own.values(), own.values() - 1);
            double squares = own.squares() + USUAL_VALUES * model.spread() * model.spread();
            found = 2 * squares / (cross + Math.sqrt(cross * cross + 4 * count * squares));
        }
        return found;
    }

    Marginal marginal() {
        return marginal;
    }

    /** For each column from the level's to the last period's, its index in the equations of all groups. */
    int[] sharedColumns() {
        return IntStream.concat(IntStream.rangeClosed(0, variances.length), Arrays.stream(periods).map(p -> p + 1))
            .toArray();
    }

    /** The parts' columns on average. */
    double[] anchor() {
        return Arrays.copyOfRange(means, 1, 1 + variances.length);
    }

    void addTo(Clusters clusters) {
        clusters.add(kept, Arrays.stream(solved).mapToDouble(row -> (row[row.length - 1] - spread * row[row.length - 2]
            - means[means.length - 1] * row[0]) / (spread * spread)).toArray());
    }

    /** What is left for runs to explain, in units of the group's spread. */
    RunSearch.Residuals residuals() {
        int[] columns = ownColumns();
        double[] relative = openVariances();
        Vectors.scale(relative, 1 / (spread * spread));
        return new RunSearch.Residuals(kept, Arrays.stream(rows).map(row -> {
            double[] own = new double[columns.length - 1];
            Arrays.setAll(own, k -> k < own.length - 1 ? row[columns[k]]
                : row[row.length - 1] / spread - row[row.length - 2]);
            return own;
        }).toArray(double[][]::new), relative);
    }

    Course course() {
        double freedom = IntStream.range(0, variances.length)
            .mapToDouble(k -> variances[k] * marginal.get(k + 1, k + 1)).sum();
        return new Course(model, series, spread, new Course.Departure(anchor(), marginal.means(variances),
            marginal.covariance(variances), freedom), sharedDoubt());
    }

    /**
     * The covariance that the shared coefficients' errors give to the parts' coefficients and, last, to the group's
     * level. Its own departures make up for some of them.
     */
    private double[][] sharedDoubt() {
        int[] shared = Arrays.stream(sharedColumns()).skip(1).map(column -> column - 1).toArray();
        double[][] errors = new double[variances.length + 1][shared.length];
        for (int k = 0; k < variances.length; k++) {
            errors[k][k] = 1;
            Vectors.addScaled(errors[k], -variances[k], Arrays.copyOfRange(marginal.row(k + 1), 1, 1 + shared.length));
        }
        for (int p = variances.length; p < shared.length; p++) {
            errors[variances.length][p] = -means[1 + p];
        }
        double[][] covariance = model.level().covariance();
        return Matrices.sandwich(errors, Arrays.stream(shared).mapToObj(i -> Arrays.stream(shared)
            .mapToDouble(j -> covariance[i][j]).toArray()).toArray(double[][]::new));
    }
}
