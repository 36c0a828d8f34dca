package org.example.repdens.cli.study;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class EstimateTest {
    @Test
    public void aMeanHasItsStandardError() {
        assertEquals(new Estimate(3, 2), Estimate.mean(new double[] {1, 5}));
        assertEquals(new Estimate(4, Double.NaN), Estimate.mean(new double[] {4}));
    }

    @Test
    public void aRatioToAConstantScalesTheError() {
        assertEquals(new Estimate(1.5, 1), Estimate.ratio(new double[] {1, 5}, new double[] {2, 2}));
    }

    @Test
    public void noiseThatBothSidesShareLeavesNoError() {
        assertEquals(new Estimate(0.5, 0), Estimate.ratio(new double[] {1, 5, 30}, new double[] {2, 10, 60}));
    }
}
