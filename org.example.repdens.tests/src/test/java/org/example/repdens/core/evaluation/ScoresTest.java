package org.example.repdens.core.evaluation;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

import org.example.repdens.core.evaluation.Comparison.Entry;
import org.junit.Test;

public class ScoresTest {
    private static final double[] RIGHT_RATES = {0.1, 0.01};
    private static final String RATES = " Its 10% and 1% levels were passed by 10% and 1% of the values.";

    private static Scores scores(long... sizes) {
        return new Scores(sizes, LongStream.of(sizes).map(size -> 1000).toArray());
    }

    private static List<Result> results(double... crossEntropies) {
        return results(RIGHT_RATES, 1, crossEntropies);
    }

    /** The quantile score at 1% is given, and that at 10% is one. */
    private static List<Result> results(double[] passed, double score, double... crossEntropies) {
        return DoubleStream.of(crossEntropies).mapToObj(loss -> new Result(loss, passed, new double[] {1, score}))
            .toList();
    }

    private static double[] figures(Entry entry) {
        return new double[] {entry.groups(), entry.nonFinite(), entry.mean(), entry.sd(), entry.sensitivity(),
            entry.excess(), entry.excessError()};
    }

    @Test
    public void summarisesByTheBandsOfThePaper() {
        Scores scores = scores(6, 10, 10, 11, 35, 76);
        scores.put(Estimator.MAP, results(1, 2, 3, 4, 5, 6));
        scores.put(Estimator.KDE, results(2, Double.POSITIVE_INFINITY, 6, 5, Double.NaN, 7));
        for (int fold = 0; fold < 5; fold++) {
            scores.addFold(Estimator.MAP, results(1 + 0.3 * fold, 2, 3, 4, 5, 6));
        }
        Comparison comparison = scores.compare();
        assertEquals(List.of(SizeBand.UP_TO_10, SizeBand.UP_TO_35, SizeBand.OVER_75, SizeBand.ALL), comparison.bands());
        assertArrayEquals(new double[] {3, 0, 2, 1, 0.4, 0, 0},
            figures(comparison.entry(SizeBand.UP_TO_10, Estimator.MAP).orElseThrow()), 1e-12);
        assertArrayEquals(new double[] {3, 1, 4, Math.sqrt(8), Double.NaN, 2, 1},
            figures(comparison.entry(SizeBand.UP_TO_10, Estimator.KDE).orElseThrow()), 1e-12);
        assertArrayEquals(new double[] {2, 1, 5, Double.NaN, Double.NaN, 1, Double.NaN},
            figures(comparison.entry(SizeBand.UP_TO_35, Estimator.KDE).orElseThrow()), 1e-12);
        assertEquals(comparison, ComparisonFormat.parse(ComparisonFormat.texts(comparison)));
    }

    @Test
    public void failingOnTheHardGroupsDoesNotWin() {
        Scores scores = scores(10, 10, 10);
        scores.put(Estimator.MAP, results(1, 2, 9));
        scores.put(Estimator.KDE, results(2, 3.1, 9.9));
        scores.put(Estimator.GEV, results(0.9, 1.9, Double.POSITIVE_INFINITY));
        assertEquals(Estimator.MAP, scores.compare().best());
        assertEquals("MAP did best on 3 tested groups, with a mean cross-entropy of 4: 1 below each group's own KDE, "
            + "the best without a learnt family, which is a clear lead; GEV was lower where its result was finite, "
            + "but is not ranked because it failed in 1 group." + RATES, scores.compare().verdict());
    }

    @Test
    public void saysWhenAFamilyDoesNotHelpAndWhenALeadIsDoubtful() {
        Scores scores = scores(10, 10, 10);
        scores.put(Estimator.PAPER_MAP, results(2, 1, 3.3));
        scores.put(Estimator.POOLED, results(1, 2, 3));
        assertEquals("The pooled density did best on 3 tested groups, with a mean cross-entropy of 2: 0.1 below the "
            + "paper's MAP, the best with a learnt family, which could be chance." + RATES, scores.compare().verdict());
    }

    private static String verdict(double[] passed, double score) {
        Scores scores = scores(10, 10, 10);
        scores.put(Estimator.MAP, results(passed, score, 1, 2, 9));
        scores.put(Estimator.INDEX_FLOOD, results(2, 3.1, 9.9));
        return scores.compare().verdict();
    }

    @Test
    public void aLeadIsNotClaimedWhereTheTailsLose() {
        assertTrue(verdict(RIGHT_RATES, 0.9).endsWith("which is a clear lead." + RATES));
        assertTrue(verdict(RIGHT_RATES, 1.05).endsWith("but only in the bulk." + RATES + " In the tails it loses: at "
            + "the 1% level, the index flood has a quantile score that is 4.8% lower."));
        assertTrue(verdict(new double[] {0.05, 0.03}, 1).endsWith("but only in the bulk. Its 10% and 1% levels were "
            + "passed by 5% and 3% of the values. In the tails it loses: its 10% level is too high; its 1% level is "
            + "too low."));
    }

    @Test
    public void aLevelThatFewValuesNeverPassedIsNotCalledTooHigh() {
        Scores scores = new Scores(new long[] {10, 10, 10, 10}, new long[] {10, 10, 10, 10});
        scores.put(Estimator.MAP, results(new double[] {0.1, 0}, 1, 1, 2, 3, 4));
        assertEquals(Math.sqrt(0.01 * 0.99 / 40), scores.compare().entries().get(0).tail(Level.HUNDREDTH).passed()
            .error(), 1e-12);
        assertFalse(scores.compare().verdict().contains("loses"));
    }

    @Test
    public void saysWhenTheDefaultLosesOnlyByChance() {
        Scores scores = scores(10, 10, 10);
        scores.put(Estimator.MAP, results(1, 2, 3));
        scores.put(Estimator.PREDICTIVE, results(2, 1, 3.3));
        assertTrue(scores.compare().verdict().endsWith("the predictive estimate, is within chance of it."));
        scores.put(Estimator.PREDICTIVE, results(2, 3.1, 3.9));
        assertTrue(scores.compare().verdict().endsWith(RATES));
    }

    @Test
    public void saysWhetherTheCovariatesHelped() {
        Map.of("helped: they lowered the predictive estimate's cross-entropy by 1.", results(2, 3.1, 3.9),
            "did harm: they raised the predictive estimate's cross-entropy by 1.", results(0, 1.1, 1.9),
            "made no clear difference.", results(2, 1, 3.3)).forEach((words, without) -> {
                Scores scores = scores(10, 10, 10);
                scores.put(Estimator.PREDICTIVE, results(1, 2, 3));
                scores.put(Estimator.NO_COVARIATES, without);
                assertTrue(scores.compare().verdict(), scores.compare().verdict().endsWith("The covariates " + words));
            });
    }
}
