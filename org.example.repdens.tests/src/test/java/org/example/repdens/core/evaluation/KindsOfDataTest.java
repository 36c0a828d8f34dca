package org.example.repdens.core.evaluation;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.Checks;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Whole evaluations of simulated tables, on which the best possible scores are known. */
public class KindsOfDataTest {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final double NORMAL_ENTROPY = 0.5 * Math.log(2 * Math.PI * Math.E);
    private static final Training TRAINING = Training.defaults().withScale(Scale.LINEAR).withAlignment(Alignment.LEVEL)
        .withGridSize(128);

    private final Random random = new Random(1);

    /** Sixty groups of 200 values, each with a standard normal trait. */
    private Evaluated<Object> evaluate(Training training, int fitSize, DoubleFunction<Object> cell) {
        MemoryTable table = new MemoryTable(Column.text("site"), Column.text("value"), Column.number("trait"));
        for (int group = 0; group < 60; group++) {
            double trait = NORMAL.inverseCumulativeProbability((group + 0.5) / 60);
            for (int i = 0; i < 200; i++) {
                table.add("s" + group, cell.apply(trait).toString(), trait);
            }
        }
        return EvaluateStep.prepare(training,
            EvaluationOptions.defaults().withSensitivity(false).withFitSize(OptionalInt.of(fitSize)),
            ColumnChoice.guessed().withGroups(List.of("site")).withValue("value"), table.columns())
            .run(table, Monitor.SILENT);
    }

    private static Entry overall(Evaluated<Object> result, Estimator estimator) {
        return result.comparison().entry(SizeBand.ALL, estimator).orElseThrow();
    }

    private static void assertLoss(double expected, double delta, Evaluated<Object> result, Estimator... estimators) {
        for (Estimator estimator : estimators) {
            assertEquals(estimator.key(), expected, overall(result, estimator).mean(), delta);
        }
    }

    @Test
    public void newGroupsShowWhatTheCovariateIsWorth() {
        Evaluated<Object> result = evaluate(TRAINING.withCovariates(List.of("trait")), 0,
            trait -> 2 * trait + random.nextGaussian());
        assertLoss(NORMAL_ENTROPY, 0.03, result, Estimator.PREDICTIVE, Estimator.MIXED_REGRESSION);
        assertLoss(NORMAL_ENTROPY + Math.log(5) / 2, 0.25, result, Estimator.NO_COVARIATES, Estimator.MIXED_MODEL);
        assertEquals(0.1, overall(result, Estimator.PREDICTIVE).tail(Level.TENTH).passed().value(), 0.015);
        // The least quantile score of a standard normal is its density at the level.
        assertEquals(NORMAL.density(NORMAL.inverseCumulativeProbability(0.99)),
            overall(result, Estimator.PREDICTIVE).tail(Level.HUNDREDTH).score(), 0.003);
        Checks.assertMentions(result.comparison().verdict(), "The covariates helped");
        Checks.assertWarned(result.warnings(), "need values of the group itself", "kde");
    }

    @Test
    public void censoredValuesCostTheirProbabilityAndSomeEstimatorsAreNamedAsUnfit() {
        Evaluated<Object> result = evaluate(TRAINING, 100, trait -> {
            double value = 0.1 * trait + random.nextGaussian();
            return value < 0 ? "<0" : value;
        });
        assertLoss((Math.log(2) + NORMAL_ENTROPY) / 2, 0.03, result, Estimator.PREDICTIVE, Estimator.MIXED_MODEL);
        Checks.assertWarned(result.warnings(), "cannot take censored values", "blup, paper_mle");
    }

    @Test
    public void everyEstimatorGetsAChanceOfZero() {
        Evaluated<Object> result = evaluate(TRAINING, 100,
            trait -> random.nextBoolean() ? 0 : 10 + 0.1 * trait + random.nextGaussian());
        assertLoss(Math.log(2) + NORMAL_ENTROPY / 2 + 0.02, 0.05, result, Estimator.PREDICTIVE, Estimator.PAPER_MAP,
            Estimator.POOLED, Estimator.MIXED_MODEL, Estimator.GAMMA);
    }

    @Test
    public void noEstimatorBeatsTheEntropyOfCoarseSteps() {
        Evaluated<Object> result = evaluate(TRAINING, 100, trait -> random.nextDouble() < 0.5 + 0.05 * trait ? 1 : 0);
        assertLoss(Math.log(2), 0.015, result, Estimator.PREDICTIVE, Estimator.POOLED, Estimator.MIXED_MODEL,
            Estimator.KDE);
    }

    @Test
    public void raisingTheMaximumNumberOfGroupsTurnsChanceIntoAClearGain() {
        MemoryTable table = new MemoryTable(Column.text("site"), Column.number("value"));
        for (int group = 0; group < 400; group++) {
            double level = 0.5 * random.nextGaussian();
            table.addGroup("s" + group, DoubleStream.generate(() -> level + random.nextGaussian()).limit(10).toArray());
        }
        IntFunction<Evaluated<Object>> atMost = groups -> EvaluateStep.prepare(TRAINING,
            EvaluationOptions.defaults().withSensitivity(false).withMaxGroups(groups), ColumnChoice.guessed(),
            table.columns()).run(table, Monitor.SILENT);
        Evaluated<Object> few = atMost.apply(5);
        Checks.assertWarned(few.warnings(), "Raise the maximum number of groups");
        Checks.assertMentions(few.comparison().verdict(), "is not clearly better or worse than one distribution");

        Evaluated<Object> all = atMost.apply(200);
        assertEquals(List.of(), all.warnings().stream().filter(text -> text.contains("maximum number")).toList());
        assertEquals(200, all.trainingGroups());
        assertEquals(200, overall(all, Estimator.PREDICTIVE).groups());
        Checks.assertMentions(all.comparison().verdict(), "helps on this table");
    }
}
