package org.example.repdens.core.check;

import static org.example.repdens.core.check.Worlds.evenNormal;
import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.testing.Families;
import org.junit.Test;

/** Samples held against the standard normal law. */
public class GroupCheckTest {
    private static final Density STANDARD = Families.shiftedNormals().density();

    private static Optional<String> misfit(Sample sample) {
        return new GroupCheck(sample, STANDARD).misfit();
    }

    private static Sample recorded(double[] values, DoubleFunction<Observation> recording) {
        return Sample.from(Arrays.stream(values).mapToObj(recording).toList());
    }

    @Test
    public void samplesOfTheLawItselfAreSeldomFaulted() {
        Random random = new Random(1);
        for (int size : new int[] {1, 3, 10, 100, 1000}) {
            assertBelow("of 1,000 samples of " + size, 20, IntStream.range(0, 1000).filter(i ->
                misfit(Sample.of(DoubleStream.generate(random::nextGaussian).limit(size).toArray())).isPresent())
                .count());
        }
    }

    @Test
    public void aPileIsNamedWithBothShares() {
        assertEquals(Optional.of("50% below 0; the group has 0%"),
            misfit(Sample.of(evenNormal(200, 0, 1)).map(x -> Math.max(0, x))));
    }

    @Test
    public void aMisfitMustBeBeyondChanceAndMatter() {
        assertEquals(Optional.empty(), misfit(Sample.of(evenNormal(20, 0.3, 1))));
        assertTrue(misfit(Sample.of(evenNormal(1000, 0.3, 1))).isPresent());
        // Two points in the middle, which are forty standard errors.
        assertEquals(Optional.empty(), misfit(recorded(evenNormal(1000, 0.05, 1),
            x -> Observation.of(x).withCount(1000))));
    }

    @Test
    public void oneStrayValueIsNoMisfitButSeveralAre() {
        assertEquals(Optional.empty(), misfit(Sample.of(-1.2, -0.7, -0.3, 0, 0.3, 0.7, 1.2, 9)));
        assertMentions(misfit(Sample.of(-1.2, -0.7, -0.3, 0, 0.3, 0.7, 1.2, 8, 9, 9.5)).orElseThrow(),
            "0% at or above");
    }

    @Test
    public void roundingIsAllowedForExceptInAChanceThatIsReported() {
        GroupCheck check = new GroupCheck(Sample.of(evenNormal(2000, 0, 1)).map(Math::rint), STANDARD);
        assertEquals(Optional.empty(), check.misfit());
        assertEquals(Optional.empty(), check.misfitAbove(0.5));
        // 1 − Φ(1) against 1 − Φ(1.5).
        assertEquals(Optional.of("16% above 1; the group has 6.7%"), check.misfitAbove(1));
        assertTrue(misfit(Sample.of(evenNormal(2000, 0.5, 1)).map(Math::rint)).isPresent());
    }

    @Test
    public void aValueThatADatabaseRoundedIsAtItsThreshold() {
        Sample sample = Sample.counted(new double[] {-1, 3 * 0.1, 1}, new double[] {300, 318, 382});
        assertEquals(Optional.empty(), new GroupCheck(sample, STANDARD).misfitAbove(0.3));
    }

    @Test
    public void censoredValuesCountOnTheirSide() {
        DoubleFunction<Observation> limited = x -> x < -0.5 ? Observation.below(-0.5)
            : x > 0.5 ? Observation.above(0.5) : Observation.of(x);
        assertEquals(Optional.empty(), misfit(recorded(evenNormal(1000, 0, 1), limited)));
        assertTrue(misfit(recorded(evenNormal(1000, 0, 2), limited)).isPresent());
        assertEquals(Optional.of("84% at or below 1; the group has 0%"),
            misfit(Sample.from(List.of(Observation.above(1).withCount(30)))));

        Random random = new Random(2);
        assertEquals(Optional.empty(), misfit(recorded(evenNormal(3000, 0, 1), x -> {
            double end = random.nextGaussian();
            return x > end ? Observation.above(end) : Observation.of(x);
        })));
    }

    @Test
    public void surveyWeightsSetTheSharesButNotTheEvidence() {
        // Drawn around 0.5, and weighted back to zero by the ratio of the densities.
        double[] values = evenNormal(2000, 0.5, 1);
        assertTrue(misfit(Sample.of(values)).isPresent());
        assertEquals(Optional.empty(), misfit(recorded(values, x -> Observation.of(x).withWeight(Math.exp(-x / 2)))));
        assertEquals(Optional.empty(),
            misfit(recorded(evenNormal(10, 0.5, 1), x -> Observation.of(x).withWeight(1e6))));
    }

    @Test
    public void aMeanThatAFarLumpCarriesOffIsAbsurd() {
        // A hundredth of the mass lies at 900, and the rest near 1.
        Density lumpy = Families.given(0, 1000, List.of(x -> lump(x, 0.009), x -> lump(x, 0.011))).density();
        Absurdity absurdity = new Absurdity(Sample.of(0.3, 0.5, 0.8), lumpy);
        assertMentions(absurdity.ofMoments(lumpy.mean(), lumpy.standardDeviation()).orElseThrow(), "mean", "far");
        assertEquals(Optional.empty(), new Absurdity(Sample.of(0.3, 0.5, 900), lumpy)
            .ofMoments(lumpy.mean(), lumpy.standardDeviation()));

        // A timeout that other groups have shown.
        DensityFamily family = lumpy.family();
        Density learnt = family.checked(family.provenance(),
            new FamilyCheck(true, 2, 920, Span.OPEN, Span.OPEN, List.of(), List.of())).density();
        assertEquals(Optional.empty(), new Absurdity(Sample.of(0.3, 0.5, 0.8), learnt)
            .ofMoments(learnt.mean(), learnt.standardDeviation()));
        assertTrue(new Absurdity(Sample.of(evenNormal(30, 0.5, 0.1)), learnt)
            .ofMoments(learnt.mean(), learnt.standardDeviation()).isPresent());
    }

    private static double lump(double x, double share) {
        return Math.log(Math.exp(-x) + share / 25 * Math.exp(-Math.pow((x - 900) / 10, 2) / 2) + 1e-30);
    }

    @Test
    public void thePullOfTheOthersIsNotAbsurdUnlessTheValuesBelieIt() {
        Density shifted = Families.given(-10, 10, List.of(x -> x * (2 - x / 2), x -> x * (4 - x / 2))).density();
        double mean = shifted.mean();
        assertEquals(3, mean, 0.01);
        assertEquals(Optional.empty(), new Absurdity(Sample.of(1), shifted).ofMoments(mean, 1));
        assertTrue(new Absurdity(Sample.of(0.5, 0.7, 1), shifted).ofMoments(mean, 1).isPresent());
    }

    @Test
    public void nothingLiesFarBeyondAllThatTrainingAndTheGroupHaveSeen() {
        Absurdity absurdity = new Absurdity(Sample.of(-1, 1), STANDARD);
        assertMentions(absurdity.ofMoments(0, 3e24).orElseThrow(), "sd", "3E+24");
        assertTrue(absurdity.isAbsurdQuantile(0.9, 500));
        assertFalse(absurdity.isAbsurdQuantile(0.9, 5));
        assertFalse(absurdity.isAbsurdQuantile(0.9999, 500));
    }
}
