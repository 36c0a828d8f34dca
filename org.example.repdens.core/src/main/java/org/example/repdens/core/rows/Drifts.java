package org.example.repdens.core.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.time.Course;
import org.example.repdens.core.time.LevelFit;
import org.example.repdens.core.time.PatternFit;
import org.example.repdens.core.time.RunSearch;
import org.example.repdens.core.time.Runs;
import org.example.repdens.core.time.Series;
import org.example.repdens.core.time.TimeModel;

/** What time adds to each training row while the model is learnt; nothing where there is no time. Mutable. */
final class Drifts {
    /** Every so many rounds the runs are sought anew. */
    private static final int ROUNDS_FOR_RUNS = 3;
    /** Time is of no account if it moves a group by a third of its standard error, and a row by a tenth of a spread. */
    private static final double OF_GROUP = 0.1;
    private static final double OF_ROW = 0.01;

    private final Optional<TimeColumn> column;
    private final double[] times;
    private final double[] levels;
    private final double[] stretches;
    private final double[] independence;
    /** Null without a time. */
    private TimeModel model;
    /** Negative until more than the shared pattern is learnt. */
    private int round = -1;

    Drifts(Optional<TimeColumn> time, List<Rows> groups, double spread) {
        times = groups.stream().flatMapToDouble(rows -> Arrays.stream(Timing.times(rows, time))).toArray();
        int size = times.length;
        levels = new double[size];
        stretches = new double[size];
        independence = new double[groups.size()];
        Arrays.fill(independence, 1);
        column = time.filter(known -> Arrays.stream(times).anyMatch(Double::isFinite));
        model = column.map(known -> TimeModel.start(series(new double[size], groups.stream().map(Rows::weights)
            .flatMapToDouble(Arrays::stream).toArray()), known.clock(), spread)).orElse(null);
    }

    boolean isTimed() {
        return model != null;
    }

    double time(int row) {
        return times[row];
    }

    double level(int row) {
        return levels[row];
    }

    double stretch(int row) {
        return stretches[row];
    }

    double pile(int row) {
        return isTimed() ? model.pile().at(times[row]) : 0;
    }

    double independence(int group) {
        return independence[group];
    }

    /** Scales are compared without runs and own departures, which could make up for a wrong one. */
    void learnAll() {
        round = 0;
    }

    /** @param rows for each group, those of its points */
    void fitLevel(int[][] rows, List<List<Line.Point>> points, List<Line> lines, double spread) {
        int[] told = IntStream.range(0, rows.length).filter(group -> rows[group].length > 0).toArray();
        LevelFit.Stage stage = round < 0 ? LevelFit.Stage.SHARED
            : round++ % ROUNDS_FOR_RUNS == 0 ? LevelFit.Stage.RUNS : LevelFit.Stage.OWN;
        LevelFit fit = new LevelFit(model, Arrays.stream(told).mapToObj(group -> Timing.series(points.get(group),
            lines.get(group), spread, independence[group])).toList(), stage);
        for (int i = 0; i < told.length; i++) {
            Course course = fit.courses().get(i);
            independence[told[i]] = course.independence();
            for (int j = 0; j < rows[told[i]].length; j++) {
                Line.Point point = points.get(told[i]).get(j);
                levels[rows[told[i]][j]] = course.drift(point.time(), point.spread() / spread);
            }
        }
        model = fit.next();
    }

    void fitStretch(double[] residuals, double[] precisions) {
        model = model.withStretch(PatternFit.next(model.stretch(), series(residuals, precisions), model.grains()));
        Arrays.setAll(stretches, row -> model.stretch().at(times[row]));
    }

    void fitPile(double[] residuals, double[] precisions) {
        model = model.withPile(PatternFit.next(model.pile(), series(residuals, precisions), model.grains()),
            model.pileRuns());
    }

    /** From each group's rows at the pile less their chances. Gives what each group's rows then count for. */
    double[] fitPileRuns(List<Series> groups) {
        Runs runs = RunSearch.ofResiduals(groups.stream().filter(group -> group.entries().stream()
            .map(entry -> entry.value() > 0).distinct().count() == 2).toList());
        model = model.withPile(model.pile(), runs);
        return groups.stream().mapToDouble(runs::independence).toArray();
    }

    private Series series(double[] values, double[] counts) {
        return new Series(IntStream.range(0, times.length).filter(row -> counts[row] > 0)
            .mapToObj(row -> new Series.Entry(times[row], values[row], counts[row])).toList());
    }

    /** @param pileMoved the sum of the squared moves of the rows' log odds, each times its precision */
    Optional<Timing> timing(List<List<Line.Point>> points, double pileMoved) {
        return column.map(known -> {
            double moved = pileMoved;
            double weight = 0;
            for (Line.Point point : points.stream().flatMap(List::stream).toList()) {
                moved += point.weight() * (Math.pow(point.drift() / point.spread(), 2)
                    + 2 * Math.pow(model.stretch().at(point.time()), 2));
                weight += point.weight();
            }
            return new Timing(known, model.pruned(moved > Math.min(OF_GROUP * points.size(), OF_ROW * weight)));
        });
    }
}
