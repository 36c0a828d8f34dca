package org.example.repdens.core.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.util.MathArrays;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.Splines;

/**
 * A group's posterior on a dense grid of all of θ, with each member integrated by the midpoint rule. It shares nothing
 * with the product's solver but the log density at a point. For laws with few parameters, in which x is y.
 */
public final class BruteForce {
    private static final double REACH = 14;
    private static final int CELLS = 2800;
    private static final double CELL = 2 * REACH / CELLS;
    private static final double[] SCORES = Grid.even(-4.5, 4.5, 37).points();
    private static final double[] NODES = Arrays.stream(SCORES)
        .map(new NormalDistribution(null, 0, 1)::cumulativeProbability).toArray();
    private static final double[] NODE_WEIGHTS = MathArrays.normalizeArray(Arrays.stream(SCORES)
        .map(score -> Math.exp(-score * score / 2)).toArray(), 1);

    private final Law law;
    private final List<Point> points = new ArrayList<>();
    private final double logEvidence;

    /** A density of u, as its log at the cells' middles and its cdf at their ends. */
    private record Shape(double[] logs, double[] cdf) {
        double below(double u) {
            double position = Math.max(0, Math.min(CELLS - 1e-9, (u + REACH) / CELL));
            int cell = (int) position;
            return cdf[cell] + (position - cell) * (cdf[cell + 1] - cdf[cell]);
        }

        double log(double u) {
            double position = (u + REACH) / CELL - 0.5;
            int cell = (int) Math.max(0, Math.min(CELLS - 2, position));
            return logs[cell] + (position - cell) * (logs[cell + 1] - logs[cell]);
        }

        double quantile(double probability) {
            int found = Arrays.binarySearch(cdf, probability);
            int cell = Math.max(0, Math.min(CELLS - 1, found >= 0 ? found : -found - 2));
            return -REACH + CELL * (cell + (probability - cdf[cell]) / (cdf[cell + 1] - cdf[cell]));
        }
    }

    /** One member, cut at the bounds. */
    public final class Point {
        private final double[] theta;
        private final Shape shape;
        private final double level;
        private final double spread;
        private final double cut;
        private final double within;
        private double weight;

        private Point(double[] theta, Shape shape) {
            this.theta = theta;
            this.shape = shape;
            level = law.centre().level() + (law.placement() > 0 ? theta[0] : 0);
            spread = Math.exp(law.centre().logSpread() + (law.placement() > 1 ? theta[1] : 0));
            cut = shape.below((law.frame().lowerEnd() - level) / spread);
            within = Math.max(1e-300, shape.below((law.frame().upperEnd() - level) / spread) - cut);
        }

        public double theta(int k) {
            return theta[k];
        }

        public double below(double x) {
            return Math.max(0, Math.min(1, (shape.below((x - level) / spread) - cut) / within));
        }

        public double logDensity(double x) {
            return shape.log((x - level) / spread) - Math.log(spread * within);
        }

        public double quantile(double probability) {
            return level + spread * shape.quantile(cut + within * probability);
        }

        /** By the trapezoid rule in normal scores. */
        public double expected(DoubleUnaryOperator function) {
            double sum = 0;
            for (int i = 0; i < NODES.length; i++) {
                sum += NODE_WEIGHTS[i] * function.applyAsDouble(quantile(NODES[i]));
            }
            return sum;
        }
    }

    /** The grid has so many steps along each entry of θ, over 4.5 prior deviations on either side. */
    public BruteForce(Law law, ToDoubleFunction<Point> logLikelihood, int... steps) {
        this.law = law;
        double[][] covariance = law.prior().covariance();
        MultivariateNormalDistribution prior = new MultivariateNormalDistribution(null, new double[law.size()],
            covariance);
        Map<List<Double>, Shape> shapes = new HashMap<>();
        double volume = 1;
        int count = 1;
        for (int k = 0; k < steps.length; k++) {
            volume *= 9 * Math.sqrt(covariance[k][k]) / steps[k];
            count *= steps[k];
        }
        double total = 0;
        for (int index = 0; index < count; index++) {
            double[] theta = new double[steps.length];
            for (int k = 0, rest = index; k < steps.length; rest /= steps[k++]) {
                theta[k] = 9 * Math.sqrt(covariance[k][k]) * ((rest % steps[k] + 0.5) / steps[k] - 0.5);
            }
            Point point = new Point(theta, shapes.computeIfAbsent(
                Arrays.stream(theta).skip(law.placement()).boxed().toList(), form -> shape(theta)));
            point.weight = point.within < 1e-9 ? 0
                : prior.density(theta) * volume * Math.exp(logLikelihood.applyAsDouble(point));
            total += point.weight;
            points.add(point);
        }
        for (Point point : points) {
            point.weight /= total;
        }
        points.removeIf(point -> point.weight < 1e-13);
        logEvidence = Math.log(total);
    }

    private Shape shape(double[] theta) {
        double[] coefficients = law.member(theta).coefficients();
        Splines.Point at = law.splines().new Point();
        double[] logs = new double[CELLS];
        double[] cdf = new double[CELLS + 1];
        for (int i = 0; i < CELLS; i++) {
            logs[i] = at.moveTo(-REACH + (i + 0.5) * CELL, coefficients).log();
            cdf[i + 1] = cdf[i] + CELL * Math.exp(logs[i]);
        }
        double total = cdf[CELLS];
        return new Shape(Arrays.stream(logs).map(log -> log - Math.log(total)).toArray(),
            Arrays.stream(cdf).map(mass -> mass / total).toArray());
    }

    /** Of exact values, or values rounded to the step, and of censored ones. */
    public static ToDoubleFunction<Point> likelihoodOf(Sample sample, double step) {
        return point -> sum(sample, x -> step == 0 ? point.logDensity(x)
            : Math.log((point.below(x + step / 2) - point.below(x - step / 2)) / step))
            + sum(sample.censoredBelow(), x -> Math.log(point.below(x)))
            + sum(sample.censoredAbove(), x -> Math.log(1 - point.below(x)));
    }

    private static double sum(Sample sample, DoubleUnaryOperator term) {
        double sum = 0;
        for (int i = 0; i < sample.distinct(); i++) {
            sum += sample.count(i) * term.applyAsDouble(sample.value(i));
        }
        return sum;
    }

    public double logEvidence() {
        return logEvidence;
    }

    public double mean(ToDoubleFunction<Point> figure) {
        return points.stream().mapToDouble(point -> point.weight * figure.applyAsDouble(point)).sum();
    }

    /** The figure's posterior percentiles at the two limits of a 90% interval. */
    public double[] interval(ToDoubleFunction<Point> figure) {
        double[][] sorted = points.stream().map(point -> new double[] {figure.applyAsDouble(point), point.weight})
            .sorted(Comparator.comparingDouble(pair -> pair[0])).toArray(double[][]::new);
        double[] limits = new double[2];
        double passed = 0;
        for (double[] pair : sorted) {
            limits[0] = passed < 0.05 ? pair[0] : limits[0];
            limits[1] = passed < 0.95 ? pair[0] : limits[1];
            passed += pair[1];
        }
        return limits;
    }
}
