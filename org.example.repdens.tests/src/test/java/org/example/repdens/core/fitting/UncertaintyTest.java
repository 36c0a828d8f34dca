package org.example.repdens.core.fitting;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.model.Result;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.training.GivenDensity;
import org.example.repdens.core.training.Training;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameters;

/** Intervals against a known truth, for every way of training. */
@RunWith(Parameterized.class)
public class UncertaintyTest {
    private static final Map<TrainingMethod, DensityFamily> FAMILIES = new EnumMap<>(TrainingMethod.class);
    private static final int TRIALS = 250;
    /** Broad shapes on 0 to 1 that differ in tilt and, less, in bend. */
    private static final DensityFamily TRUTH = Families.given(0, 1,
        List.of(x -> 2 * x, x -> -2 * x, x -> 4 * x * (1 - x), x -> -4 * x * (1 - x)));

    private final DensityFamily family;

    public UncertaintyTest(TrainingMethod method) {
        family = FAMILIES.computeIfAbsent(method, UncertaintyTest::train);
    }

    @Parameters(name = "{0}")
    public static TrainingMethod[] methods() {
        return TrainingMethod.values();
    }

    private static Density nextGroup(Random random) {
        return TRUTH.density(0.6 * random.nextGaussian(), 0.3 * random.nextGaussian());
    }

    private static DensityFamily train(TrainingMethod method) {
        Random random = new Random(1);
        Training training = Training.defaults().withMethod(method).withLower(0).withUpper(1).withGridSize(128);
        List<Density> truths = Stream.generate(() -> nextGroup(random)).limit(50).toList();
        if (method == TrainingMethod.GIVEN) {
            return training.runOnDensities(IntStream.range(0, truths.size())
                .mapToObj(i -> GivenDensity.of(GroupKey.of("g" + i), TRUTH.points(), truths.get(i).densities()))
                .toList(), Monitor.SILENT).family();
        }
        return training.train(truths.stream().map(truth -> random.doubles(300).map(truth::quantile).toArray())
            .toArray(double[][]::new));
    }

    private static int holds(Interval interval, double truth) {
        return interval.lower() <= truth && truth <= interval.upper() ? 1 : 0;
    }

    private void assertCovers(Fitting fitting, int size) {
        Random random = new Random(size);
        double levels = 0;
        double bands = 0;
        double[] others = new double[4];
        for (int trial = 0; trial < TRIALS; trial++) {
            Density truth = nextGroup(random);
            Uncertainty uncertainty = fitting.fit(random.doubles(size).map(truth::quantile).toArray()).uncertainty(0.9);
            levels += holds(uncertainty.quantile(0.5), truth.quantile(0.5))
                + holds(uncertainty.returnLevel(10), truth.returnLevel(10));
            others[0] += holds(uncertainty.mean(), truth.mean());
            others[1] += holds(uncertainty.excess(0.6), truth.excess(0.6));
            others[2] += holds(uncertainty.between(0.1, 0.4), truth.probabilityBetween(0.1, 0.4));
            double[] means = uncertainty.values(new Result.Mean(), 30);
            others[3] += holds(new Interval(means[1], means[28]), truth.mean());
            int point = random.nextInt(family.grid().size());
            bands += holds(uncertainty.band().get(point), truth.density(family.points()[point]));
        }
        assertBetween("coverage of levels", 0.83, 0.96, levels / 2 / TRIALS);
        for (double held : others) {
            assertBetween("coverage of expectations", 0.82, 0.97, held / TRIALS);
        }
        assertBetween("coverage of the band", 0.82, 0.995, bands / TRIALS);
    }

    @Test
    public void ninetyPercentIntervalsCoverAboutThatOften() {
        assertCovers(Fitting.of(family), 10);
        assertCovers(Fitting.of(family), 60);
    }

    @Test
    public void theyAllowForComponentsThatWereLeftOut() {
        assertCovers(Fitting.of(family).withComponents(ComponentRule.fixed(1)), 100);
    }

    @Test
    public void theyCoverForBlupToo() {
        assertCovers(Fitting.of(family).withMethod(Method.BLUP), 20);
    }

    @Test
    public void theyShrinkAsTheGroupGrows() {
        double before = Double.POSITIVE_INFINITY;
        for (int size : new int[] {4, 40, 400, 4000}) {
            Interval interval = Fitting.of(family).withComponents(ComponentRule.ALL).fit(IntStream.range(0, size)
                .mapToDouble(i -> (i + 0.5) / size).toArray()).uncertainty(0.9).quantile(0.5);
            assertBetween("width at " + size, 1e-3, 0.7 * before, interval.upper() - interval.lower());
            before = interval.upper() - interval.lower();
        }
        // No wider than what the sample's own median gives, but for the family's own error.
        assertBelow("width", 1.03 * 1.645 / Math.sqrt(4000), before);
    }
}
