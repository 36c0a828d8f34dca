package org.example.repdens.core.model;

import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.observation.Reading;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.observation.Steps;
import org.example.repdens.core.testing.Laws;
import org.junit.Test;

/** Each part of what is unknown reaches the intervals. The laws are normal, and made by hand. */
public class IntervalsTest {
    private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);
    private static final double Z = STANDARD.inverseCumulativeProbability(0.95);
    private static final double[][] NO_ERROR = new double[Splines.COEFFICIENTS][Splines.COEFFICIENTS];
    /** All groups are standard normal. */
    private static final Law KNOWN = Laws.normal(1e-8);

    /** A standard lognormal law beside zeros, whose log odds are standard normal. */
    private static Uncertainty besideZeros() {
        double[] onPile = new double[Splines.COEFFICIENTS];
        onPile[Splines.SIZE] = 1;
        Frame frame = new Frame(Recording.within(0, Laws.OPEN).withPile(0), Transform.LOG, 0, 1, 1, 1, 1);
        return Fitting.of(Laws.family(new Law(frame, Laws.SPLINES, Laws.member(u -> -u * u / 2, 0),
            new double[][] {onPile}, Matrices.diagonal(new double[] {1e-8, 1})))).fit().uncertainty(0.9);
    }

    private static void assertLimits(DoubleUnaryOperator atScore, Interval interval) {
        double lower = atScore.applyAsDouble(-Z);
        double upper = atScore.applyAsDouble(Z);
        assertArrayEquals(new double[] {lower, upper}, new double[] {interval.lower(), interval.upper()},
            0.02 * (upper - lower));
    }

    /** A normal law cut off far beyond its level leaves an exponential tail, whose rate is the family's. */
    @Test
    public void aMemberWhoseLevelLiesFarBeyondABoundHasItsTailsQuantiles() {
        Law law = Laws.skewed(Laws.frame(2, 0, Laws.OPEN));
        Draw member = law.weighted(new double[] {-500, 0, 0});
        Doubt doubt = new Doubt(law.splines(), new double[Splines.COEFFICIENTS][Splines.COEFFICIENTS], -100, 100);
        assertEquals(Math.log(2) / Laws.SPLINES.upper().rate(),
            new Doubted(member, doubt.at(law, member, 0), 0).quantile(0), 1e-6);
    }

    @Test
    public void theChanceOfAZeroReachesQuantilesAndChances() {
        assertLimits(score -> Math.exp(STANDARD.inverseCumulativeProbability(1 - 0.1 / Odds.probability(score))),
            besideZeros().quantile(0.9));
        assertLimits(score -> Odds.probability(score) / 2, besideZeros().survivalProbability(1));
    }

    @Test
    public void theChanceOfAZeroReachesTheBand() {
        assertLimits(score -> Odds.probability(score) * STANDARD.density(0), besideZeros().density(1));
        assertLimits(Odds::probability, besideZeros().density(0));
    }

    /** Beyond the outermost 1%, the further log odds are known to 15%. */
    @Test
    public void bothFarTailsAreUnsureEvenInAFamilyThatIsKnown() {
        Uncertainty uncertainty = Fitting.of(Laws.family(KNOWN)).fit().uncertainty(0.9);
        double start = Odds.logOdds(0.99);
        DoubleUnaryOperator upper = score -> STANDARD.inverseCumulativeProbability(
            Odds.probability(start + (Odds.logOdds(0.9999) - start) / (1 - 0.15 * score)));
        assertLimits(upper, uncertainty.quantile(0.9999));
        assertLimits(score -> -upper.applyAsDouble(-score), uncertainty.quantile(0.0001));
    }

    @Test
    public void pastTheLastUncensoredValueTheDoubtIsTwiceThat() {
        Uncertainty uncertainty = Fitting.of(Laws.family(KNOWN, new Doubt(Laws.SPLINES, NO_ERROR, -Doubt.SHARED, -3)))
            .fit().uncertainty(0.9);
        assertLimits(score -> STANDARD.inverseCumulativeProbability(Odds.probability(-3 + 3 / (1 - 0.3 * score))),
            uncertainty.quantile(0.5));
    }

    /** The level of such a family is all but known, so the likelihood is the chance itself. */
    @Test
    public void aCoarseLimitLeavesOutItsOwnStep() {
        Frame frame = new Frame(Recording.PLAIN.with(new Steps(1, 0, Steps.Use.COARSE)), Transform.LINEAR, 0, 1, 1, 1,
            1);
        Solver solver = new Solver(new Law(frame, Laws.SPLINES, KNOWN.centre(), new double[0][], new double[][] {{1}}));
        Sample above = Sample.of().withCensored(Sample.of(), Sample.of(1));
        Sample below = Sample.of().withCensored(Sample.of(1), Sample.of());
        assertEquals(Math.log(STANDARD.cumulativeProbability(-1.5)),
            solver.logLikelihood(Observed.of(above, frame, 10), new double[1]), 2e-3);
        assertEquals(Math.log(STANDARD.cumulativeProbability(0.5)),
            solver.logLikelihood(Observed.of(below, frame, 10), new double[1]), 2e-3);
    }

    @Test
    public void aRowsShiftAndStretchMoveItsValueOrRange() {
        Observed observed = Observed.of(List.of(new Reading(4, 4, 1, 3, 2), new Reading(1, 3, 2, -1, 4)), KNOWN.frame(),
            10);
        assertEquals(Math.log(STANDARD.density(0.5) / 2) + 2 * Math.log(STANDARD.probability(0.5, 1)),
            new Solver(KNOWN).logLikelihood(observed, new double[1]), 3e-3);
    }

    /** A pile of half of 200 values: the chance above the median has the binomial noise of the pile's share. */
    @Test
    public void anOwnPilesShareIsUnsure() {
        double[] values = IntStream.range(0, 200)
            .mapToDouble(i -> i < 100 ? -1 : STANDARD.inverseCumulativeProbability((i - 99.5) / 100)).toArray();
        Interval interval = Fitting.of(Laws.family(KNOWN)).fit(values).uncertainty(0.9).survivalProbability(0);
        assertClose("width", Z * Math.sqrt(0.25 / 200), interval.upper() - interval.lower(), 0.08);
    }

    @Test
    public void aSmallChangeInTheValuesIsASmallChangeInTheLimits() {
        Fitting fitting = Fitting.of(Laws.family(Laws.skewed(Laws.frame(2, -Laws.OPEN, Laws.OPEN))));
        Interval before = null;
        for (double moved = 0; moved < 1; moved += 0.01) {
            Interval now = fitting.fit(-0.5, 0.2, 0.3, 0.9, 1 + moved).uncertainty(0.9).quantile(0.9);
            assertEquals(before == null ? now.upper() : before.upper(), now.upper(),
                0.03 * (now.upper() - now.lower()));
            before = now;
        }
    }
}
