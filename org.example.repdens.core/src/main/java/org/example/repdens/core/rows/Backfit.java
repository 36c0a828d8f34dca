package org.example.repdens.core.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.covariates.Design;
import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.covariates.Regression;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/**
 * Fits the normal mixed model on one scale: the groups' lines, then the effects on level and spread, in turn. Mutable.
 */
final class Backfit {
    /** In standard errors: groups get their own slopes on no less evidence. */
    private static final double SLOPE_EVIDENCE = 3.5;
    /** A group's own spread is drawn towards the usual one as if it had so many values of that. */
    private static final double USUAL_VALUES = 12;
    /** In nats, for the log scale: there no effect takes a row below zero, and the spread follows the level unaided. */
    private static final double LOG_FAVOUR = 5;
    /** The mean distance of a standard normal value from zero. */
    private static final double DISTANCE = Math.sqrt(2 / Math.PI);

    private final Design design;
    private final WorkingScale axis;
    /** For each group, those of the design's rows that are not at the pile. */
    private final int[][] groups;
    private final WorkingScale.Stretch[] stretches;
    private final double[] weights;
    private final Regression level;
    private final Regression stretch;
    private final Drifts drifts;
    private final List<Line> lines = new ArrayList<>();
    private int[] slopes = {};
    private Line.Law law;
    private double spread;

    Backfit(Design design, List<Rows> rows, WorkingScale axis, Optional<TimeColumn> time) {
        this.design = design;
        this.axis = axis;
        stretches = rows.stream().flatMap(own -> own.entries().stream())
            .map(entry -> axis.stretch(entry.observation()).orElse(null)).toArray(WorkingScale.Stretch[]::new);
        weights = rows.stream().map(Rows::weights).flatMapToDouble(Arrays::stream).toArray();
        groups = new int[rows.size()][];
        for (int group = 0, start = 0; group < groups.length; start += rows.get(group++).size()) {
            groups[group] = IntStream.range(start, start + rows.get(group).size()).filter(i -> stretches[i] != null)
                .toArray();
        }
        double[] middles = Arrays.stream(stretches).filter(Objects::nonNull).mapToDouble(WorkingScale.Stretch::middle)
            .toArray();
        double variance = middles.length < 2 ? 0 : StatUtils.variance(middles);
        if (!(variance > 0)) {
            // Yes and no: nothing but the pile varies.
            variance = 1;
        }
        spread = Math.sqrt(variance);
        law = new Line.Law(new double[] {middles.length == 0 ? 0 : StatUtils.mean(middles)},
            new double[][] {{variance / 4}}, Context.NONE);
        level = new Regression(design);
        stretch = new Regression(design);
        drifts = new Drifts(time, rows, spread);
    }

    WorkingScale axis() {
        return axis;
    }

    Drifts drifts() {
        return drifts;
    }

    private List<List<Line.Point>> allPoints() {
        return IntStream.range(0, groups.length).mapToObj(this::points).toList();
    }

    private List<Line.Point> points(int group) {
        return Arrays.stream(groups[group]).mapToObj(row -> {
            double[] own = new double[1 + slopes.length];
            Arrays.setAll(own, k -> k == 0 ? 1 : design.line(slopes[k - 1], row));
            return new Line.Point(stretches[row], weights[row] * drifts.independence(group), level.effect(row),
                spread * Math.exp(stretch.effect(row) + drifts.stretch(row)), own, drifts.time(row), drifts.level(row));
        }).toList();
    }

    void advance(int rounds, Monitor monitor) {
        for (int round = 0; round < rounds; round++) {
            monitor.checkCancelled();
            if (drifts.isTimed()) {
                List<List<Line.Point>> points = allPoints();
                drifts.fitLevel(groups, points, points.stream().map(own -> Line.of(own, law)).toList(), spread);
            }
            fitLevel();
            fitStretch();
        }
    }

    private void fitLevel() {
        double[] wanted = new double[weights.length];
        double[] precisions = new double[weights.length];
        lines.clear();
        List<Context.Mix> mixes = new ArrayList<>();
        for (int group = 0; group < groups.length; group++) {
            List<Line.Point> points = points(group);
            Line line = Line.of(points, law);
            lines.add(line);
            mixes.add(Context.Mix.of(points));
            for (int j = 0; j < points.size(); j++) {
                Line.Point point = points.get(j);
                wanted[groups[group][j]] = point.shift() + point.residual(line.mean(), line.width());
                precisions[groups[group][j]] = point.weight() / Math.pow(point.spread() * line.width(), 2);
            }
        }
        level.update(wanted, precisions);
        law = learntLaw(mixes);
    }

    /** By EM, among the groups that have values. */
    private Line.Law learntLaw(List<Context.Mix> mixes) {
        int[] told = IntStream.range(0, groups.length).filter(group -> groups[group].length > 0).toArray();
        Context context = Context.learn(Arrays.stream(told).mapToObj(mixes::get).toList(),
            Arrays.stream(told).mapToDouble(group -> lines.get(group).centre()).toArray(), Arrays.stream(told)
            .mapToDouble(group -> law.covariance()[0][0] + spread * spread / mixes.get(group).weight()).toArray());
        double[][] offsets = Arrays.stream(told).mapToObj(group -> {
            double[] own = lines.get(group).mean().clone();
            own[0] -= context.of(mixes.get(group));
            return own;
        }).toArray(double[][]::new);
        double[] mean = new double[law.mean().length];
        Arrays.stream(offsets).forEach(own -> Vectors.addScaled(mean, 1.0 / told.length, own));
        double[][] covariance = new double[mean.length][mean.length];
        Matrices.addScaled(covariance, 1.0 / (told.length + 1), law.covariance());
        for (int i = 0; i < told.length; i++) {
            Vectors.addScaled(offsets[i], -1, mean);
            Matrices.addOuter(covariance, 1.0 / (told.length + 1), offsets[i]);
            Matrices.addScaled(covariance, 1.0 / (told.length + 1), lines.get(told[i]).covariance());
        }
        mean[0] += level.intercept();
        return new Line.Law(mean, covariance, context);
    }

    /** A Newton step for the log of the residuals' mean size, which long tails disturb less than their squares. */
    private void fitStretch() {
        double[] wanted = new double[weights.length];
        double[] precisions = new double[weights.length];
        double[] sums = new double[3];
        for (int group = 0; group < groups.length; group++) {
            List<Line.Point> points = points(group);
            Line line = Line.of(points, law);
            double[] sizes = new double[points.size()];
            double own = USUAL_VALUES;
            double count = USUAL_VALUES;
            for (int j = 0; j < sizes.length; j++) {
                Line.Point point = points.get(j);
                CutNormal cut = point.cut(line.mean());
                double free = Math.max(0.05, 1 - line.leverage(point));
                sizes[j] = Math.min(2 * Line.FARTHEST * line.width(), cut.distance(0) / DISTANCE / Math.sqrt(free));
                precisions[groups[group][j]] = point.weight() * free;
                own += point.weight() * free * sizes[j];
                count += point.weight() * free;
            }
            for (int j = 0; j < sizes.length; j++) {
                int row = groups[group][j];
                double excess = sizes[j] * count / own - 1;
                wanted[row] = stretch.effect(row) + excess;
                sums[0] += precisions[row];
                sums[1] += precisions[row] * sizes[j];
                sums[2] += precisions[row] * excess * excess;
            }
        }
        if (sums[1] > 0) {
            spread *= Math.max(0.2, sums[1] / sums[0]);
            Vectors.scale(precisions, Math.min(Math.PI / (Math.PI - 2), sums[0] / sums[2]));
            stretch.update(wanted, precisions);
            if (drifts.isTimed()) {
                Arrays.setAll(wanted, row -> wanted[row] - stretch.effect(row));
                drifts.fitStretch(wanted, precisions);
            }
        }
    }

    /** Of the values in the user's unit, with a shape of the residuals' own. */
    double logEvidence() {
        ResidualLaw residuals = new ResidualLaw();
        double sum = level.logPrior() + stretch.logPrior() + (axis.transform().scale() == Scale.LOG ? LOG_FAVOUR : 0);
        for (int group = 0; group < groups.length; group++) {
            List<Line.Point> points = points(group);
            Line line = Line.of(points, law);
            sum += line.logEvidence();
            points.forEach(point -> residuals.add(point, point.cut(line.mean())));
        }
        sum += residuals.logLikelihood(axis.transform());
        return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
    }

    /** Gives the groups their own slopes on the number with the most evidence for that, if any has enough. */
    boolean addSlope() {
        List<double[]> tests = design.numbers().filter(term -> Arrays.stream(slopes).noneMatch(own -> own == term))
            .mapToObj(this::testSlopes).filter(test -> test[1] > SLOPE_EVIDENCE).toList();
        if (tests.isEmpty()) {
            return false;
        }
        double[] best = Collections.max(tests, Comparator.comparingDouble(test -> test[1]));
        int size = law.mean().length + 1;
        double[][] covariance = new double[size][];
        Arrays.setAll(covariance, k -> k < size - 1 ? Arrays.copyOf(law.covariance()[k], size) : new double[size]);
        covariance[size - 1][size - 1] = best[2];
        law = new Line.Law(Arrays.copyOf(law.mean(), size), covariance, law.context());
        slopes = IntStream.concat(Arrays.stream(slopes), IntStream.of((int) best[0])).toArray();
        return true;
    }

    /**
     * The score test, from the products of different rows' residuals, so that a spread which follows the covariate does
     * not count. Gives the term, the evidence in standard errors, and the slopes' variance.
     */
    private double[] testSlopes(int term) {
        double excess = 0;
        double noise = 0;
        double information = 0;
        for (int group = 0; group < groups.length; group++) {
            List<Line.Point> points = points(group);
            double[] own = Arrays.stream(groups[group]).mapToDouble(row -> design.line(term, row)).toArray();
            double[] precisions = points.stream().mapToDouble(point -> point.weight() / Math.pow(point.spread(), 2))
                .toArray();
            Vectors.add(own, -Vectors.dot(own, precisions) / StatUtils.sum(precisions));
            double score = 0;
            double squares = 0;
            double fourths = 0;
            for (int j = 0; j < own.length; j++) {
                double part = precisions[j] * own[j] * points.get(j).residual(lines.get(group).mean(),
                    lines.get(group).width());
                score += part;
                squares += part * part;
                fourths += Math.pow(part, 4);
            }
            double told = Vectors.dot(Vectors.product(own, own), precisions);
            // No group counts for more than one whose slope is known to a fifth of a row's spread.
            double share = 1 / Math.pow(1 + told * spread * spread / 25, 2);
            excess += share * (score * score - squares);
            noise += share * share * 2 * (squares * squares - fourths);
            information += share * told * told;
        }
        return new double[] {term, excess / Math.sqrt(noise), excess / information};
    }

    RowModel model(PileFit pile) {
        return new RowModel(axis, Effects.of(design, Stream.concat(Stream.of(level, stretch),
            pile.regression().stream()).toList()), spread, slopes, law.mean(), law.covariance(), law.context(),
            pile.law(), drifts.isTimed() ? drifts.timing(allPoints(), pile.movedByTime()) : Optional.empty());
    }
}
