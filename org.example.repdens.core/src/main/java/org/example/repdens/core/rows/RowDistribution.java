package org.example.repdens.core.rows;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import org.apache.commons.math3.util.MathArrays;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.model.Distribution;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.model.Warp;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.observation.Piles;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.observation.Recording;

/** The distribution of a value in some rows. */
record RowDistribution(Recorded recorded, Transform transform, double unseen, int pointCount) implements Distribution {
    /** Curves are drawn out to these log odds, one in a million. */
    private static final double DRAWN = 13.8;
    private static final double[] SCORES = Grid.even(-4.5, 4.5, 361).points();
    private static final double[] SCORE_ODDS = Arrays.stream(SCORES)
        .map(score -> -Math.signum(score) * Odds.logOdds(Odds.beyond(score) / 2)).toArray();
    private static final double[] WEIGHTS = MathArrays.normalizeArray(Arrays.stream(SCORES)
        .map(score -> Math.exp(-score * score / 2)).toArray(), 1);

    @Override
    public double mean() {
        return recorded.mean();
    }

    @Override
    public double excess(double y) {
        return recorded.excess(y);
    }

    /** By the trapezoid rule in normal scores. */
    @Override
    public double standardDeviation() {
        double mean = mean();
        double reach = -Odds.logOdds(unseen);
        Piles piles = recorded.piles();
        double sum = 0;
        for (int i = 0; i < SCORES.length; i++) {
            double hidden = recorded.smooth().quantile(Math.max(-reach, Math.min(reach, SCORE_ODDS[i])));
            sum += piles.rest() * WEIGHTS[i] * Math.pow(recorded.recording().recorded(hidden) - mean, 2);
        }
        for (int k = 0; k < piles.values().length; k++) {
            sum += piles.masses()[k] * Math.pow(piles.values()[k] - mean, 2);
        }
        return Math.sqrt(sum);
    }

    @Override
    public double[] points() {
        DoubleUnaryOperator quantile = odds -> transform.toWorking(recorded.smooth().quantile(odds));
        double middle = quantile.applyAsDouble(0);
        double spread = Math.max(Math.ulp(middle), (quantile.applyAsDouble(1.7) - quantile.applyAsDouble(-1.7)) / 2);
        double from = Warp.toT((quantile.applyAsDouble(-DRAWN) - middle) / spread);
        double to = Warp.toT((quantile.applyAsDouble(DRAWN) - middle) / spread);
        int count = Math.max(2, pointCount - recorded.spikes().length);
        return recorded.points(IntStream.range(0, count)
            .mapToDouble(i -> transform.toUser(middle + spread * Warp.toU(from + (to - from) * i / (count - 1))))
            .toArray());
    }

    @Override
    public boolean isLimitedByRange(double massAbove) {
        Recording recording = recorded.recording();
        double end = recording.highest();
        return Double.isFinite(recording.upperEnd()) && recording.step() == 0 && !recording.isPile(end)
            && Math.exp(logDensity(end)) * (end - quantile(1 - massAbove, massAbove)) > massAbove / 2;
    }
}
