package org.example.repdens.core.evaluation.rival;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Sample;
import org.junit.Test;

/** The figures for {@link #RECORD} come from R's uniroot, nlminb, dgamma and qgamma. */
public class ParametricFitTest {
    private static final double[] RECORD =
        {1.2, 1.45, 1.5, 1.62, 1.7, 1.7, 1.85, 2.05, 2.1, 2.3, 2.44, 2.9, 3.35, 1.33, 1.95};

    @Test
    public void gammaAgreesWithR() {
        GammaFit fit = GammaFit.of(Sample.of(RECORD)).orElseThrow();
        assertEquals(12.9854276, fit.shape(), 1e-4);
        assertEquals(0.1511438, fit.scale(), 1e-6);
        assertEquals(-0.9725452, fit.logDensity(2.5), 1e-5);
        assertEquals(3.0722735, fit.quantile(29.0 / 30), 1e-5);
    }

    @Test
    public void gammaOfANarrowSampleIsNearlyNormal() {
        GammaFit fit = GammaFit.of(Sample.of(9999, 10001)).orElseThrow();
        assertEquals(-Math.log(2 * Math.PI) / 2, fit.logDensity(10000), 1e-4);
    }

    @Test
    public void gevAgreesWithRInAnyUnit() {
        for (double unit : new double[] {1, 1e-9, 1e9}) {
            GevFit fit = GevFit.of(Sample.of(Arrays.stream(RECORD).map(x -> x * unit).toArray())).orElseThrow();
            assertEquals(1.681508, fit.location() / unit, 1e-3);
            assertEquals(0.407007, fit.scale() / unit, 1e-3);
            assertEquals(0.106913, fit.shape(), 1e-3);
        }
    }

    @Test
    public void gevRecoversItsParametersFromItsQuantiles() {
        for (double shape : new double[] {-0.4, 0, 0.3}) {
            GevFit truth = new GevFit(10, 2, shape);
            GevFit fit = GevFit.of(Sample.of(
                IntStream.range(0, 1000).mapToDouble(i -> truth.quantile((i + 0.5) / 1000)).toArray())).orElseThrow();
            assertEquals(10, fit.location(), 0.02);
            assertEquals(2, fit.scale(), 0.02);
            assertEquals(shape, fit.shape(), 0.01);
        }
    }

    @Test
    public void gevHasItsClosedForms() {
        assertEquals(-1 - Math.log(2), new GevFit(5, 2, 0).logDensity(5), 1e-12);
        // With shape 1 it is a Fréchet distribution, with cdf exp(−1 / (1 + z)).
        assertEquals(Math.log(Math.exp(-0.5) / 4), new GevFit(0, 1, 1).logDensity(1), 1e-12);
        assertEquals(1, new GevFit(0, 1, 1).quantile(Math.exp(-0.5)), 1e-12);
        assertEquals(Double.NEGATIVE_INFINITY, new GevFit(0, 1, -0.5).logDensity(2.1), 0);
    }

    @Test
    public void neitherFitsWithoutAMaximum() {
        assertTrue(GammaFit.of(Sample.of(2, 2, 2)).isEmpty());
        assertTrue(GammaFit.of(Sample.of(0, 1, 2)).isEmpty());
        assertTrue(GevFit.of(Sample.of(1, 1, 2, 2)).isEmpty());
        assertTrue(GevFit.of(Sample.of(1, 1, 1, 1, 1, 1, 1, 1, 2, 3)).isEmpty());
    }
}
