package org.example.repdens.core.model;

import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertTrue;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.testing.BruteForce;
import org.example.repdens.core.testing.Laws;
import org.junit.Test;

/** A long tail that turns steep where the knots end, with the mode of a group's posterior on that kink. */
public class KinkTest {
    @Test
    public void theFitSettlesNearTheExactAnswer() {
        Law skewed = Laws.skewed(Laws.frame(2, -Laws.OPEN, Laws.OPEN));
        Law law = new Law(skewed.frame(), Laws.SPLINES, Laws.member(u -> -Math.log1p(u * u), Law.NO_PILE),
            skewed.loadings(), skewed.prior().covariance());
        Sample sample = Sample.of(-0.3, -0.1, 0, 0.1, 0.2, 0.3, 9);
        FittedDensity fit = Fitting.of(Laws.family(law)).fit(sample);
        assertTrue(fit.isSettled());
        BruteForce exact = new BruteForce(law, BruteForce.likelihoodOf(sample, 0), 101, 61, 9);
        for (double tail : new double[] {0.5, 0.1, 0.01}) {
            // The lattice is coarse beside so sharp a kink.
            double level = fit.inverseSurvivalProbability(tail);
            assertClose("above " + tail, exact.mean(point -> 1 - point.below(level)), tail, tail < 0.05 ? 0.25 : 0.1);
        }
    }
}
