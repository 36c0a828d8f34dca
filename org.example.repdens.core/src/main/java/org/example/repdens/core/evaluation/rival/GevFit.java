package org.example.repdens.core.evaluation.rival;

import java.util.Arrays;
import java.util.Optional;

import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.special.Gamma;
import org.example.repdens.core.data.Sample;

/** A generalised extreme value distribution, with cdf exp(−(1 + shape z)^(−1 / shape)) at the standard z. */
public record GevFit(double location, double scale, double shape) implements Forecast {
    private static final int PARAMETERS = 3;
    /** The likelihood is unbounded below a shape of −1 and for very large shapes; above 1 there is no mean. */
    private static final double SHAPE_LIMIT = 1;
    private static final double NEARLY_GUMBEL = 1e-7;
    /** In standard deviations of the sample. A fit this narrow has collapsed on tied values. */
    private static final double LEAST_SCALE = 1e-6;
    private static final double TOLERANCE = 1e-9;
    private static final int MAX_ITERATIONS = 1000;
    private static final double FIRST_STEP = 0.2;

    /** By maximum likelihood, with the shape between −1 and 1. Empty where the likelihood has no maximum. */
    public static Optional<GevFit> of(Sample sample) {
        if (sample.distinct() < PARAMETERS) {
            return Optional.empty();
        }
        double mean = sample.mean();
        double sd = sample.standardDeviation();
        if (!(sd > 0)) {
            return Optional.empty();
        }
        double[] standard = Arrays.stream(sample.values()).map(x -> (x - mean) / sd).toArray();
        double[] counts = sample.counts();
        double gumbelScale = Math.sqrt(6) / Math.PI;
        double[] found = new SimplexOptimizer(new SimpleValueChecker(0, TOLERANCE * sample.size(), MAX_ITERATIONS))
            .optimize(MaxEval.unlimited(), GoalType.MAXIMIZE, new NelderMeadSimplex(PARAMETERS, FIRST_STEP),
                new InitialGuess(new double[] {-Gamma.GAMMA * gumbelScale, Math.log(gumbelScale), 0}),
                new ObjectiveFunction(point -> at(point).logLikelihood(standard, counts)))
            .getPoint();
        GevFit fit = at(found);
        return fit.scale > LEAST_SCALE && Double.isFinite(fit.logLikelihood(standard, counts))
            ? Optional.of(new GevFit(mean + sd * fit.location, sd * fit.scale, fit.shape)) : Optional.empty();
    }

    /** The sine keeps the shape within its limits, and makes a maximum at a limit an ordinary one. */
    private static GevFit at(double[] point) {
        return new GevFit(point[0], Math.exp(point[1]), SHAPE_LIMIT * Math.sin(point[2]));
    }

    private double logLikelihood(double[] values, double[] counts) {
        double logScale = Math.log(scale);
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += counts[i] * (standardLogDensity((values[i] - location) / scale) - logScale);
        }
        return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
    }

    @Override
    public double logDensity(double x) {
        return standardLogDensity((x - location) / scale) - Math.log(scale);
    }

    private double standardLogDensity(double z) {
        if (1 + shape * z <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double gumbel = gumbel(z);
        return -(1 + shape) * gumbel - Math.exp(-gumbel);
    }

    /** The standard Gumbel variable with the same rank: infinite beyond the distribution's end. */
    private double gumbel(double z) {
        return Math.abs(shape) < NEARLY_GUMBEL ? z : Math.log(Math.max(0, 1 + shape * z)) / shape;
    }

    @Override
    public double cumulativeProbability(double x) {
        return Math.exp(-Math.exp(-gumbel((x - location) / scale)));
    }

    @Override
    public double survivalProbability(double x) {
        return -Math.expm1(-Math.exp(-gumbel((x - location) / scale)));
    }

    @Override
    public double quantile(double probability) {
        double gumbel = -Math.log(-Math.log(probability));
        return location + scale * (Math.abs(shape) < NEARLY_GUMBEL ? gumbel : Math.expm1(shape * gumbel) / shape);
    }
}
