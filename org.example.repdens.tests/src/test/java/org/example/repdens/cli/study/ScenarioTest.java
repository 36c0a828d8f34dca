package org.example.repdens.cli.study;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;

import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.junit.Test;

public class ScenarioTest {
    private final RandomGenerator random = new Well19937c(1);

    private static double[] logOf(TrueDensity density) {
        return Arrays.stream(density.density()).map(Math::log).toArray();
    }

    @Test
    public void drawsAndDivergenceFollowTheNormalsClosedForms() {
        Grid grid = Grid.even(-15, 15, 2001);
        TrueDensity truth = new TrueDensity(grid, x -> -(x - 1) * (x - 1) / 2);
        Sample sample = truth.draw(20_000, random);
        assertEquals(1, sample.mean(), 0.03);
        assertEquals(1, sample.standardDeviation(), 0.03);
        TrueDensity wider = new TrueDensity(grid, x -> -x * x / 8);
        assertEquals(Math.log(2) + 2.0 / 8 - 0.5, truth.divergence(logOf(wider)), 1e-6);
    }

    /** By Wilks's theorem, maximum likelihood loses k / 2N with k parameters. */
    @Test
    public void theTrueFamilysMleLosesWhatTheoryPredicts() {
        assertEquals(1, scaledLoss(Scenario.BIMODAL, 0), 0.25);
        assertEquals(2, scaledLoss(Scenario.NORMAL, 0), 0.4);
        assertEquals(1, scaledLoss(Scenario.BIMODAL, 1), 0.3);
    }

    private double scaledLoss(Scenario scenario, int rival) {
        Rival estimator = scenario.parametricRivals().get(rival);
        double sum = 0;
        for (int round = 0; round < 200; round++) {
            TrueDensity truth = scenario.draw(random);
            sum += 2 * 1000 * truth.divergence(estimator.logDensity().apply(truth.draw(1000, random))) / 200;
        }
        return sum;
    }

    @Test
    public void valuesAtBothEndsGiveTheFlatLimitOfTheNormals() {
        double[] flat = new double[512];
        Arrays.fill(flat, -Math.log(6));
        assertArrayEquals(flat,
            Scenario.NORMAL.parametricRivals().get(0).logDensity().apply(Sample.of(-2.9, -2.5, 2.5, 2.9)), 1e-4);
    }

    @Test
    public void emRecoversAMixtureThatIsCutAtItsPeak() {
        Grid grid = Scenario.MIXTURE.grid();
        TrueDensity truth = new TrueDensity(grid,
            x -> Math.log(Math.exp(-(x + 3) * (x + 3) / 2) + Math.exp(-2 * (x - 1) * (x - 1))));
        double loss = truth.divergence(TruncatedMixture.logDensity(truth.draw(4000, random), grid, 2));
        // Five parameters lose 0.0006 on average.
        assertTrue("loss " + loss, loss < 0.003);
    }

    @Test
    public void emStaysFiniteOnFewValues() {
        Rival em = Scenario.MIXTURE.parametricRivals().get(0);
        for (int size = 3; size < 40; size++) {
            TrueDensity truth = Scenario.MIXTURE.draw(random);
            double loss = truth.divergence(em.logDensity().apply(truth.draw(size, random)));
            assertTrue(size + " values: " + loss, loss > 0 && Double.isFinite(loss));
        }
    }
}
