package org.example.repdens.cli.study;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.junit.Test;

/** R's figures are from predict(locfit(~lp(x), xlim = c(-3, 3)), PLACES, tr = identity), with locfit 1.5-9.7. */
public class LocalLikelihoodTest {
    private static final Grid RANGE = Grid.even(-3, 3, 601);
    private static final double[] PLACES = {-3, -2, -0.5, 1, 2.5, 3};

    /** Less the log density at zero, since R does not normalise. */
    private static double[] logDensities(double... values) {
        double[] logs = LocalLikelihood.logDensity(Sample.of(values), RANGE).orElseThrow();
        return Arrays.stream(PLACES).map(x -> RANGE.interpolate(logs, x) - RANGE.interpolate(logs, 0)).toArray();
    }

    @Test
    public void itAgreesWithRInsideAndAtTheBounds() {
        assertArrayEquals(new double[] {-0.8938, -0.6830, -0.0923, -0.4765, -1.4737, -2.2665},
            logDensities(-2.6, -1.9, -1.2, -0.7, -0.4, 0.1, 0.3, 0.9, 1.6, 2.2), 2e-4);
    }

    @Test
    public void theNumberOfNeighboursIsRoundedDownAsInR() {
        assertArrayEquals(new double[] {-1.2588, -1.0341, -0.4570, -0.2990, -0.7901, -0.2433},
            logDensities(-2.6, -1.9, -1.2, -0.7, -0.4, 0.1, 0.3, 0.9, 1.6, 2.2, 0.5, 0.55, 2.9), 2e-4);
    }

    @Test
    public void tiesAndAFarBoundAreTakenAsInR() {
        assertArrayEquals(new double[] {-2.9313, -1.2487, 0.6126, 0.2053, -0.6511, -1.6370},
            logDensities(-1, -1, -1, -0.3, -0.3, 0.5, 1.2, 1.2, 2, 2.4), 2e-4);
    }

    /** Its log density is a quadratic, so no window is too wide for it. */
    @Test
    public void aTruncatedNormalIsRecoveredWithoutBias() {
        TrueDensity truth = new TrueDensity(RANGE, x -> -(x - 1) * (x - 1) / 2);
        Sample even = Sample.of(IntStream.range(0, 2000).mapToDouble(i -> truth.quantile((i + 0.5) / 2000)).toArray());
        assertEquals(0, truth.divergence(LocalLikelihood.logDensity(even, RANGE).orElseThrow()), 1e-5);
    }

    @Test
    public void tooFewDistinctValuesHaveNoEstimate() {
        assertTrue(LocalLikelihood.logDensity(Sample.of(1, 1, 1), RANGE).isEmpty());
        assertTrue(LocalLikelihood.logDensity(Sample.of(-1, 0, 1, 2), RANGE).isEmpty());
        assertTrue(LocalLikelihood.logDensity(Sample.of(0, 0, 0, 0, 0, 0, 0, 0, 1, 2), RANGE).isEmpty());
    }
}
