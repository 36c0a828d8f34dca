package org.example.repdens.core.training.likelihood;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.training.TrainingResult;
import org.junit.Test;

/** Training by likelihood on simulations, judged by the Kullback–Leibler divergence from the known truth. */
public class LikelihoodTrainingTest {
    private static final Training DEFAULTS = Training.defaults();
    private static final Training PAPER = DEFAULTS.withMethod(TrainingMethod.KDE).withMinSize(2);

    /** The mean divergence over 40 new groups of the given size, from the truth's middle quantiles. */
    private static double loss(World world, int size, Function<double[], Density> estimator) {
        Random random = new Random(99);
        double sum = 0;
        for (int group = 0; group < 40; group++) {
            RealDistribution truth = world.nextGroup(random);
            Density fit = estimator.apply(World.draw(truth, size, random));
            sum += IntStream.range(0, 100).mapToDouble(i -> truth.inverseCumulativeProbability((i + 0.5) / 100))
                .map(x -> Math.log(truth.density(x)) - fit.logDensity(fit.family().isPredictive() ? x
                    : fit.family().range().clamp(x))).sum();
        }
        return sum / 100 / 40;
    }

    private static double loss(World world, int size, DensityFamily family) {
        return loss(world, size, Fitting.of(family)::fit);
    }

    /** The loss of one kernel density estimate of all values, whatever the group. */
    private static double pooledLoss(World world, List<Group> groups) {
        double[] all = groups.stream().flatMapToDouble(group -> Arrays.stream(group.sample().values())).toArray();
        Density pooled = PAPER.train(all, Arrays.copyOf(all, all.length - 1)).density();
        return loss(world, 1, values -> pooled);
    }

    /** Training settles and has nothing else to warn of. */
    private static DensityFamily settled(Training training, List<Group> groups) {
        TrainingResult result = training.run(groups, Monitor.SILENT);
        assertEquals(List.of(), result.warnings());
        return result.family();
    }

    @Test
    public void beatsThePooledDensityAndThePapersMethodOnSmallSkewedGroups() {
        List<Group> groups = World.SKEWED.groups(150, 3, 30, 1);
        double loss = loss(World.SKEWED, 10, settled(DEFAULTS, groups));
        assertBelow("against pooling", 0.5 * pooledLoss(World.SKEWED, groups), loss);
        assertBelow("against the paper", 0.8 * loss(World.SKEWED, 10, PAPER.train(groups)), loss);
    }

    /** Who knows the prior loses ½ log(1 + 1 / (N + 1)) at best, and 1 / (2 (N + 1)) with the best single normal. */
    @Test
    public void comesNearTheBayesRuleForNormalMeans() {
        World world = random -> new NormalDistribution(null, random.nextGaussian(), 1);
        DensityFamily family = settled(DEFAULTS, world.groups(300, 10, 10, 2));
        DensityFamily known = Families.shiftedNormals();
        assertBelow("loss", 1.25 * loss(world, 5, known), loss(world, 5, family));
        assertBetween("first share", 0.9, 1, family.shapes().share(0));
    }

    @Test
    public void followsALongTailOnEitherScale() {
        World world = random -> new LogNormalDistribution(null, random.nextGaussian() / 2, 1.3);
        for (Training training : List.of(DEFAULTS, DEFAULTS.withScale(Scale.LINEAR))) {
            DensityFamily family = settled(training, world.groups(100, 10, 60, 4));
            assertBelow("loss", 0.08, loss(world, 10, family));
            Random random = new Random(5);
            double[] errors = new double[300];
            double passed = 0;
            for (int i = 0; i < errors.length; i++) {
                RealDistribution truth = world.nextGroup(random);
                double level = Fitting.of(family).fit(World.draw(truth, 10, random)).returnLevel(30);
                errors[i] = Math.log(level / truth.inverseCumulativeProbability(29.0 / 30));
                passed += 30 * (1 - truth.cumulativeProbability(level)) / errors.length;
            }
            assertEquals("times that the 30-year level is passed in 30 years", 1, passed, 0.15);
            // The mean of the logs alone is known only to within 0.32.
            assertBelow("the spread of its logarithm", 0.42, Math.sqrt(StatUtils.variance(errors)));
        }
    }

    /** A normal fitted to ten values alone loses about 0.17. */
    @Test
    public void keepsNarrowGroupsFarApartNarrow() {
        World world = random -> new NormalDistribution(null, 100 * random.nextDouble(), 1);
        DensityFamily family = settled(DEFAULTS, world.groups(100, 15, 25, 6));
        assertBelow("loss", 0.17, loss(world, 10, family));
        FittedDensity fit = Fitting.of(family).fit(39, 40, 41);
        assertEquals(40, fit.quantile(0.5), 0.3);
        assertEquals(1, fit.standardDeviation(), 0.3);
    }

    @Test
    public void keepsAPileAtABound() {
        List<Group> groups = Families.mapped(World.NORMAL.groups(80, 20, 40, 7), x -> Math.max(0, x));
        DensityFamily family = settled(DEFAULTS, groups);
        assertEquals(0, family.range().lower(), 0);
        for (double mean : new double[] {-0.7, 0, 1}) {
            NormalDistribution truth = new NormalDistribution(null, mean, 1);
            FittedDensity fit = Fitting.of(family).fit(IntStream.range(0, 40)
                .mapToDouble(i -> Math.max(0, truth.inverseCumulativeProbability((i + 0.5) / 40))).toArray());
            assertEquals(truth.cumulativeProbability(0.05), fit.cumulativeProbability(0.05), 0.05);
            assertEquals(truth.inverseCumulativeProbability(0.95), fit.quantile(0.95), 0.25);
        }
    }

    @Test
    public void wholeNumbersGiveASmoothDensityAndNoSpikes() {
        DensityFamily family = settled(DEFAULTS,
            Families.mapped(World.NORMAL.groups(60, 40, 80, 8), x -> Math.rint(2 * x)));
        FittedDensity fit = Fitting.of(family).fit(-2, -1, 0, 0, 1, 2);
        assertClose("between two numbers", fit.density(0), fit.density(0.5), 0.2);
    }

    @Test
    public void groupsFromOneDistributionAllGetThatOne() {
        World world = random -> new NormalDistribution(null, 3, 2);
        assertBelow("loss", 0.01, loss(world, 5, DEFAULTS.train(world.groups(100, 20, 20, 9))));
    }

    @Test
    public void oneGiantGroupDoesNotDecideForAll() {
        List<Group> groups = new ArrayList<>(World.NORMAL.groups(80, 10, 20, 10));
        double without = loss(World.NORMAL, 10, DEFAULTS.train(groups));
        double[] values = Grid.even(-2, 5, 71).points();
        groups.add(new Group(GroupKey.of("giant"), Sample.counted(values,
            Arrays.stream(values).map(x -> Math.rint(1e7 * Math.exp(-(x - 1.5) * (x - 1.5)))).toArray())));
        assertBelow("loss", 1.25 * without, loss(World.NORMAL, 10, settled(DEFAULTS, groups)));
    }

    @Test
    public void blupIsNearlyAsGoodAsMap() {
        for (World world : List.of(World.NORMAL, World.SKEWED)) {
            Fitting fitting = Fitting.of(DEFAULTS.train(world.groups(100, 10, 40, 12)));
            assertBelow("loss", 1.5 * loss(world, 10, fitting::fit),
                loss(world, 10, fitting.withMethod(Method.BLUP)::fit));
        }
    }

    @Test
    public void aLargeNewGroupIsFittedClosely() {
        DensityFamily family = DEFAULTS.train(World.SKEWED.groups(100, 10, 40, 13));
        assertBelow("loss", 0.015, loss(World.SKEWED, 400, family));
    }
}
