package org.example.repdens.core.training.likelihood;

import java.util.Arrays;
import java.util.List;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;
import org.example.repdens.core.model.Doubt;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.Splines;
import org.example.repdens.core.observation.Smooth;

/** How far into their own distributions the training groups have values that are not censored. */
final class Measured {
    private Measured() {
    }

    /**
     * @param error the covariance of that of the mean's coefficients
     * @param smooth the distribution of each group that is chosen
     */
    static Doubt doubt(Law law, double[][] error, Cohort cohort, List<Smooth> smooth, int[] chosen) {
        SampleBuilder lowest = new SampleBuilder();
        SampleBuilder highest = new SampleBuilder();
        for (int i = 0; i < chosen.length; i++) {
            double[] ends = Arrays.stream(cohort.observed(chosen[i]).measured(law.frame())).map(law.frame()::toY)
                .map(smooth.get(i)::logOdds).toArray();
            if (Double.isFinite(ends[0] + ends[1])) {
                lowest.add(ends[0], 1);
                highest.add(ends[1], 1);
            }
        }
        return new Doubt(law.splines(), error, -Math.min(Doubt.SHARED, reach(lowest.build().map(odds -> -odds))),
            Math.min(Doubt.SHARED, reach(highest.build())));
    }

    /** The farthest that a few of the groups pass. */
    private static double reach(Sample ends) {
        return ends.distinct() == 0 ? 0 : ends.quantile(Math.max(0.5, 1 - Splines.TAIL_VALUES / ends.weight()));
    }
}
