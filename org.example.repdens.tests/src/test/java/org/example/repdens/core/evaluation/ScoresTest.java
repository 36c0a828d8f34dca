package org.example.repdens.core.evaluation;

import static org.junit.Assert.assertEquals;

import java.util.List;

import org.example.repdens.core.evaluation.Comparison.Entry;
import org.junit.Test;

public class ScoresTest {
    @Test
    public void summarisesByTheBandsOfThePaper() {
        Scores scores = new Scores(new long[] {6, 10, 10, 11, 35, 76});
        scores.put(Estimator.MAP, new double[] {1, 2, 3, 4, 5, 6});
        scores.put(Estimator.KDE, new double[] {2, Double.POSITIVE_INFINITY, 6, 5, Double.NaN, 7});
        for (int fold = 0; fold < 5; fold++) {
            scores.addFold(Estimator.MAP, new double[] {1 + 0.3 * fold, 2, 3, 4, 5, 6});
        }
        Comparison comparison = scores.compare();
        assertEquals(List.of(SizeBand.UP_TO_10, SizeBand.UP_TO_35, SizeBand.OVER_75, SizeBand.ALL), comparison.bands());
        Entry map = comparison.entry(SizeBand.UP_TO_10, Estimator.MAP).orElseThrow();
        assertEquals(2, map.mean(), 1e-12);
        assertEquals(1, map.sd(), 1e-12);
        assertEquals(0.4, map.sensitivity(), 1e-12);
        assertEquals(new Entry(SizeBand.UP_TO_10, Estimator.KDE, 3, 1, 4, Math.sqrt(8), Double.NaN, 2, 1),
            comparison.entry(SizeBand.UP_TO_10, Estimator.KDE).orElseThrow());
        assertEquals(new Entry(SizeBand.UP_TO_35, Estimator.KDE, 2, 1, 5, Double.NaN, Double.NaN, 1, Double.NaN),
            comparison.entry(SizeBand.UP_TO_35, Estimator.KDE).orElseThrow());
    }

    @Test
    public void failingOnTheHardGroupsDoesNotWin() {
        Scores scores = new Scores(new long[] {10, 10, 10});
        scores.put(Estimator.MAP, new double[] {1, 2, 9});
        scores.put(Estimator.KDE, new double[] {2, 3.1, 9.9});
        scores.put(Estimator.GEV, new double[] {0.9, 1.9, Double.POSITIVE_INFINITY});
        assertEquals(Estimator.MAP, scores.compare().best());
        assertEquals("MAP did best on 3 tested groups, with a mean cross-entropy of 4: 1 below each group's own KDE, "
            + "the best without a learnt family, which is a clear lead; GEV was lower where its result was finite, "
            + "but is not ranked because it failed in 1 group.", scores.compare().verdict());
    }

    @Test
    public void saysWhenAFamilyDoesNotHelpAndWhenALeadIsDoubtful() {
        Scores scores = new Scores(new long[] {10, 10, 10});
        scores.put(Estimator.PAPER_MAP, new double[] {2, 1, 3.3});
        scores.put(Estimator.POOLED, new double[] {1, 2, 3});
        assertEquals("The pooled density did best on 3 tested groups, with a mean cross-entropy of 2: 0.1 below the "
            + "paper's MAP, the best with a learnt family, which could be chance.", scores.compare().verdict());
    }
}
