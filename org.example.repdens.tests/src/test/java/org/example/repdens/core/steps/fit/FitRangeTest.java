package org.example.repdens.core.steps.fit;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.Stream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.Outside;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.WorkedExample;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.testing.Written;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** The fit step at the ends of a bounded family's range, and its chances above thresholds. */
public class FitRangeTest {
    private static final DensityFamily FAMILY = WorkedExample.FAMILY;
    private static final FitOptions DEFAULTS = FitOptions.defaults();

    static MemoryTable withOutsiders() {
        return MemoryTable.sites().addGroup("a", 0.5, 7.25, -4).addGroup("b", 3, -3).addGroup("c", 9);
    }

    @Test
    public void outsideValuesAreMovedByDefault() {
        Fitted fitted = Fitted.of(withOutsiders());
        assertEquals(List.of(3L, 2L, 1L), fitted.summary().column("n"));
        assertEquals(List.of(2L, 0L, 1L), fitted.summary().column("n_outside"));
        assertEquals(Fitting.of(FAMILY).fit(0.5, 3, -3).mean(), fitted.summary().numbers("mean")[0], 0);
        assertMentions(fitted.summary().status(0), "2 values", "moved");
        assertEquals("ok", fitted.summary().status(1));
        assertWarned(fitted.warnings(), "3 values", "\"depth\"", "-3 to 3", "row 2", "\"a\"");
    }

    @Test
    public void outsideValuesCanBeSkipped() {
        Fitted fitted = Fitted.of(withOutsiders(), DEFAULTS.withOutside(Outside.SKIP));
        assertEquals(List.of(1L, 2L, 0L), fitted.summary().column("n"));
        assertEquals(List.of(2L, 0L, 1L), fitted.summary().column("n_outside"));
        assertEquals(Fitting.of(FAMILY).fit(0.5).mean(), (Double) fitted.summary().column("mean").get(0), 0);
        assertMentions(fitted.summary().status(2), "1 value", "left out", "no usable value");
        assertWarned(fitted.warnings(), "Left out 3 values");
    }

    @Test
    public void outsideValuesCanStopTheFit() {
        assertRefused(() -> Fitted.of(withOutsiders(), DEFAULTS.withOutside(Outside.FAIL)), "7.25", "\"depth\"",
            "row 2", "\"a\"", "-3 to 3");
    }

    @Test
    public void zeroOnTheLogScaleIsJustOutsideWhenFitting() {
        DensityFamily family = Training.defaults().withMethod(TrainingMethod.KDE).withScale(Scale.LOG)
            .train(World.SKEWED.groups(6, 30, 30, 1));
        Written summary = Fitted.of(family, MemoryTable.sites().addGroup("a", 0, -2, 5), DEFAULTS,
            ColumnChoice.guessed(), Monitor.SILENT).summary();
        assertEquals(List.of(2L), summary.column("n_outside"));
        assertBetween("median", family.range().lower(), 10, summary.numbers("q0.5")[0]);
    }

    @Test
    public void aReachedLimitIsInTheStatus() {
        Fitted fitted = Fitted.of(MemoryTable.sites().addGroup("edge", 3).addGroup("middle", -1, 0, 1),
            DEFAULTS.withMethod(Method.MLE).withComponents(ComponentRule.fixed(1)));
        assertMentions(fitted.summary().status(0), "limit");
        assertEquals("ok", fitted.summary().status(1));
        assertWarned(fitted.warnings(), "1 group", "limit");
    }

    @Test
    public void aLevelThatTheRangeDecidesIsInTheStatus() {
        MemoryTable table = FitStepTest.counted();
        for (double deviation : new double[] {-1.3, -0.5, 0, 0.5, 1.3}) {
            table.add("cut off", 8 + deviation, 20).add("inside", deviation, 20);
        }
        Fitted fitted = Fitted.of(Families.shiftedNormals(), table, DEFAULTS.withReturnPeriods(List.of(2.0, 1000.0)),
            FitStepTest.COUNTED, Monitor.SILENT);
        assertEquals(List.of("the end of the range decides rl1000", "ok"), fitted.summary().column("status"));
        assertWarned(fitted.warnings(), "1 group", "wider bounds");
    }

    @Test
    public void theChanceAboveAThresholdHasAnInterval() {
        Written summary = Fitted.of(Families.shiftedNormals(), MemoryTable.sites().addGroup("a", 0, 1, 1, 2),
            DEFAULTS.withThresholds(List.of(-0.5, 1.8)), ColumnChoice.guessed(), Monitor.SILENT).summary();

        // The estimate is N(0.8, 1), and the posterior of its mean has the variance 1/5.
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        assertEquals(normal.cumulativeProbability(1.3), summary.numbers("above-0.5")[0], 1e-4);
        assertEquals(normal.cumulativeProbability(-1), summary.numbers("above1.8")[0], 1e-4);
        double reach = normal.inverseCumulativeProbability(0.95) / Math.sqrt(5);
        assertEquals(normal.cumulativeProbability(-1 - reach), summary.numbers("above1.8_lower")[0], 0.03);
        assertEquals(normal.cumulativeProbability(-1 + reach), summary.numbers("above1.8_upper")[0], 0.03);
        assertEquals("ok", summary.status(0));
    }

    @Test
    public void aChanceThatTheRangeDecidesIsInTheStatus() {
        Written summary = Fitted.of(Families.shiftedNormals(), MemoryTable.sites().addGroup("a", 0, 1),
            DEFAULTS.withThresholds(List.of(-11.0, 0.0, 10.0)), ColumnChoice.guessed(), Monitor.SILENT).summary();

        assertEquals(List.of(1.0, 1.0, 0.0, 0.0), Stream.of("above-11", "above-11_lower", "above10", "above10_upper")
            .map(name -> summary.numbers(name)[0]).toList());
        assertEquals("the end of the range decides above-11, above10", summary.status(0));
    }
}
