package org.example.repdens.core.rows;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.model.Curve;
import org.example.repdens.core.model.Warp;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.observation.Smooth;

/**
 * A group's estimate on the working scale, where a point x of its curve lies at origin + unit × x.
 *
 * @param centre like variance, on the working scale
 */
record Body(Curve curve, double origin, double unit, double centre, double variance) {
    private static final int POINTS = 217;
    /** Normal scores so close that a blur as wide as the curve leaves no steps in it. */
    private static final double[] SCORES = Grid.even(-4, 4, 25).points();

    /** A copy whose centre is moved by the shift, and whose spread is multiplied by the stretch. */
    record Copy(double share, double shift, double stretch) { }

    private double factor(Copy copy) {
        return unit * copy.stretch;
    }

    private double offset(Copy copy) {
        return centre + copy.shift - copy.stretch * (centre - origin);
    }

    Smooth smooth(List<Copy> copies, Moved.Stage stage) {
        return copies.size() == 1 ? new Moved(new OnCurve(curve), offset(copies.get(0)), factor(copies.get(0)), stage)
            : new Moved(new OnCurve(mixture(copies)), 0, 1, stage);
    }

    /** With normal noise of this variance added. */
    Body blurred(double noise) {
        return new Body(mixture(Arrays.stream(SCORES).mapToObj(score -> new Copy(Math.exp(-score * score / 2),
            score * Math.sqrt(noise), 1)).toList()), 0, 1, centre, variance + noise);
    }

    private Curve mixture(List<Copy> copies) {
        double[] offsets = copies.stream().mapToDouble(this::offset).toArray();
        double[] factors = copies.stream().mapToDouble(this::factor).toArray();
        double widest = Vectors.max(factors);
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        for (int r = 0; r < offsets.length; r++) {
            first = Math.min(first, offsets[r] + factors[r] * curve.point(0));
            last = Math.max(last, offsets[r] + factors[r] * curve.point(curve.size() - 1));
        }
        DoubleSummaryStatistics shifts = copies.stream().mapToDouble(Copy::shift).summaryStatistics();
        double middle = centre + (shifts.getMin() + shifts.getMax()) / 2;
        double reach = (shifts.getMax() - shifts.getMin()) / 2 / Warp.BULK + Math.sqrt(variance) * widest / unit;
        double from = Warp.toT((first - middle) / reach);
        double to = Warp.toT((last - middle) / reach);
        // As close as the narrowest of them needs.
        int count = (int) Math.min(8 * POINTS, POINTS * reach * unit / Math.sqrt(variance) / StatUtils.min(factors));
        double[] points = Arrays.stream(Grid.even(from, to, count).points()).map(t -> middle + reach * Warp.toU(t))
            .toArray();
        double[] logs = new double[points.length];
        for (int i = 0; i < logs.length; i++) {
            double sum = Double.MIN_NORMAL;
            for (int r = 0; r < offsets.length; r++) {
                sum += copies.get(r).share / factors[r]
                    * Math.exp(curve.logDensity((points[i] - offsets[r]) / factors[r]));
            }
            logs[i] = Math.log(sum);
        }
        return new Curve(points, logs, curve.lowerRate() / widest, curve.upperRate() / widest);
    }
}
