package org.example.repdens.core.steps.compact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.PossibleValues;
import org.example.repdens.core.steps.compact.LogOddsSpline.Knot;

/** A distribution on coarse steps. A position counts the steps from the median, and only whole ones are used. */
final class CompactSteps extends CompactDistribution {
    private static final double SLACK = PossibleValues.SLACK;
    private static final int MOST_POINTS = 500;
    /** Spares a sum of steps the digits that rounding has added, as in 0.30000000000000004. */
    private static final MathContext RECORDED = new MathContext(14);

    private final double median;

    CompactSteps(DensityFamily family, double median, float[] spline) {
        super(family, spline);
        this.median = median;
    }

    static CompactSteps approximating(Density density) {
        double step = density.family().step();
        double median = density.quantile(0.5);
        DoubleUnaryOperator height = position -> LogOddsSpline.logOdds(
            density.cumulativeProbability(median + step * position),
            density.survivalProbability(median + step * position));
        double[] marks = Arrays.stream(FIRST_HEIGHTS)
            .map(odds -> Math.rint((density.quantile(LogOddsSpline.chance(odds)) - median) / step)).toArray();
        // The log odds jump at the first and the last possible value, and at a pile of zeros.
        double zero = Math.max(marks[0], Math.min(marks[marks.length - 1], Math.rint(-median / step)));
        double[] starts = DoubleStream.concat(Arrays.stream(marks),
            DoubleStream.of(marks[0] - 1, marks[marks.length - 1] - 1, zero - 1, zero)).sorted().toArray();
        return new CompactSteps(density.family(), median,
            KnotSearch.spline(position -> knot(height, position), starts, position -> (float) Math.floor(position)));
    }

    private static Knot knot(DoubleUnaryOperator height, double position) {
        double here = height.applyAsDouble(position);
        double before = height.applyAsDouble(position - 1);
        double after = height.applyAsDouble(position + 1);
        double slope = before == -LogOddsSpline.CERTAIN ? after - here
            : after == LogOddsSpline.CERTAIN ? here - before : (after - before) / 2;
        return new Knot(position, here, Math.abs(here) == LogOddsSpline.CERTAIN ? 0 : Math.max(0, slope));
    }

    /** With the sign 1 the chance of this step or a lower one, and with −1 that of a higher one. */
    private double chance(double position, int sign) {
        double height = sign * LogOddsSpline.at(spline, position).height();
        return height == -LogOddsSpline.CERTAIN ? 0 : LogOddsSpline.chance(height);
    }

    private double steps(double x) {
        return (x - median) / family.step();
    }

    private double mass(double position) {
        return position > 0 ? chance(position - 1, -1) - chance(position, -1)
            : chance(position, 1) - chance(position - 1, 1);
    }

    @Override
    public double density(double x) {
        return mass(Math.rint(steps(x))) / family.step();
    }

    @Override
    public double probability(double x) {
        double nearest = Math.rint(steps(x));
        return Math.abs(steps(x) - nearest) < SLACK ? mass(nearest) : 0;
    }

    @Override
    public double cumulativeProbability(double x) {
        return chance(Math.floor(steps(x) + SLACK), 1);
    }

    @Override
    public double survivalProbability(double x) {
        return chance(Math.floor(steps(x) + SLACK), -1);
    }

    @Override
    public double quantile(double probability) {
        double position = LogOddsSpline.positionOf(spline, LogOddsSpline.logOdds(probability, 1 - probability));
        return valueAt(Math.max(spline[0] + 1, Math.ceil(position)));
    }

    private double valueAt(double position) {
        double value = median + family.step() * position;
        return Math.abs(value) < SLACK * family.step() ? 0
            : value == Math.rint(value) ? value : new BigDecimal(value, RECORDED).doubleValue();
    }

    @Override
    public double[] points() {
        double first = Math.rint(steps(quantile(UNSHOWN)));
        double count = Math.rint(steps(quantile(1 - UNSHOWN))) - first + 1;
        double stride = Math.ceil(count / MOST_POINTS);
        return IntStream.range(0, (int) Math.ceil(count / stride)).mapToDouble(i -> valueAt(first + stride * i))
            .toArray();
    }

    @Override
    public double[] frame() {
        return new double[] {median};
    }
}
