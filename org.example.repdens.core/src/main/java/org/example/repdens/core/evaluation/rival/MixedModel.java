package org.example.repdens.core.evaluation.rival;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.observation.Reading;

/**
 * The normal mixed model on the working scale: each group has its own normal level, and all have one spread. It is
 * trained by EM. With censored values, a level's posterior is Laplace's approximation.
 */
public final class MixedModel implements Forecaster {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final int MOST_ROUNDS = 500;
    private static final int MOST_STEPS = 50;
    /** Relative to the spread. */
    private static final double TOLERANCE = 1e-6;
    /** Below this the normal distribution function nears underflow, and the hazard's expansion is exact enough. */
    private static final double FAR_TAIL = -30;

    private final Scale scale;
    /** Half the step of the values, by which a range reaches past its ends. */
    private final double half;
    private final double centre;
    private final double between;
    private final double within;

    /** A group on the working scale: the exact values' count, mean and sum of squares, limits, and ranges. */
    private record Summary(double count, double mean, double squares, Sample below, Sample above,
        List<Reading> ranges) {
        static Summary of(Sample sample, Scale scale, double half) {
            Ranges ranges = sample.ranges();
            Sample exact = Sample.counted(sample.values(), sample.counts()).map(scale::toWorking);
            double mean = exact.distinct() == 0 ? 0 : exact.mean();
            return new Summary(exact.weight(), mean, IntStream.range(0, exact.distinct())
                .mapToDouble(i -> exact.count(i) * square(exact.value(i) - mean)).sum(),
                sample.censoredBelow().map(scale::toWorking), sample.censoredAbove().map(scale::toWorking),
                ranges.indices().mapToObj(i -> Reading.range(scale.toWorking(ranges.from(i) - half < 0
                && scale == Scale.LOG
                    ? 0 : ranges.from(i) - half), scale.toWorking(ranges.to(i) + half), ranges.count(i))).toList());
        }

        double total() {
            return count + below.weight() + above.weight() + ranges.stream().mapToDouble(Reading::count).sum();
        }
    }

    /** A level's posterior, and the expected sum of the values' squared distances from it. */
    private record Posterior(double mean, double variance, double squares) { }

    /** The last two are variances. */
    private MixedModel(Scale scale, double half, double centre, double between, double within) {
        this.half = half;
        this.scale = scale;
        this.centre = centre;
        this.between = between;
        this.within = within;
    }

    /** @throws InputException if the values do not vary within the groups */
    public static MixedModel train(List<Sample> samples, Scale scale, Monitor monitor) {
        return train(samples, scale, 0, monitor);
    }

    /** For ranges of values that come in steps, such as 20-29. */
    public static MixedModel train(List<Sample> samples, Scale scale, double step, Monitor monitor) {
        List<Summary> groups = samples.stream().map(sample -> Summary.of(sample, scale, step / 2))
            .filter(group -> group.total() > 0).toList();
        SummaryStatistics means = new SummaryStatistics();
        List<Summary> rough = samples.stream().map(sample -> Summary.of(sample.located(), scale, 0)).toList();
        rough.stream().filter(group -> group.count() > 0).forEach(group -> means.addValue(group.mean()));
        double total = groups.stream().mapToDouble(Summary::total).sum();
        double within = rough.stream().mapToDouble(Summary::squares).sum() / total;
        if (!(within > 0)) {
            throw new InputException("The values do not vary within the groups.");
        }
        MixedModel model = new MixedModel(scale, step / 2, means.getMean(), means.getVariance() + within, within);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            monitor.checkCancelled();
            MixedModel last = model;
            model = last.improved(groups, total);
            if (Math.abs(model.between - last.between) + Math.abs(model.within - last.within)
                + Math.abs(model.centre - last.centre) * Math.sqrt(last.within) < TOLERANCE * last.within) {
                break;
            }
        }
        return model;
    }

    private MixedModel improved(List<Summary> groups, double total) {
        List<Posterior> levels = groups.stream().map(this::posterior).toList();
        double mean = levels.stream().mapToDouble(Posterior::mean).average().orElseThrow();
        return new MixedModel(scale, half, mean,
            levels.stream().mapToDouble(level -> square(level.mean() - mean) + level.variance()).sum() / levels.size(),
            levels.stream().mapToDouble(Posterior::squares).sum() / total);
    }

    /** By Newton's method, whose first step is exact without censored values. */
    private Posterior posterior(Summary group) {
        double spread = Math.sqrt(within);
        double level = centre;
        for (int steps = 0; true; steps++) {
            double slope = group.count() * (group.mean() - level) / spread;
            double information = group.count();
            double squares = group.squares() + group.count() * square(group.mean() - level);
            for (int side = -1; side <= 1; side += 2) {
                Sample limits = side < 0 ? group.below() : group.above();
                for (int i = 0; i < limits.distinct(); i++) {
                    double z = side * (level - limits.value(i)) / spread;
                    double hazard = z < FAR_TAIL ? -z - 1 / z : NORMAL.density(z) / NORMAL.cumulativeProbability(z);
                    slope += limits.count(i) * side * hazard;
                    information += limits.count(i) * hazard * (z + hazard);
                    squares += limits.count(i) * within * (1 - z * hazard);
                }
            }
            for (Reading range : group.ranges()) {
                double[] moments = truncated((range.from() - level) / spread, (range.to() - level) / spread);
                slope += range.count() * moments[0];
                information += range.count() * Math.max(0, 1 - moments[1] + square(moments[0]));
                squares += range.count() * within * moments[1];
            }
            double variance = 1 / (1 / between + information / within);
            double step = variance * (slope / spread + (centre - level) / between);
            if (Math.abs(step) < TOLERANCE * spread || steps == MOST_STEPS) {
                return new Posterior(level, variance, squares + information * variance);
            }
            level += step;
        }
    }

    /** The mean and the mean square of a standard normal number, given that it lies between these two. */
    private static double[] truncated(double from, double to) {
        if (from > -to) {
            double[] mirrored = truncated(-to, -from);
            return new double[] {-mirrored[0], mirrored[1]};
        }
        double mass = NORMAL.cumulativeProbability(to) - NORMAL.cumulativeProbability(from);
        if (to < FAR_TAIL || to - from < TOLERANCE) {
            return new double[] {to, to * to};
        }
        return new double[] {(NORMAL.density(from) - NORMAL.density(to)) / mass, 1 + (edge(from) - edge(to)) / mass};
    }

    private static double edge(double z) {
        return Double.isInfinite(z) ? 0 : z * NORMAL.density(z);
    }

    private static double square(double x) {
        return x * x;
    }

    @Override
    public Optional<Forecast> fit(Sample sample, Traits traits) {
        return Optional.of(next(sample, 0));
    }

    /** The group's next value. The doubt is a variance that its level has beyond that of the groups. */
    Normal next(Sample sample, double doubt) {
        Posterior level = new MixedModel(scale, half, centre, between + doubt, within)
            .posterior(Summary.of(sample, scale, half));
        return new Normal(scale, level.mean(), Math.sqrt(within + level.variance()));
    }

    double between() {
        return between;
    }

    double within() {
        return within;
    }

    record Normal(Scale scale, double mean, double deviation) implements Forecast {
        private double standard(double x) {
            return (scale.toWorking(x) - mean) / deviation;
        }

        @Override
        public double logDensity(double x) {
            return NORMAL.logDensity(standard(x)) - Math.log(deviation) + scale.logJacobian(scale.toWorking(x));
        }

        @Override
        public double cumulativeProbability(double x) {
            return NORMAL.cumulativeProbability(standard(x));
        }

        @Override
        public double survivalProbability(double x) {
            return NORMAL.cumulativeProbability(-standard(x));
        }

        @Override
        public double quantile(double probability) {
            return scale.toUser(mean + deviation * NORMAL.inverseCumulativeProbability(probability));
        }
    }
}
