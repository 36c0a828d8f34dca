package org.example.repdens.core.training.likelihood;

import java.util.List;

import org.example.repdens.core.data.Sample;

/**
 * The coordinate in which log densities are taken to be smooth: t = asinh((x − centre) / width), which is straight
 * in the bulk and logarithmic in a long tail, or x itself if the tails are short.
 */
record Warp(double centre, double width, boolean curved) {
    /** How many pooled interquartile ranges a 0.5% tail must reach to count as long; a normal one reaches 1.9. */
    private static final double LONG_TAIL = 2.6;
    private static final double[] CENTRES = {0, 0.05, 0.25, 0.5, 0.75, 0.95, 1};
    private static final double[] WIDTHS = {0.125, 0.25, 0.5, 1, 2, 4};
    private static final int MOST_VALUES = 8000;
    /** In nats per value. */
    private static final double LEAST_GAIN = 0.01;

    /** The warp under which the groups look most like normal samples of one spread, as Box and Cox choose theirs. */
    static Warp choose(Pool pool) {
        double median = pool.quantile(0.5);
        double spread = pool.spread();
        Warp best = new Warp(median, spread, false);
        if (Math.max(pool.quantile(0.995) - median, median - pool.quantile(0.005)) < LONG_TAIL * spread) {
            return best;
        }
        double most = best.normality(pool.groups()) + LEAST_GAIN;
        for (double centre : CENTRES) {
            for (double width : WIDTHS) {
                Warp warp = new Warp(pool.quantile(centre), Math.max(width * spread, 2 * pool.step()), true);
                double normality = warp.normality(pool.groups());
                if (normality > most + 1e-9) {
                    best = warp;
                    most = normality;
                }
            }
        }
        return best;
    }

    double apply(double x) {
        double z = (x - centre) / width;
        return curved ? Math.copySign(Math.log(Math.abs(z) + Math.sqrt(z * z + 1)), z) : z;
    }

    /** The log of dt/dx, but for a constant. */
    double logSlope(double x) {
        double z = (x - centre) / width;
        return curved ? -Math.log(z * z + 1) / 2 : 0;
    }

    private double normality(List<Sample> groups) {
        int stride = groups.stream().mapToInt(Sample::distinct).sum() / MOST_VALUES + 1;
        Variation variation = new Variation();
        double logSlopes = 0;
        for (int g = 0; g < groups.size(); g += Math.min(stride, Math.max(1, groups.size() / 20))) {
            Sample group = groups.get(g);
            variation.add(group, this);
            for (int i = 0; i < group.distinct(); i++) {
                logSlopes += Pool.weight(group) * group.count(i) * logSlope(group.value(i));
            }
        }
        return logSlopes / variation.weight() - Math.log(width * Math.sqrt(variation.within()));
    }
}
