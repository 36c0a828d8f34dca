package org.example.repdens.core.steps.fit;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.Rivers;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Written;
import org.junit.Test;

/** The fit step in predictive families: what each group gets, and what its status says. */
public class PredictiveFitTest {
    private static final FitOptions DEFAULTS = FitOptions.defaults();

    private static MemoryTable usual() {
        return Rivers.add(Rivers.table(), "a", 10.0, 7, 9, 10, 12, 16);
    }

    @Test
    public void theDefaultIsThePredictiveEstimateWithItsTypicality() {
        Fitted fitted = Rivers.fit(Rivers.PLAIN, usual(), DEFAULTS.withThresholds(List.of(14.5)));

        FittedDensity fit = Fitting.of(Rivers.PLAIN).withMethod(Method.PREDICTIVE).fit(7, 9, 10, 12, 16);
        Written summary = fitted.summary();
        assertEquals(List.of("predictive"), summary.column("method"));
        assertEquals(fit.typicality().orElseThrow().probability(), summary.numbers("typicality")[0], 0);
        assertEquals(fit.survivalProbability(14.5), summary.numbers("above14.5")[0], 0);
        assertBetween("chance", summary.numbers("above14.5_lower")[0], summary.numbers("above14.5_upper")[0],
            summary.numbers("above14.5")[0]);
        assertEquals("ok", summary.status(0));
        assertEquals(List.of(), fitted.warnings());
    }

    @Test
    public void eachGroupsCurveLiesWhereItsOwnValuesDo() {
        for (double level : new double[] {0.01, 5000}) {
            Written curve = Rivers.fit(Rivers.PLAIN, Rivers.add(Rivers.table(), "a", null, 0.7 * level, level,
                1.5 * level), DEFAULTS).curves();

            double[] x = curve.numbers("x");
            double[] density = curve.numbers("density");
            double[] cdf = curve.numbers("cdf");
            double area = IntStream.range(1, x.length)
                .mapToDouble(i -> (x[i] - x[i - 1]) * (density[i] + density[i - 1]) / 2).sum();
            assertEquals(1, cdf[x.length - 1] - cdf[0], 0.005);
            assertEquals(1, area, 0.01);
        }
    }

    @Test
    public void anOddGroupIsToldInWhichWayAndCounted() {
        Fitted fitted = Rivers.fit(Rivers.PLAIN, Rivers.add(usual(), "great", null, 70_000, 90_000, 130_000), DEFAULTS);

        assertMentions(fitted.summary().status(1), "odd", "high values");
        assertBelow("typicality", 0.01, fitted.summary().numbers("typicality")[1]);
        assertWarned(fitted.warnings(), "1 group", "\"great\"", "keep values that are real");
    }

    @Test
    public void aMethodThatCannotTakeCensoredValuesSparesTheOtherGroups() {
        MemoryTable table = Rivers.add(usual(), "b", null, "<5", 8);
        Fitted blup = Rivers.fit(Rivers.PLAIN, table, DEFAULTS.withMethod(Method.BLUP));
        Fitted paper = Rivers.fit(Families.shiftedNormals(), table, DEFAULTS);

        for (Fitted fitted : List.of(blup, paper)) {
            assertEquals(List.of(5L, 2L), fitted.summary().column("n"));
            assertEquals(List.of(true, false), fitted.summary().column("mean").stream().map(Objects::nonNull).toList());
            assertMentions(fitted.summary().status(1), "no estimate", "censored");
        }
        assertWarned(blup.warnings(), "1 group", "\"b\"", "automatic method");
        assertWarned(paper.warnings(), "1 group", "\"b\"", "by likelihood");
        assertEquals("ok", Rivers.fit(Rivers.PLAIN, table, DEFAULTS).summary().status(1));
    }

    @Test
    public void aGroupWithOnlyCensoredValuesSaysSo() {
        Written summary = Rivers.fit(Rivers.PLAIN, Rivers.add(Rivers.table(), "a", null, "<5", "<5", "<5"), DEFAULTS)
            .summary();

        assertBelow("median", 5, summary.numbers("q0.5")[0]);
        assertMentions(summary.status(0), "all values are censored");
    }

    @Test
    public void aValueWithoutALogarithmIsCountedAsLow() {
        Written summary = Rivers.fit(Rivers.PLAIN, Rivers.add(Rivers.table(), "a", null, -1, 8, 12), DEFAULTS)
            .summary();

        assertEquals(List.of(1L), summary.column("n_outside"));
        assertMentions(summary.status(0), "1 value without a logarithm", "below");
    }

    @Test
    public void valuesBetweenCoarseStepsAreNotRoundedSilently() {
        Fitted fitted = Rivers.fit(Rivers.IN_STEPS, Rivers.add(Rivers.add(Rivers.table(), "a", null, 1, 2), "b", null,
            1, 2.3), DEFAULTS);

        assertEquals(List.of("ok", "values between the family's steps of 1 were rounded"),
            fitted.summary().column("status"));
        assertWarned(fitted.warnings(), "Rounded", "1 group", "\"b\"");
    }

    @Test
    public void aGroupWithCovariatesAndNoValuesGetsAFullEstimateWhateverTheMethod() {
        for (Method method : List.of(Method.AUTOMATIC, Method.MLE, Method.BLUP)) {
            Fitted fitted = Rivers.fit(Rivers.WITH_AREA, Rivers.table().add("a", null, 30.0).add("b", null, null),
                DEFAULTS.withMethod(method));

            Written summary = fitted.summary();
            assertClose("median", 30, (Double) summary.column("q0.5").get(0), 0.15);
            assertBetween("lower limit", 15, 27, (Double) summary.column("q0.5_lower").get(0));
            assertEquals("predictive", summary.column("method").get(0));
            assertMentions(summary.status(0), "covariates alone");
            assertEquals("no usable value", summary.status(1));
            assertEquals(1, fitted.densities().groups().size());
            assertWarned(fitted.warnings(), "covariates alone", "1 group", "\"a\"");
        }
    }

    @Test
    public void awkwardCovariatesAreNamedAndCounted() {
        Fitted fitted = Rivers.fit(Rivers.WITH_AREA, usual().add("b", 9, null).add("c", 9, 1e9), DEFAULTS);

        assertEquals("ok", fitted.summary().status(0));
        assertMentions(fitted.summary().status(1), "\"area\" is missing");
        assertMentions(fitted.summary().status(2), "\"area\" is far outside");
        assertWarned(fitted.warnings(), "missing", "1 group", "\"b\"");
        assertWarned(fitted.warnings(), "extrapolated", "1 group", "\"c\"");
    }

    @Test
    public void anOutlineKeepsTheEstimateItsIntervalsAndItsBand() {
        Fitted fitted = Rivers.fit(Rivers.PLAIN, usual(), DEFAULTS.withReturnPeriods(List.of(100.0))
            .withValuesKept(false));

        FittedGroup group = fitted.densities().groups().get(0);
        Outline outline = group.outline().orElseThrow();
        Interval band = Fitting.of(Rivers.PLAIN).fit(7, 9, 10, 12, 16).uncertainty(0.9).density(13);
        assertEquals(0, group.sample().distinct());
        assertClose("level", fitted.summary().numbers("rl100")[0],
            fitted.densities().distribution(group).quantile(0.99), 1e-3);
        assertClose("band", band.lower(), outline.band(13).orElseThrow().lower(), 0.03);
        assertClose("band", band.upper(), outline.band(13).orElseThrow().upper(), 0.03);
    }
}
