package org.example.repdens.core.covariates;

import static org.example.repdens.core.covariates.Study.number;
import static org.example.repdens.core.covariates.Study.traits;
import static org.example.repdens.core.covariates.Study.without;
import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.covariates.TraitNote.Kind;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.junit.Test;

/** Effects against simulated truth, and on awkward traits. */
public class EffectsTest {
    private static final double Z_90 = 1.6449;

    private final Random random = new Random(2);

    private static Traits river(Random random) {
        return traits("area", Math.exp(5 + 1.6 * random.nextGaussian()), "lakes", 1 - Math.pow(random.nextDouble(), 5),
            "east", 4e5 * random.nextDouble(), "north", 8e5 * random.nextDouble());
    }

    private static double flood(Traits river) {
        double size = Math.log(number(river, "area"));
        return 3 * size + Math.sin(size) + 2 * number(river, "lakes")
            + Math.sin(number(river, "east") / 1e5) * Math.cos(number(river, "north") / 1.5e5);
    }

    private static Study rivers(List<Traits> groups, double[] observations) {
        return Study.of(groups, observations, 0.5, List.of("area", "lakes"), Study.PLACE);
    }

    @Test
    public void curvesAndASurfaceAreRecoveredWithHonestVariances() {
        int covered = 0;
        for (int study = 0; study < 10; study++) {
            List<Traits> groups = Study.draw(400, random, EffectsTest::river);
            Study fitted = rivers(groups, Study.observe(groups, EffectsTest::flood, 0.5, random));
            List<Traits> fresh = Study.draw(200, random, EffectsTest::river);
            assertBelow("error", 0.3, fitted.rootMeanSquareError(fresh, EffectsTest::flood));
            covered += (int) fresh.stream()
                .filter(g -> Math.abs(fitted.predict(g) - flood(g)) < Z_90 * Math.sqrt(fitted.variance(g))).count();
            assertEquals(fitted.regression().effect(7), fitted.effects().at(groups.get(7)).mean(0), 1e-9);
            assertEquals(fitted.regression().variance(7), fitted.effects().at(groups.get(7)).variance(0), 1e-9);
        }
        assertBetween("coverage", 0.85, 0.95, covered / 2000.0);
    }

    @Test
    public void neitherUnitsNorTheOrderOfTheGroupsMatter() {
        // A regular grid has the most ties for rounding to break.
        List<Traits> groups = IntStream.range(0, 300).mapToObj(i -> traits("area", number(river(random), "area"),
            "lakes", i % 7 / 6.0, "east", i % 15 * 3e4, "north", i / 15 * 3e4)).toList();
        double[] y = Study.observe(groups, EffectsTest::flood, 0.5, random);
        UnaryOperator<Traits> converted = g -> traits("area", number(g, "area") / 2.59e9, "lakes",
            32 + 1.8 * number(g, "lakes"), "east", number(g, "east") / 1609 - 7, "north", number(g, "north") / 1609);

        Study plain = rivers(groups, y);
        Study other = rivers(IntStream.range(0, 300).mapToObj(i -> converted.apply(groups.get(299 - i))).toList(),
            IntStream.range(0, 300).mapToDouble(i -> y[299 - i]).toArray());

        for (Traits fresh : Study.draw(20, random, EffectsTest::river)) {
            assertEquals(plain.predict(fresh), other.predict(converted.apply(fresh)), 1e-6);
            assertEquals(plain.variance(fresh), other.variance(converted.apply(fresh)), 1e-6);
        }
    }

    @Test
    public void uselessCovariatesCostAFewParameters() {
        String[] names = IntStream.range(0, Design.MAX_COVARIATES).mapToObj(j -> "x" + j).toArray(String[]::new);
        Function<Random, Traits> law = r -> new Traits(
            Arrays.stream(names).collect(Collectors.toMap(name -> name, name -> r.nextGaussian())), Map.of());
        List<Traits> groups = Study.draw(400, random, law);

        Study study = Study.of(groups, Study.observe(groups, g -> 0, 1, random), 1, names);

        // Least squares on the lines alone would lose 30 parts in 400.
        assertBelow("squared error", 12.0 / 400,
            Math.pow(study.rootMeanSquareError(Study.draw(300, random, law), g -> 0), 2));
    }

    /** Both have a variance of one and a correlation of 0.96. */
    private static Traits twins(Random random) {
        double a = random.nextGaussian();
        return traits("a", a, "b", 0.96 * a + 0.28 * random.nextGaussian());
    }

    private static double difference(Traits twins) {
        return 10 * (number(twins, "a") - number(twins, "b"));
    }

    @Test
    public void aMissingCovariateIsGuessedFromItsTwinAndAddsWhatIsLeft() {
        List<Traits> groups = Study.draw(4000, random, EffectsTest::twins);
        Study study = Study.of(groups, Study.observe(groups, EffectsTest::difference, 1, random), 1, "a", "b");

        assertTwins(study);
        assertEquals(List.of(new TraitNote("b", Kind.MISSING)), study.effects().at(traits("a", 1)).notes());
        assertEquals(0, study.effects().at(Traits.NONE).mean(0), 0);
        assertEquals(study.regression().variation(), study.effects().at(Traits.NONE).variance(0), 1e-12);
        assertArrayEquals(new double[] {4.0 / 9, 4.0 / 9}, study.effects().shares(0, 1), 0.02);
    }

    @Test
    public void covariatesThatAreMissingInTrainingBiasNothing() {
        List<Traits> whole = Study.draw(4000, random, EffectsTest::twins);
        List<Traits> groups = whole.stream().map(g -> number(g, "a") > 0 && random.nextBoolean() ? without(g, "b") : g)
            .toList();
        Study study = Study.of(groups, Study.observe(whole, EffectsTest::difference, 1, random), 1, "a", "b");

        assertTwins(study);
        assertBelow("error", 0.08, study.rootMeanSquareError(whole, EffectsTest::difference));
        // Their own observations tell what was missing, so their residuals are like the others'.
        double squares = IntStream.range(0, 4000).filter(i -> groups.get(i).numbers().size() == 1)
            .mapToDouble(i -> study.regression().variance(i) + Math.pow(
                study.observations()[i] - study.regression().intercept() - study.regression().effect(i), 2))
            .average().orElseThrow();
        assertClose("residual variance", 1, squares, 0.02);
    }

    private static void assertTwins(Study study) {
        assertEquals(10 * 0.04 * 2, study.predict(traits("a", 2)), 0.25);
        assertClose("one missing", 100 * 0.28 * 0.28, study.variance(traits("a", 2)), 0.06);
        assertClose("both missing", 100 * 2 * 0.04, study.variance(Traits.NONE), 0.06);
    }

    @Test
    public void aMissingCovariateMovesTheResponsesTogether() {
        List<Traits> groups = Study.draw(200, random, EffectsTest::twins);
        double[] a = Study.observe(groups, g -> number(g, "a"), 0, random);
        Study first = Study.of(groups, a, 0.001, "a");
        Study second = Study.of(groups, Arrays.stream(a).map(x -> -3 * x).toArray(), 0.001, "a");

        Shift shift = Effects.of(first.design(), List.of(first.regression(), second.regression())).at(Traits.NONE);

        assertClose("covariance", -3 * StatUtils.populationVariance(a), shift.covariance(0, 1), 1e-6);
    }

    @Test
    public void anUnseenOrMissingCategoryHasTheVarianceOfTheOthers() {
        for (int categories : new int[] {20, 400}) {
            List<Traits> groups = IntStream.range(0, 2000).mapToObj(i -> traits("kind", "" + i % categories)).toList();
            Study study = Study.of(groups, IntStream.range(0, 2000).mapToDouble(i -> i % 2 * 6).toArray(), 0.1, "kind");

            assertEquals(List.of(new TraitNote("kind", Kind.UNSEEN)), study.effects().at(traits("kind", "z")).notes());
            assertEquals(3, study.predict(traits("kind", "z")), 1e-6);
            assertClose("unseen", 9.0 * (categories + 1) / (categories - 1), study.variance(traits("kind", "z")), 0.01);
            assertClose("missing", 9, study.variance(Traits.NONE), 0.001);
            assertEquals("given as a number", 6, study.predict(traits("kind", 7)), 0.01);
        }
    }

    @Test
    public void farBeyondTrainingTheEffectLevelsOffAndItsVarianceGrows() {
        List<Traits> groups = Study.draw(300, random, r -> traits("x", 10 * r.nextDouble()));
        Study study = Study.of(groups, Study.observe(groups, g -> number(g, "x"), 0.3, random), 0.3, "x");

        assertEquals(List.of(), study.effects().at(traits("x", 10.5)).notes());
        assertEquals(10.5, study.predict(traits("x", 10.5)), 0.15);
        double last = 0;
        for (double x : new double[] {13, 16, 20, 40}) {
            Traits far = traits("x", x);
            assertEquals(List.of(new TraitNote("x", Kind.EXTRAPOLATED)), study.effects().at(far).notes());
            assertBetween("estimate", 11, 13.2, study.predict(far));
            assertBelow("the line, if it went on", Z_90 * Math.sqrt(study.variance(far)), x - study.predict(far));
            assertBelow("variance", study.variance(far), last);
            last = study.variance(far);
        }
        assertBetween("the farthest", last, 2000, study.variance(traits("x", -Double.MAX_VALUE)));
        assertRefused(() -> study.predict(traits("x", "n/a")), "\"x\"", "number", "n/a");
    }

    @Test
    public void aPlaceBetweenTwoRegionsIsFlagged() {
        List<Traits> groups = Study.draw(200, random,
            r -> traits("east", r.nextDouble() + 20 * r.nextInt(2), "north", r.nextDouble()));
        Study study = Study.of(groups, Study.observe(groups, g -> number(g, "east") > 10 ? 1 : -1, 0.3, random), 0.3,
            List.of(), Study.PLACE);
        Traits between = traits("east", 10.5, "north", 0.5);

        assertEquals(List.of(new TraitNote("east, north", Kind.EXTRAPOLATED)), study.effects().at(between).notes());
        assertBelow("variance", study.variance(between) / 10, study.variance(groups.get(0)));
        assertTrue(groups.stream().allMatch(g -> study.effects().at(g).notes().isEmpty()));
        assertEquals(200, study.effects().places().size());
    }

    @Test
    public void aTrainingGroupsValuesCountOnce() {
        double[] truths = random.doubles(1000, -5, 5).toArray();
        ToDoubleFunction<Traits> truth = g -> truths[Integer.parseInt(g.texts().get("diagnosis"))];
        List<Traits> groups = IntStream.range(0, 2000)
            .mapToObj(i -> traits("diagnosis", "" + i / 2, "sex", i % 2 == 0 ? "f" : "m")).toList();
        double[] y = Study.observe(groups, truth, 1, random);
        List<Sample> samples = Arrays.stream(y).mapToObj(Sample::of).toList();
        for (String[] covariates : List.of(new String[] {"diagnosis", "sex"}, new String[] {"diagnosis"})) {
            Study study = Study.of(groups, y, 1, covariates);
            Effects effects = Effects.of(study.design(), List.of(study.regression()), samples);
            double squares = 0;
            for (int i = 0; i < y.length; i++) {
                Shift prior = effects.at(groups.get(i), samples.get(i));
                double variance = 1 / (1 + 1 / prior.variance(0));
                double mean = variance * (y[i] + (study.regression().intercept() + prior.mean(0)) / prior.variance(0));
                assertEquals(study.predict(groups.get(i)), mean, 0.01);
                squares += Math.pow(mean - truth.applyAsDouble(groups.get(i)), 2) / variance / y.length;
            }
            assertClose("error over its claim", 1, squares, 0.1);
            double before = effects.at(groups.get(0), samples.get(0)).mean(0);
            for (double change = 1e-9; change < 3; change += 0.01) {
                double now = effects.at(groups.get(0), Sample.of(y[0] + change)).mean(0);
                assertEquals("after a change of " + change, before, now, change < 0.01 ? 1e-6 : 0.05);
                before = now;
            }
            assertEquals(study.effects().at(groups.get(0)).mean(0), effects.at(groups.get(0), Sample.of()).mean(0), 0);
        }
    }
}
