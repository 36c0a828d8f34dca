package org.example.repdens.core.model;

import static org.example.repdens.core.testing.Checks.assertBelow;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.observation.Repeats;
import org.example.repdens.core.testing.Chain;
import org.example.repdens.core.testing.Laws;
import org.example.repdens.core.training.Training;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameters;

/** On trained families with many parameters, estimates and limits against a posterior that is found by brute force. */
@RunWith(Parameterized.class)
public class TrainedPosteriorTest {
    private static final double[] PROBABILITIES = {0.1, 0.5, 0.9, 0.97};
    private static final int GROUPS = 4;

    /** Two modes whose weights and places differ between the groups. */
    private static final Source MIXTURES = (random, size) -> {
        double share = random.nextDouble(0.2, 0.8);
        double[] modes = {random.nextDouble(-1.5, -0.5), random.nextDouble(0.5, 1.5)};
        return random.doubles(size).map(lot -> random.nextGaussian(modes[lot < share ? 0 : 1], 0.6)).toArray();
    };
    /** Far apart in level, and of unlike spread and skewness. */
    private static final Source RIVERS = (random, size) -> {
        double level = 1.5 * random.nextGaussian();
        double spread = 0.3 * Math.exp(random.nextGaussian() / 4);
        double skew = random.nextDouble();
        return DoubleStream.generate(() -> Math.exp(level + spread * (random.nextGaussian()
            + skew * random.nextExponential()))).limit(size).toArray();
    };

    private final String name;
    private final Source source;
    private final DensityFamily family;

    /** Draws a group, and its values. */
    public interface Source {
        double[] group(Random random, int size);

        default double[][] groups(int count, int size) {
            Random random = new Random(size);
            return Stream.generate(() -> group(random, size)).limit(count).toArray(double[][]::new);
        }
    }

    public TrainedPosteriorTest(String name, Source source, Training training) {
        this.name = name;
        this.source = source;
        Law law = training.train(source.groups(40, 200)).population().orElseThrow().law();
        law = law.with(LevelLaw.NORMAL, Repeats.RARE);
        // The family's own error is no part of a group's posterior.
        family = Laws.family(law, new Doubt(law.splines(), new double[Splines.COEFFICIENTS][Splines.COEFFICIENTS],
            -100, 100));
    }

    @Parameters(name = "{0}")
    public static List<Object[]> families() {
        Training aligned = Training.defaults().withAlignment(Alignment.LEVEL_AND_SPREAD);
        return List.of(new Object[] {"not aligned", MIXTURES, Training.defaults().withAlignment(Alignment.NONE)},
            new Object[] {"aligned", MIXTURES, aligned},
            new Object[] {"aligned, far apart", RIVERS, aligned.withScale(Scale.LOG)});
    }

    @Test
    public void theyAreWithinThreePercentOfTheIntervalsWidthOnAverage() {
        assertBelow("parameters", family.size() + 1, 8);
        for (int size : new int[] {1, 10, 300}) {
            SummaryStatistics estimates = new SummaryStatistics();
            SummaryStatistics limits = new SummaryStatistics();
            for (double[] values : source.groups(GROUPS, size)) {
                FittedDensity fit = Fitting.of(family).fit(values);
                Chain exact = new Chain(family.population().orElseThrow().law(), values);
                for (double probability : PROBABILITIES) {
                    double[] expected = exact.interval(probability);
                    double width = expected[1] - expected[0];
                    Interval interval = fit.uncertainty(0.9).quantile(probability);
                    double estimate = exact.predictive(probability);
                    estimates.addValue(Math.abs(fit.quantile(probability) - estimate) / width);
                    limits.addValue(Math.abs(interval.lower() - Math.min(estimate, expected[0])) / width);
                    limits.addValue(Math.abs(interval.upper() - Math.max(estimate, expected[1])) / width);
                }
            }
            System.out.printf(Locale.ROOT, "%s, %d parameters, %d values: estimates %.3f, limits %.3f%n", name,
                family.size(), size, estimates.getMean(), limits.getMean());
            assertBelow("estimates for " + size, 0.03, estimates.getMean());
            assertBelow("limits for " + size, 0.03, limits.getMean());
        }
    }
}
