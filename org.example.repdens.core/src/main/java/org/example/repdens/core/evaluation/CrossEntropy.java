package org.example.repdens.core.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.training.logspline.Logspline;
import org.example.repdens.core.training.pilot.Bandwidth;
import org.example.repdens.core.training.pilot.Kde;

/**
 * An estimator's leave-one-out cross-entropy on a group: −(1/N) Σ log p<sub>−j</sub>(x<sub>j</sub>), in the user's
 * unit. It is infinite where a value is held impossible, and NaN where there is no estimate. Any thread may call it.
 */
@FunctionalInterface
interface CrossEntropy {
    double of(Sample sample);

    /** An estimator that sees only the group's own values. */
    @FunctionalInterface
    interface Refit {
        double logDensity(Sample rest, double heldOut);
    }

    static CrossEntropy inFamily(Fitting fitting) {
        return sample -> {
            double[] logDensities = fitting.newFitter().leaveOneOutLogDensities(sample);
            return negativeMean(sample, index -> logDensities[index]);
        };
    }

    /** The bandwidth is chosen anew without each value. */
    static CrossEntropy ownKde(Range range, Grid grid, Monitor monitor) {
        return refitting(monitor,
            (rest, x) -> inUserUnit(kde(range.toWorking(rest), grid), range, grid).applyAsDouble(x));
    }

    /**
     * One density for the values of all training groups. It is a logspline, because the KDE of so many values has a
     * bandwidth that chases their rounding and leaves holes in a long tail.
     */
    static CrossEntropy pooled(List<Group> training, Range range, Grid grid) {
        Sample pool = range.toWorking(Sample.counted(
            training.stream().flatMapToDouble(group -> Arrays.stream(group.sample().values())).toArray(),
            training.stream().flatMapToDouble(group -> Arrays.stream(group.sample().counts())).toArray()));
        DoubleUnaryOperator logDensity = inUserUnit(Logspline.logDensity(pool, grid).orElseGet(() -> kde(pool, grid)),
            range, grid);
        return sample -> negativeMean(sample, index -> logDensity.applyAsDouble(sample.value(index)));
    }

    static CrossEntropy gamma(Monitor monitor) {
        return refitting(monitor, (rest, x) -> GammaFit.of(rest).map(fit -> fit.logDensity(x)).orElse(Double.NaN));
    }

    static CrossEntropy gev(Monitor monitor) {
        return refitting(monitor, (rest, x) -> GevFit.of(rest).map(fit -> fit.logDensity(x)).orElse(Double.NaN));
    }

    private static CrossEntropy refitting(Monitor monitor, Refit refit) {
        return sample -> negativeMean(sample, index -> {
            monitor.checkCancelled();
            return refit.logDensity(sample.withoutOne(index), sample.value(index));
        });
    }

    private static double[] kde(Sample working, Grid grid) {
        return new Kde(grid, Bandwidth.of(working, grid)).logDensity(working);
    }

    private static DoubleUnaryOperator inUserUnit(double[] logDensity, Range range, Grid grid) {
        return x -> grid.interpolate(logDensity, range.toWorking(x)) + range.scale().logJacobian(range.toWorking(x));
    }

    private static double negativeMean(Sample sample, IntToDoubleFunction logDensity) {
        double sum = 0;
        for (int index = 0; index < sample.distinct() && Double.isFinite(sum); index++) {
            sum -= sample.count(index) * logDensity.applyAsDouble(index);
        }
        return sum / sample.size();
    }
}
