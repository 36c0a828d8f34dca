package org.example.repdens.core.observation;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.steps.compact.CompactDistribution;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Tables whose values pile up, trained with no settings, against the laws that they were drawn from. */
public class PiledTablesTest {
    private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);
    private static final int[] SIZES = {3, 8, 20, 8, 120};
    private static final int GROUPS = 50;

    private final Random random = new Random(11);
    private final double[] levels = DoubleStream.generate(random::nextGaussian).limit(GROUPS).toArray();
    private List<Group> groups;
    private DensityFamily family;
    private List<FittedDensity> fits;

    /** Each value is made from its group's standard normal level. */
    private void fit(DoubleUnaryOperator value) {
        groups = IntStream.range(0, GROUPS).mapToObj(i -> Group.of("g" + i, DoubleStream
            .generate(() -> value.applyAsDouble(levels[i])).limit(SIZES[i % SIZES.length]).toArray())).toList();
        family = Training.defaults().train(groups);
        fits = groups.stream().map(Group::sample).map(Fitting.of(family).newFitter()::fit).toList();
        assertTrue(family.check().orElseThrow().sentence(), family.check().orElseThrow().passed());
        fits.subList(0, SIZES.length).forEach(PiledTablesTest::assertExpectations);
    }

    /** Those of the estimate and of some members, against the averages over their quantiles. */
    private static void assertExpectations(FittedDensity fit) {
        double high = fit.quantile(0.7);
        for (double level : new double[] {fit.quantile(0.2), high, high + 0.3}) {
            assertExcess(fit.distribution().recorded(), level, fit.excess(level), 0.06);
            for (Recorded member : fit.uncertainty(0.9).members(3)) {
                assertExcess(member, level, member.excess(level), 0.015);
                double far = member.quantile(-20) - 1;
                assertEquals(member.excess(far) + far, member.mean(), 1e-9 * Math.abs(far));
                assertExcess(member, far, member.mean() - far, 0.01);
                assertEquals(member.above(level) - member.above(high + 1), member.between(level, high + 1), 1e-12);
            }
        }
    }

    /** The tolerance is a share of the excess's standard deviation. */
    private static void assertExcess(Recorded recorded, double level, double actual, double tolerance) {
        int count = 2000;
        double[] amounts = IntStream.range(0, count).mapToDouble(i -> Math.max(0,
            recorded.quantile(Odds.logOdds((i + 0.5) / count)) - level)).toArray();
        assertEquals("above " + level, StatUtils.mean(amounts), actual,
            tolerance * Math.sqrt(StatUtils.variance(amounts)) + 1e-4 * Math.abs(level));
    }

    /** The intervals for the chance above a value hold it in about nine groups of ten, and the estimates are near. */
    private void assertChances(double threshold, DoubleUnaryOperator truth) {
        int held = 0;
        double error = 0;
        for (int i = 0; i < GROUPS; i++) {
            Interval interval = fits.get(i).uncertainty(0.9).survivalProbability(threshold);
            double expected = truth.applyAsDouble(levels[i]);
            held += interval.lower() - 1e-3 <= expected && expected <= interval.upper() + 1e-3 ? 1 : 0;
            error += (fits.get(i).survivalProbability(threshold) - expected) / GROUPS;
        }
        assertBetween("held", 0.77 * GROUPS, GROUPS + 1, held);
        assertEquals("bias", 0, error, 0.04);
    }

    @Test
    public void anUnevenList() {
        double[] sizes = {1, 2, 6, 24, 100};
        fit(level -> sizes[(int) Math.max(0, Math.min(4, Math.rint(2 + level + random.nextGaussian())))]);
        assertChances(6, level -> STANDARD.cumulativeProbability(level - 0.5));
        for (FittedDensity fit : fits) {
            assertEquals(1, DoubleStream.of(sizes).map(fit::probability).sum(), 1e-9);
            assertEquals(DoubleStream.of(sizes).map(size -> size * fit.probability(size)).sum(), fit.mean(), 0.05);
            assertTrue(Arrays.binarySearch(sizes, fit.uncertainty(0.9).quantile(0.7).upper()) >= 0);
        }
    }

    @Test
    public void aFloorAndACap() {
        fit(level -> Math.max(0.5, Math.min(3, Math.rint(100 * Math.exp(0.6 * level + random.nextGaussian())) / 100)));
        assertArrayEquals(new double[] {0.5, 3}, new double[] {family.lowestPossible(), family.highestPossible()}, 0);
        assertChances(0.5, level -> STANDARD.cumulativeProbability(0.6 * level - Math.log(0.505)));
        assertChances(2.99, level -> STANDARD.cumulativeProbability(0.6 * level - Math.log(2.995)));
    }

    /** The warnings advise a bound where values end sharply, so one at a cap must do no harm. */
    @Test
    public void aBoundAtACapChangesNothing() {
        fit(level -> Math.min(50_000, 30_000 * Math.exp(0.5 * level + 0.5 * random.nextGaussian())));
        Fitting bounded = Fitting.of(Training.defaults().withUpper(50_000).train(groups));
        for (int i = 0; i < GROUPS; i++) {
            assertEquals(fits.get(i).mean(), bounded.fit(groups.get(i).sample()).mean(), 500);
        }
    }

    @Test
    public void valuesThatAreOnlyCutOffAtTheBoundsHaveNoPilesThere() {
        List<Group> ages = IntStream.range(0, 20)
            .mapToObj(i -> Group.of("g" + i, random.ints(200, 18, 66).asDoubleStream().toArray())).toList();
        DensityFamily adults = Training.defaults().withLower(18).withUpper(65).train(ages);
        assertEquals(0, adults.recording().cells().values().length);
        assertEquals(1 / 48.0, Fitting.of(adults).fit(30, 50).density(63), 0.004);
    }

    @Test
    public void ofManyLargeGroupsOnlySomeArePooledButTheEndsStay() {
        List<Sample> samples = Stream.generate(() -> Sample.of(random.doubles(1000).toArray())).limit(1000).toList();
        Sample all = Pooled.of(samples).all();
        assertBetween("values", 100_000, 260_000, all.distinct());
        assertEquals(samples.stream().mapToDouble(Sample::min).min().orElseThrow(), all.min(), 0);
        assertEquals(samples.stream().mapToDouble(Sample::max).max().orElseThrow(), all.max(), 0);
    }

    @Test
    public void timeoutsHaveAChanceThatIsFreeOfTheLevel() {
        fit(level -> random.nextDouble() < 0.1 ? 60_000 : 200 * Math.exp(0.5 * level + 0.3 * random.nextGaussian()));
        assertEquals(OptionalDouble.of(60_000), family.recording().pile());
        assertChances(59_999, level -> 0.1);
    }

    @Test
    public void aHeapAmongSmoothValues() {
        fit(level -> random.nextDouble() < 0.2 ? 9.99 : 10 + 0.3 * level + 3 * random.nextGaussian());
        assertEquals(0.2, fits.stream().mapToDouble(fit -> fit.probability(9.99)).average().orElseThrow(), 0.03);
    }

    /** As with repairs that cost a minimum, or one of a few tariffs just above it, or anything. */
    @Test
    public void slightHeapsSideBySideAboveAFloor() {
        double[] tariffs = {180, 181, 184, 186, 190, 195, 197, 199};
        fit(level -> {
            double cost = 300 * Math.exp(0.2 * level + random.nextGaussian());
            return cost < 110 ? 100 : cost < 200 && random.nextDouble() < 0.9 ? tariffs[random.nextInt(tariffs.length)]
                : Math.rint(100 * cost) / 100;
        });
        for (double cut : new double[] {100, 179, 185, 199.5}) {
            double gap = IntStream.range(0, GROUPS).mapToDouble(i -> groups.get(i).sample().within(0, cut).weight()
                - fits.get(i).sampleSize() * fits.get(i).cumulativeProbability(cut)).sum();
            assertEquals("up to " + cut, 0, gap / fits.stream().mapToLong(FittedDensity::sampleSize).sum(), 0.012);
        }
    }

    @Test
    public void slightHeapsFarApartLeaveTheCurveWhole() {
        List<Sample> samples = Stream.generate(() -> Sample.of(random.doubles(200)
            .map(value -> random.nextDouble() < 0.1 ? Math.rint(10 * value) / 10 : value).toArray())).limit(50)
            .toList();
        assertEquals(List.of(), Arrays.stream(Recordings.find(samples, samples, -1, 2).cells().values())
            .filter(value -> value > 0.1 && value < 1).boxed().toList());
    }

    @Test
    public void logarithmsOfRoundedValuesAreNoHeaps() {
        List<Sample> samples = Stream.generate(() -> Sample.of(random.doubles(50)
            .map(lot -> lot < 0.6 ? 20 : 1)
            .map(step -> Math.log(step * Math.rint(random.nextGaussian(2000, 250) / step)))
            .toArray())).limit(50).toList();
        assertEquals(0, Recordings.find(samples, samples, 1, 9).cells().values().length);
    }

    @Test
    public void eachGroupsListPrice() {
        fit(level -> Math.exp(level) * (random.nextDouble() < 0.6 ? 1 : 1 + 0.2 * random.nextGaussian()));
        for (int i = 0; i < GROUPS; i++) {
            Sample sample = groups.get(i).sample();
            double price = Math.exp(levels[i]);
            double share = sample.within(price, price).weight() / sample.size();
            assertEquals(share, fits.get(i).probability(price), 1.2 / Math.sqrt(sample.size()) - 0.08);
            assertEquals("another group's", 0, fits.get(i).probability(Math.exp(levels[(i + 1) % GROUPS])), 0);
        }
        FittedDensity large = fits.get(SIZES.length - 1);
        double price = Math.exp(levels[SIZES.length - 1]);
        assertEquals(new Interval(price, price), large.uncertainty(0.9).quantile(0.5));
        assertEquals(large.probability(price), CompactDistribution.of(large).probability(price), 1e-12);
    }

    @Test
    public void tiesByChanceAreNoPiles() {
        fit(level -> Math.rint(200 + 20 * level + 10 * random.nextGaussian()));
        assertBelow("groups with a pile", 3, fits.stream()
            .filter(fit -> fit.distribution().recorded().piles().values().length > 0).count());
    }

    @Test
    public void gainsAndLossesOfAllSizes() {
        fit(level -> Math.sinh(3 * level + 0.4 * random.nextGaussian()));
        assertBetween("knee", 0.4, 2.5, family.population().orElseThrow().law().frame().transform().knee());
        assertChances(-10, level -> STANDARD.cumulativeProbability((3 * level + Math.log(10 + Math.sqrt(101))) / 0.4));
    }

    @Test
    public void clustersOfLevelsAreLearnt() {
        fit(level -> (level > 0.8 ? 150 : 100) + 5 * random.nextGaussian());
        FittedDensity unseen = Fitting.of(family).fit();
        assertEquals(Arrays.stream(levels).filter(level -> level > 0.8).count() / (double) GROUPS,
            unseen.survivalProbability(125), 0.03);
        assertBelow("between the clusters", 0.03, unseen.survivalProbability(118) - unseen.survivalProbability(132));
        assertEquals(150, Fitting.of(family).fit(160).quantile(0.5), 5);
    }
}
