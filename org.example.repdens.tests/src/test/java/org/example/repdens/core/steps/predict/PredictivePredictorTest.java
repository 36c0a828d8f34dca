package org.example.repdens.core.steps.predict;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.Rivers;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.Forecasting;
import org.example.repdens.core.steps.fit.Outlook;
import org.example.repdens.core.steps.predict.EstimateCache.Subject;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Watcher;
import org.example.repdens.core.testing.Written;
import org.junit.Test;

/** The predictor in predictive families. */
public class PredictivePredictorTest {
    private static FitStep step(DensityFamily family, FitOptions options) {
        return FitStep.prepare(family.spec(), options, Rivers.columns(), Rivers.table().columns());
    }

    private static FittedDensities fit(DensityFamily family, MemoryTable table) {
        return step(family, FitOptions.defaults()).runWithoutTables(family, table, Monitor.SILENT).densities();
    }

    private static PredictStep step(FittedDensities fitted) {
        return PredictStep.prepare(fitted.spec(), Rivers.columns(), Rivers.table().columns());
    }

    private static Written predict(FittedDensities fitted, MemoryTable table, Monitor monitor) {
        Written written = new Written(step(fitted).layout());
        step(fitted).run(fitted, table, written, monitor);
        return written;
    }

    private static Written predict(FittedDensities fitted, MemoryTable table) {
        return predict(fitted, table, Monitor.SILENT);
    }

    /** Two rows for each group, in random order. */
    private static MemoryTable sites(int count) {
        MemoryTable table = Rivers.table();
        IntStream.range(0, count).forEach(i -> Rivers.add(table, "g" + i, null, 5 + i % 11, 9 + i % 7));
        return table.shuffle();
    }

    @Test
    public void aRowAtTheFitsReturnLevelHasThatPeriod() {
        for (Method method : List.of(Method.AUTOMATIC, Method.MAP, Method.MLE)) {
            FitOptions options = FitOptions.defaults().withMethod(method).withReturnPeriods(List.of(100.0));
            Fitted fitted = Rivers.fit(Rivers.PLAIN, sites(1), options);
            MemoryTable row = Rivers.table().add("g0", fitted.summary().numbers("rl100")[0], null);

            Written written = predict(fitted.densities(), row);

            assertEquals(100, written.numbers("return_period")[0], 1e-4);
            assertEquals(written.rows(), predict(step(Rivers.PLAIN, options)
                .runWithoutTables(Rivers.PLAIN, sites(1), Monitor.SILENT).densities(), row).rows());
        }
    }

    @Test
    public void aGroupNeverSeenGetsThePredictiveOfANewGroup() {
        Written written = predict(fit(Rivers.PLAIN, sites(1)), Rivers.table().add("new", 40, null));

        // Its logarithm varies as the areas, the sites and the years do together.
        double spread = Math.sqrt(1 + 0.2 * 0.2 + Rivers.WITHIN * Rivers.WITHIN);
        assertEquals(100 * new NormalDistribution(null, 0, spread).cumulativeProbability(Math.log(4)),
            written.numbers("percentile")[0], 5);
        assertMentions(written.status(0), "new group", "population");
    }

    @Test
    public void aGroupNeverFittedIsEstimatedFromTheCovariatesInItsRow() {
        Written written = predict(fit(Rivers.WITH_AREA, sites(1)), Rivers.table().add("x", 3, 3.0).add("y", 30, 30.0));

        assertArrayEquals(new double[] {50, 50}, written.numbers("percentile"), 10);
        assertEquals(predict(fit(Rivers.WITH_AREA, Rivers.table().add("y", null, 30.0)),
            Rivers.table().add("y", 30, null)).numbers("density")[0], written.numbers("density")[1], 0);
        assertMentions(written.status(0), "new group", "covariates");
    }

    @Test
    public void zerosAndStepsAreScoredByTheirProbability() {
        for (DensityFamily family : List.of(Rivers.WITH_ZEROS, Rivers.IN_STEPS)) {
            Written written = predict(fit(family, Rivers.add(Rivers.table(), "a", null, 0, 0, 1, 2, 4)),
                Rivers.add(Rivers.table(), "a", null, 0, ">0", "<2", 2));

            double[] density = written.numbers("density");
            double[] percentile = written.numbers("percentile");
            assertBetween("chance of a zero", 0.2, 0.5, density[0]);
            assertEquals(100 * density[0], percentile[0], 1e-9);
            assertEquals(1, density[0] + density[1], 1e-9);
            assertEquals(percentile[3] / 100, density[2] + family.step() * density[3], 1e-9);
            assertEquals("ok", written.status(0));
        }
    }

    @Test
    public void aValueBetweenCoarseStepsIsMarked() {
        Written written = predict(fit(Rivers.IN_STEPS, sites(1)), Rivers.add(Rivers.table(), "g0", null, 2, 2.3));

        assertEquals(written.numbers("density")[0], written.numbers("density")[1], 0);
        assertMentions(written.status(1), "between the family's steps of 1");
    }

    @Test
    public void theRowsOfAnOddGroupAreNotCalledOk() {
        MemoryTable table = Rivers.add(Rivers.table(), "flat", null,
            IntStream.range(0, 30).mapToObj(i -> 10 + i / 1e3).toArray());

        for (FittedDensities fitted : List.of(fit(Rivers.PLAIN, table),
                Rivers.fit(Rivers.PLAIN, table, FitOptions.defaults().withValuesKept(false)).densities())) {
            assertMentions(predict(fitted, table).status(0), "odd", "narrow spread");
        }
    }

    @Test
    public void aFarValueIsOddAndOneWithoutALogarithmIsOutside() {
        Written written = predict(fit(Rivers.PLAIN, sites(1)), Rivers.add(Rivers.table(), "g0", null, 1e30, 1e-30, 0));

        assertMentions(written.status(0), "odd", "above");
        assertMentions(written.status(1), "odd", "below");
        assertMentions(written.status(2), "below the family's range");
    }

    @Test
    public void withoutTheValuesTheAnswersStay() {
        FittedDensities outlines = Rivers.fit(Rivers.PLAIN, sites(9), FitOptions.defaults().withValuesKept(false))
            .densities();

        assertArrayEquals(predict(fit(Rivers.PLAIN, sites(9)), sites(9)).numbers("percentile"),
            predict(outlines, sites(9)).numbers("percentile"), 0.02);
    }

    @Test
    public void manyGroupsGetTheSameAnswersOnAnyThreadsAndRowByRow() {
        MemoryTable table = sites(EstimateCache.MOST_EXACT + 1);
        FittedDensities fitted = fit(Rivers.PLAIN, table);
        Written alone = predict(fitted, table, Watcher.onThreads(1));

        Predictor predictor = step(fitted).newPredictor(fitted, Watcher.onThreads(3));
        predictor.fitAhead(table);
        Written walked = new Written(step(fitted).layout());
        table.scan(row -> walked.add(List.of("", "", ""), predictor.predict(row)), Monitor.SILENT);

        assertEquals(alone.column("density"), walked.column("density"));
        int row = alone.column("site").indexOf("g0");
        assertEquals(100 * Fitting.of(Rivers.PLAIN).fit(5, 9).cumulativeProbability(alone.numbers("depth")[row]),
            alone.numbers("percentile")[row], 0.02);
    }

    @Test
    public void anEstimateIsMadeOnceWhileMemoryLastsAndTheSameAgainAfter() {
        FittedDensities fitted = fit(Rivers.PLAIN, sites(3));
        Subject first = new Subject(0, Traits.NONE);

        for (long budget : new long[] {1, Long.MAX_VALUE}) {
            EstimateCache cache = new EstimateCache(fitted, Forecasting.NONE, Monitor.SILENT, budget);
            Outlook before = cache.get(first);
            cache.getAll(Set.of(new Subject(1, Traits.NONE), new Subject(2, Traits.NONE))).get();

            assertEquals(budget > 1, before == cache.get(first));
            assertEquals(before.at(Traits.NONE).estimate().distribution().density(7),
                cache.get(first).at(Traits.NONE).estimate().distribution().density(7), 0);
        }
    }

    @Test
    public void cancellingStopsTheFits() {
        FittedDensities fitted = fit(Rivers.PLAIN, sites(3));
        Watcher watcher = Watcher.cancellingFrom(0.5);
        Predictor predictor = step(fitted).newPredictor(fitted, watcher);
        watcher.report(0.5, "Predicting");

        assertThrows(CancellationException.class, () -> sites(3).scan(predictor::predict, Monitor.SILENT));
    }
}
