package org.example.repdens.core;

import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.WorkedExample;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.training.pilot.Bandwidth;
import org.junit.Test;

/** The paper's method against an independent version in R. */
public class WorkedExampleTest {
    private static final DensityFamily FAMILY = WorkedExample.FAMILY;

    @Test
    public void bandwidthsAreWithinOnePercent() {
        List<String[]> rows = WorkedExample.rows("bandwidths.csv");
        assertEquals(30, rows.size());
        for (String[] row : rows) {
            assertClose(row[0], number(row, 1), Bandwidth.sheatherJones(WorkedExample.sample(row[0])).orElseThrow(),
                0.01);
        }
    }

    @Test
    public void theDefaultBandwidthIsTheirMedian() {
        double[] widths = WorkedExample.rows("bandwidths.csv").stream().mapToDouble(row -> number(row, 1)).toArray();
        DensityFamily family = Training.defaults().withMethod(TrainingMethod.KDE).train(WorkedExample.TRAINING_GROUPS);
        assertClose("bandwidth", StatUtils.percentile(widths, 50), family.provenance().bandwidth().orElseThrow(), 0.01);
    }

    @Test
    public void eigenvaluesAndSharesAgree() {
        List<String[]> rows = WorkedExample.rows("eigenvalues.csv");
        assertEquals(rows.size(), FAMILY.size());
        for (int k = 0; k < rows.size(); k++) {
            assertClose("eigenvalue " + k, number(rows.get(k), 1), FAMILY.component(k).eigenvalue(), 1e-7);
            assertClose("share " + k, number(rows.get(k), 2), FAMILY.shapes().share(k), 1e-7);
        }
    }

    @Test
    public void functionsAgreeUpToSign() {
        assertArrayEquals(stored(0), everySixteenth(FAMILY.points(), 1), 1e-12);
        assertArrayEquals(stored(1), everySixteenth(FAMILY.shapes().mean(), 1), 1e-7);
        for (int k = 0; k < 3; k++) {
            double[] function = FAMILY.component(k).function();
            double[] expected = stored(k + 2);
            assertArrayEquals(expected, everySixteenth(function, Math.signum(expected[0] * function[0])), 1e-7);
        }
    }

    @Test
    public void allFitsAgree() {
        assertFitsAgree(FAMILY, x -> x, x -> x, x -> 0);
    }

    @Test
    public void allFitsAgreeInATinyUnit() {
        Training training = WorkedExample.TRAINING.withLower(-3e-9).withUpper(3e-9).withBandwidth(0.4e-9);
        assertFitsAgree(training.train(Families.mapped(WorkedExample.TRAINING_GROUPS, x -> x * 1e-9)), x -> x * 1e-9,
            x -> x / 1e-9, x -> Math.log(1e-9));
    }

    @Test
    public void allFitsAgreeFarFromTheOrigin() {
        Training training = WorkedExample.TRAINING.withUpper(1e7 + 3).withLower(1e7 - 3);
        assertFitsAgree(training.train(Families.mapped(WorkedExample.TRAINING_GROUPS, x -> x + 1e7)), x -> x + 1e7,
            x -> x - 1e7, x -> 0);
    }

    @Test
    public void allFitsAgreeOnTheLogScale() {
        Training training = WorkedExample.TRAINING.withLower(Math.exp(-3)).withUpper(Math.exp(3)).withScale(Scale.LOG);
        assertFitsAgree(training.train(Families.mapped(WorkedExample.TRAINING_GROUPS, Math::exp)), Math::exp, Math::log,
            x -> x);
    }

    /** The family's values are the example's after a change, whose derivative has the given logarithm. */
    private static void assertFitsAgree(DensityFamily family, DoubleUnaryOperator change, DoubleUnaryOperator back,
            DoubleUnaryOperator logSlope) {
        List<String[]> rows = WorkedExample.rows("fits.csv");
        assertEquals(96, rows.size());
        for (String[] row : rows) {
            String name = String.join(" ", row[0], row[1], row[2]);
            Sample sample = WorkedExample.sample(row[0]);
            FittedDensity fit = Fitting.of(family).withMethod(Method.valueOf(row[2].toUpperCase(Locale.ROOT)))
                .withComponents(row[1].equals("aic") ? ComponentRule.AIC
                    : ComponentRule.fixed(Integer.parseInt(row[1])))
                .fit(sample.map(change));
            assertEquals(name, Integer.parseInt(row[3]), fit.components());
            double jacobian = Arrays.stream(Families.observations(sample)).map(logSlope).sum();
            assertEquals(name, number(row, 4), fit.logLikelihood() + jacobian, 1e-4);
            if (family.range().scale() == Scale.LINEAR) {
                assertEquals(name, number(row, 5), back.applyAsDouble(fit.mean()), 1e-4);
            }
            // R inverts the cdf by straight lines, we by the parabolas that belong to the density.
            assertArrayEquals(name, new double[] {number(row, 6), number(row, 7), number(row, 8)},
                DoubleStream.of(0.1, 0.5, 0.9).map(fit::quantile).map(back).toArray(), 5e-4);
        }
    }

    private static double[] stored(int column) {
        return WorkedExample.rows("functions.csv").stream().mapToDouble(row -> number(row, column)).toArray();
    }

    private static double[] everySixteenth(double[] values, double sign) {
        return IntStream.rangeClosed(0, values.length / 16).mapToDouble(i -> sign * values[16 * i]).toArray();
    }

    private static double number(String[] row, int column) {
        return Double.parseDouble(row[column]);
    }
}
