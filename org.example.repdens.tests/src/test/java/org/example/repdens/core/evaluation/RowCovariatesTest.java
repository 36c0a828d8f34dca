package org.example.repdens.core.evaluation;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.evaluation.rival.ByRow;
import org.example.repdens.core.evaluation.rival.GammaFit;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.Checks;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Covariates that vary within groups, on simulated tables whose best possible scores are known. */
public class RowCovariatesTest {
    private static final double NORMAL_ENTROPY = 0.5 * Math.log(2 * Math.PI * Math.E);
    private static final Training TRAINING = Training.defaults().withScale(Scale.LINEAR).withAlignment(Alignment.LEVEL)
        .withGridSize(128).withCovariates(List.of("x"));
    private static final EvaluationOptions QUICK = EvaluationOptions.defaults().withSensitivity(false);

    private final Random random = new Random(1);

    /** Forty groups of 60 rows. A cell is made from the row's x and from noise, both standard normal. */
    private Evaluated<Object> evaluate(EvaluationOptions options, BiFunction<Double, Double, Object> cell) {
        MemoryTable table = new MemoryTable(Column.text("site"), Column.text("value"), Column.number("x"));
        for (int row = 0; row < 40 * 60; row++) {
            double x = random.nextGaussian();
            table.add("s" + row % 40, cell.apply(x, random.nextGaussian()).toString(), x);
        }
        return EvaluateStep.prepare(TRAINING, options,
            ColumnChoice.guessed().withGroups(List.of("site")).withValue("value"), table.columns())
            .run(table, Monitor.SILENT);
    }

    private static double loss(Evaluated<Object> result, Estimator estimator) {
        return result.comparison().entry(SizeBand.ALL, estimator).orElseThrow().mean();
    }

    @Test
    public void theGainIsThatOfTheVarianceExplained() {
        for (int fitSize : new int[] {0, 10}) {
            Evaluated<Object> result = evaluate(QUICK.withFitSize(OptionalInt.of(fitSize)),
                (x, noise) -> 2 * x + noise);
            assertEquals(NORMAL_ENTROPY, loss(result, Estimator.PREDICTIVE), 0.06);
            assertEquals(NORMAL_ENTROPY, loss(result, Estimator.MIXED_REGRESSION), 0.06);
            assertEquals(NORMAL_ENTROPY + Math.log(5) / 2, loss(result, Estimator.NO_COVARIATES), 0.06);
            // A normal forecast misses in proportion to its spread.
            assertEquals(1 - 1 / Math.sqrt(5), result.comparison().gains().stream()
                .filter(gain -> gain.over() == Estimator.NO_COVARIATES).findFirst().orElseThrow().miss().value(), 0.03);
            Checks.assertMentions(result.comparison().verdict(), "The covariates helped: with them",
                "Against the normal mixed model with the same covariates", "its own row's covariates");
        }
    }

    @Test
    public void aUselessCovariateIsNotSaidToHelp() {
        Evaluated<Object> result = evaluate(QUICK, (x, noise) -> noise);
        assertEquals(loss(result, Estimator.NO_COVARIATES), loss(result, Estimator.PREDICTIVE), 0.02);
        Checks.assertMentions(result.comparison().verdict(), "The covariates made no clear difference");
    }

    @Test
    public void theRivalKeepsItsCovariatesBesideZerosAndSteps() {
        Evaluated<Object> result = evaluate(QUICK.withFitSize(OptionalInt.of(10)),
            (x, noise) -> random.nextBoolean() ? 0 : Math.round(12 + 2 * x + noise));
        // Rounding adds a twelfth to both variances, and half of the values are zeros.
        double gain = Math.log((5 + 1 / 12.0) / (1 + 1 / 12.0)) / 4;
        assertEquals(gain, loss(result, Estimator.MIXED_MODEL) - loss(result, Estimator.MIXED_REGRESSION), 0.06);
        assertEquals(gain, loss(result, Estimator.NO_COVARIATES) - loss(result, Estimator.PREDICTIVE), 0.06);
    }

    @Test
    public void withCensoredValuesTheOneDistributionForAllIgnoresTheRows() {
        Evaluated<Object> result = evaluate(QUICK.withFitSize(OptionalInt.of(10)),
            (x, noise) -> 2 * x + noise < -3 ? "<-3" : 2 * x + noise);
        assertEquals(loss(result, Estimator.NO_COVARIATES), loss(result, Estimator.POOLED), 0.05);
        assertTrue(loss(result, Estimator.PREDICTIVE) < loss(result, Estimator.POOLED) - 0.6);
        Checks.assertWarned(result.warnings(), "cannot take censored values", "mixed_regression");
    }

    /** Each row's covariate is its value, so the forecaster can tell which row it is asked for. */
    @Test
    public void aHeldOutRowIsForetoldFromItsOwnCovariatesAndIsNotAmongTheKnownOnes() {
        List<Double> values = List.of(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
        Group group = new Group(GroupKey.of("g"), Rows.of(values.stream().map(Observation::of).toList(),
            values.stream().map(value -> new Traits(Map.of("x", value), Map.of())).toList()).sample());
        for (Trial trial : List.of(Trial.leavingOneOut(group, 6, random), Trial.showing(group, 2, random))) {
            List<Double> asked = new ArrayList<>();
            Result result = trial.run((sample, traits) -> Optional.of(ByRow.of(row -> {
                Rows known = sample.rows().orElseThrow();
                IntStream.range(0, known.size()).forEach(i -> {
                    assertEquals(Map.of("x", known.observation(i).value()), known.traits(i).numbers());
                    assertFalse(known.traits(i).equals(row));
                });
                asked.addAll(row.numbers().values());
                return new GammaFit(1, row.numbers().getOrDefault("x", 1.0));
            })), new Scoring("y", Tail.UPPER, y -> y, false, false, true), Monitor.SILENT);
            assertEquals(trial.scored(), asked.stream().distinct().count());
            // An exponential law has the density 1 / (e x) at its own mean x.
            assertEquals(asked.stream().mapToDouble(x -> 1 + Math.log(x)).average().orElseThrow(),
                result.crossEntropy(), 1e-9);
        }
    }
}
