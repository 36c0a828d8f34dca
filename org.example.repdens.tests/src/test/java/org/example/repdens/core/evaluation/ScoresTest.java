package org.example.repdens.core.evaluation;

import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

import org.example.repdens.core.data.Tail;
import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.evaluation.Comparison.Gain;
import org.junit.Test;

public class ScoresTest {
    private static final double[] RIGHT_RATES = {0.1, 0.01};
    private static final Scoring DELAYS = new Scoring("delay", Tail.UPPER, x -> x, false, false, false);
    private static final String LEARNING = "Learning from the other groups ";

    private static Scores scores(long... sizes) {
        return new Scores(DELAYS, sizes, LongStream.of(sizes).map(size -> 1000).toArray());
    }

    private static List<Result> results(double... crossEntropies) {
        return results(RIGHT_RATES, 1, crossEntropies);
    }

    /** The quantile score at 1% is given, and that at 10% is one. The miss is ten times the cross-entropy. */
    private static List<Result> results(double[] passed, double score, double... crossEntropies) {
        return DoubleStream.of(crossEntropies)
            .mapToObj(loss -> new Result(loss, passed, new double[] {1, score}, 10 * loss)).toList();
    }

    private static List<String> verdict(Scores scores) {
        return scores.compare(List.of()).verdict().lines().toList();
    }

    /** The default's cross-entropies are 1, 2 and 3; own values alone are clearly worse. */
    private static Scores against(Estimator rival, List<Result> results) {
        Scores scores = scores(10, 10, 10);
        scores.put(Estimator.PREDICTIVE, results(1, 2, 3));
        scores.put(Estimator.KDE, results(new double[] {0.2, 0.05}, 2, 2, 3.1, 3.9));
        scores.put(rival, results);
        return scores;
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
        Comparison comparison = scores.compare(List.of("Mind", "the gap."));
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
        assertEquals(Estimator.MAP, scores.compare(List.of()).best());
    }

    @Test
    public void theVerdictSaysFirstThatLearningHelpsAndThenByHowMuch() {
        assertEquals(List.of(LEARNING + "helps on this table.",
            "Against each group's own values alone, its forecasts of \"delay\" miss by 20 on average instead of 30, "
                + "and it finds the unseen values 2.7 times as likely.",
            "Against one distribution for all groups, its forecasts of \"delay\" miss by 20 on average instead of 21, "
                + "and it finds the unseen values 11% more likely.",
            "Unseen values rose above its 10% and 1% levels in 10% and 1% of cases; with each group's own values "
                + "alone, in 20% and 5%.",
            "This is the predictive estimate, which Fit gives by default, on 3 tested groups."),
            verdict(against(Estimator.POOLED, results(1.1, 2.11, 3.09))));
    }

    /** The lead is 3.5 standard errors, and Student's t with 2 degrees of freedom asks for 4.303. */
    @Test
    public void theHeadlineAndItsBarsAgreeOnWhatCouldBeChance() {
        Scores scores = against(Estimator.POOLED, results(1.1, 2.2, 3.3));
        assertEquals(LEARNING + "does better than each group's own values alone, and is not clearly better or worse "
            + "than one distribution for all groups.", verdict(scores).get(0));
        assertMentions(verdict(scores).get(2), "instead of 22 (which could be chance)");
        Gain gain = scores.compare(List.of()).gains().get(1);
        assertEquals(0.2 - 4.303 * 0.1 / Math.sqrt(3), gain.loss().end(-1), 1e-4);
        assertEquals((2 - 4.303 / Math.sqrt(3)) / 22, gain.miss().end(-1), 1e-4);
    }

    @Test
    public void saysWhenLearningDoesWorseOrTheMeasuresDisagree() {
        List<String> worse = verdict(against(Estimator.POOLED, results(0.9, 1.89, 2.91)));
        assertMentions(worse.get(0), "does worse than one distribution for all groups");
        assertMentions(worse.get(2), "20 on average instead of 19,", "9.5% less likely");
        assertMentions(worse.get(4), "the unseen values are 11% more likely under one distribution for all groups");
        assertMentions(verdict(against(Estimator.POOLED, results(1.1, 2.11, 3.09).stream()
            .map(each -> new Result(each.crossEntropy(), each.passed(), each.scores(), each.miss() - 2)).toList()))
            .get(0), "has mixed results against one distribution");
    }

    @Test
    public void aRivalIsComparedOnlyWhereItHasAnEstimate() {
        assertMentions(verdict(against(Estimator.POOLED, results(2, 3, Double.NaN))).get(2),
            "in the 2 groups where both give an estimate", "miss by 15 on average instead of 25");
    }

    @Test
    public void onTheLogScaleMissesAreInPercent() {
        Scores scores = new Scores(new Scoring("flow", Tail.UPPER, Math::log, true, true, false), new long[2],
            new long[] {9, 9});
        scores.put(Estimator.MAP, results(Math.log(1.2) / 10, Math.log(1.2) / 10));
        scores.put(Estimator.KDE, results(Math.log(1.5) / 10, Math.log(1.5) / 10));
        assertMentions(verdict(scores).get(1), "miss by 20% on average instead of 50%");
        assertMentions(verdict(scores).get(2), "counts in part");
    }

    @Test
    public void aLevelThatMisleadsIsInTheHeadline() {
        Map.of(Tail.UPPER, "its 10% level is too high, and its 1% level is too low.",
            Tail.LOWER, "its low 10% level is too low, and its low 1% level is too high.").forEach((tail, words) -> {
                Scores scores = new Scores(new Scoring("x", tail, x -> x, false, false, false), new long[3],
                    new long[] {1000, 1000, 1000});
                scores.put(Estimator.MAP, results(new double[] {0.05, 0.03}, 1, 1, 2, 3));
                assertMentions(verdict(scores).get(0), "Take care: " + words);
                assertMentions(verdict(scores).get(1), tail == Tail.UPPER ? "rose above" : "fell below", "5% and 3%");
                Comparison comparison = scores.compare(List.of());
                assertEquals(comparison, ComparisonFormat.parse(ComparisonFormat.texts(comparison)));
            });
    }

    @Test
    public void aRivalThatIsBetterInTheTailIsNamed() {
        assertMentions(verdict(against(Estimator.INDEX_FLOOD, results(RIGHT_RATES, 0.95, 2, 3, 4))).get(3),
            "at the 1% level, the quantile score of the index flood is 5% lower.");
    }

    @Test
    public void aLevelThatFewValuesNeverPassedIsNotCalledTooHigh() {
        Scores scores = new Scores(DELAYS, new long[] {10, 10, 10, 10}, new long[] {10, 10, 10, 10});
        scores.put(Estimator.MAP, results(new double[] {0.1, 0}, 1, 1, 2, 3, 4));
        assertEquals(Math.sqrt(0.01 * 0.99 / 40), scores.compare(List.of()).entries().get(0).tail(Level.HUNDREDTH)
            .passed().error(), 1e-12);
        assertFalse(verdict(scores).get(0).contains("Take care"));
    }

    @Test
    public void saysWhetherTheCovariatesHelped() {
        Map.of("helped: with them, its forecasts of \"delay\" miss by 20 on average instead of 30,",
            results(2, 3.1, 3.9), "did harm", results(0, 1.1, 1.9), "made no clear difference", results(2, 1, 3.3))
            .forEach((words, without) ->
                assertMentions(verdict(against(Estimator.NO_COVARIATES, without)).get(3), "The covariates " + words));
    }
}
