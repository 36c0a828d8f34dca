package org.example.repdens.core.training.likelihood;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.model.Transform;

/** Finds the scale asinh(y / knee) on which values of both signs are most like those of a normal mixed model. */
final class Knee {
    /** In nats: for a smaller gain, the linear scale will do. */
    private static final double LEAST_GAIN = 3;
    /** In standard deviations: a value further from its group counts as this far. */
    private static final double FARTHEST = 4;

    private Knee() {
    }

    /** Empty if no knee does clearly better than none. */
    static Optional<Transform> find(List<Sample> samples, double step) {
        DoubleSummaryStatistics sizes = samples.stream().flatMapToDouble(sample -> Arrays.stream(sample.values()))
            .map(Math::abs).filter(size -> size > 0).summaryStatistics();
        double least = Math.log(Math.max(step, sizes.getMin()) / 4);
        if (!(least < Math.log(sizes.getMax()))) {
            return Optional.empty();
        }
        UnivariatePointValuePair best = new BrentOptimizer(1e-9, 1e-2).optimize(new UnivariateObjectiveFunction(
            log -> logLikelihood(samples, new Transform(Scale.LINEAR, sizes.getMax() * Math.exp(log)))),
            GoalType.MAXIMIZE, new SearchInterval(least - Math.log(sizes.getMax()), 0), MaxEval.unlimited());
        return best.getValue() > logLikelihood(samples, Transform.LINEAR) + LEAST_GAIN
            ? Optional.of(new Transform(Scale.LINEAR, sizes.getMax() * Math.exp(best.getPoint()))) : Optional.empty();
    }

    /** With the Jacobian, and the variances within and between the groups at their best. */
    private static double logLikelihood(List<Sample> samples, Transform transform) {
        SummaryStatistics levels = new SummaryStatistics();
        SampleBuilder residuals = new SampleBuilder();
        double logJacobian = 0;
        for (Sample sample : samples.stream().filter(one -> one.distinct() > 0).toList()) {
            double share = Math.min(1, Outline.MOST_WEIGHT / sample.weight());
            Sample working = sample.map(transform::toWorking);
            double level = working.quantile(0.5);
            levels.addValue(level);
            for (int i = 0; i < working.distinct(); i++) {
                logJacobian += share * working.count(i) * transform.logJacobian(working.value(i));
                residuals.add(working.value(i) - level, share * working.count(i));
            }
        }
        Sample within = residuals.build();
        // One refund among thousands of sales must not decide it.
        double most = FARTHEST * within.standardDeviation();
        return logJacobian - levels.getN() * Math.log(levels.getStandardDeviation()) - (within.weight() - levels.getN())
            * Math.log(within.map(residual -> Math.max(-most, Math.min(most, residual))).standardDeviation());
    }
}
