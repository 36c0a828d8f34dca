package org.example.repdens.cli.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.example.repdens.core.data.Grid;

/** The populations of densities in the paper's section 3, each with the rivals that know its parametric form. */
public enum Scenario {
    NORMAL(-3, 3) {
        @Override
        DoubleUnaryOperator drawLogShape(RandomGenerator random) {
            return normal(uniform(random, -2, 2), uniform(random, 2, 4));
        }

        @Override
        List<Rival> parametricRivals() {
            KnownFamily quadratic = new KnownFamily(grid(), x -> 0, x -> x, x -> x * x);
            KnownFamily linear = new KnownFamily(grid(), x -> 0, x -> x);
            return List.of(new Rival(TRUE_MLE, sample -> {
                KnownFamily.Fit fit = quadratic.fit(sample);
                // A convex log density is no normal: the likelihood then peaks at infinite variance.
                return (fit.parameters()[1] < 0 ? fit : linear.fit(sample)).logDensity();
            }), Rival.likeliest(BOUNDED_MLE, grid(), steps(-2, 2).boxed()
                .flatMap(mean -> steps(2, 4).mapToObj(sd -> normal(mean, sd))).toList()));
        }
    },
    BIMODAL(0, 1) {
        @Override
        DoubleUnaryOperator drawLogShape(RandomGenerator random) {
            return twoHumps(uniform(random, 0, 10));
        }

        @Override
        List<Rival> parametricRivals() {
            KnownFamily family = new KnownFamily(grid(), twoHumps(0), x -> x * (1 - x));
            return List.of(new Rival(TRUE_MLE, sample -> family.fit(sample).logDensity()),
                Rival.likeliest(BOUNDED_MLE, grid(), steps(0, 10).mapToObj(Scenario::twoHumps).toList()));
        }
    },
    MIXTURE(-3, 3) {
        @Override
        DoubleUnaryOperator drawLogShape(RandomGenerator random) {
            // Independent Gamma draws are Dirichlet weights once the density is normalised.
            GammaDistribution weight = new GammaDistribution(random, 1.0 / PARTS, 1);
            DoubleUnaryOperator[] parts = new DoubleUnaryOperator[PARTS];
            for (int part = 0; part < PARTS; part++) {
                double height = weight.sample();
                parts[part] = normal(uniform(random, -5, 5), uniform(random, 0.5, 5))
                    .andThen(log -> height * Math.exp(log));
            }
            return x -> Math.log(Arrays.stream(parts).mapToDouble(part -> part.applyAsDouble(x)).sum());
        }

        @Override
        List<Rival> parametricRivals() {
            return List.of(new Rival("em", sample -> TruncatedMixture.logDensity(sample, grid(), PARTS)));
        }
    };

    private static final String TRUE_MLE = "true_mle";
    /** Also knows the limits between which the parameters were drawn. */
    private static final String BOUNDED_MLE = "true_mle_bounded";
    private static final int PARTS = 3;
    private static final int GRID_POINTS = 512;
    private static final int PARAMETER_STEPS = 40;

    private final Grid grid;

    Scenario(double lower, double upper) {
        grid = Grid.even(lower, upper, GRID_POINTS);
    }

    abstract DoubleUnaryOperator drawLogShape(RandomGenerator random);

    /** The first is the baseline. */
    abstract List<Rival> parametricRivals();

    TrueDensity draw(RandomGenerator random) {
        return new TrueDensity(grid, drawLogShape(random));
    }

    Grid grid() {
        return grid;
    }

    private static DoubleUnaryOperator normal(double mean, double sd) {
        return x -> -(x - mean) * (x - mean) / (2 * sd * sd);
    }

    private static DoubleUnaryOperator twoHumps(double theta) {
        return x -> x * (4 + theta + x * (-26.5 - theta + x * (47 - 25 * x)));
    }

    private static double uniform(RandomGenerator random, double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    private static DoubleStream steps(double from, double to) {
        return IntStream.rangeClosed(0, PARAMETER_STEPS).mapToDouble(i -> from + (to - from) * i / PARAMETER_STEPS);
    }
}
