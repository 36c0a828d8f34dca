package org.example.repdens.core.training.pilot;

import java.util.Arrays;

import org.apache.commons.math3.special.Erf;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;

/** The paper's Gaussian kernel density estimate, weighted to undo the loss of mass at the ends of the range. */
public final class Kde {
    /** A kernel this many nats below the nearest one adds nothing, whatever its count. */
    private static final double NEGLIGIBLE = 50;

    private final Grid grid;
    private final double bandwidth;
    private final double[] logWeights;

    /** Grid, bandwidth and samples are all on the working scale. */
    public Kde(Grid grid, double bandwidth) {
        this.grid = grid;
        this.bandwidth = bandwidth;
        logWeights = new double[grid.size()];
        Arrays.setAll(logWeights, i -> -Math.log(massWithin(grid.point(i) - grid.lower())
            + massWithin(grid.upper() - grid.point(i))));
    }

    private double massWithin(double distance) {
        double z = distance / bandwidth;
        return z > 9 ? 0.5 : Erf.erf(z / Math.sqrt(2)) / 2;
    }

    /**
     * The log density at the grid's points. Summed in log space, so it is finite everywhere with no constant mixed in,
     * which would fatten the tails and ruin return levels.
     */
    public double[] logDensity(Sample sample) {
        double[] logs = new double[grid.size()];
        int nearest = 0;
        for (int i = 0; i < logs.length; i++) {
            double x = grid.point(i);
            while (nearest + 1 < sample.distinct() && sample.value(nearest + 1) - x < x - sample.value(nearest)) {
                nearest++;
            }
            double top = logKernel(x, sample.value(nearest));
            double sum = sumOutwards(sample, x, nearest, -1, top) + sumOutwards(sample, x, nearest + 1, 1, top);
            logs[i] = top + Math.log(sum) + logWeights[i];
        }
        return grid.normalizeLog(logs);
    }

    private double sumOutwards(Sample sample, double x, int start, int direction, double top) {
        double sum = 0;
        for (int j = start; j >= 0 && j < sample.distinct(); j += direction) {
            double exponent = logKernel(x, sample.value(j)) - top;
            if (exponent < -NEGLIGIBLE) {
                break;
            }
            sum += sample.count(j) * Math.exp(exponent);
        }
        return sum;
    }

    private double logKernel(double x, double value) {
        double z = (x - value) / bandwidth;
        return -z * z / 2;
    }
}
