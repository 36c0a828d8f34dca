package org.example.repdens.core.training.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;
import org.example.repdens.core.model.Frame;
import org.example.repdens.core.model.Observed;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.observation.Recording;

/**
 * A rough look at the groups through their quartiles: enough to choose a frame, lay out the splines, and start.
 *
 * @param residuals the values of all groups, as u
 * @param between the standard deviation of the groups' levels, in x
 * @param spreadDeviation that of their log spreads
 * @param pileOdds the pooled log odds of the shared pile
 */
record Outline(Frame frame, Sample residuals, double between, double spreadDeviation, double pileOdds) {
    /** No group counts for more values than this, so that a giant does not decide for all. */
    static final double MOST_WEIGHT = 100;
    /** The quartiles of n normal values lie about n / (n + this) as far apart as the law's. */
    private static final double QUARTILE_BIAS = 2.5;
    /** Times 1 / (n − 1), the variance of the log of their distance. */
    private static final double SPREAD_NOISE = 1.4;
    /** Variation that the data do not show starts from this, and then dies out by itself. */
    private static final double LEAST_START = 0.1;

    /** One group's {@link StandIns}. */
    private record Rough(Sample values, double level, double logSpread, double weight) {
        double noise() {
            return SPREAD_NOISE / (values.weight() - 1);
        }
    }

    /** What the outlines on one scale share. */
    private record Overview(List<Rough> groups, List<Rough> varied, Sample pooled, Recording recording, Transform scale,
        double least, double pileOdds) { }

    /** One for each placement; but none with a placement if the values do not vary enough to tell a spread. */
    static List<Outline> of(List<Sample> samples, List<Sample> hidden, Recording recording, Transform scale,
            int[] placements) {
        List<Rough> groups = StandIns.of(hidden, recording, scale).stream().map(Outline::rough).toList();
        List<Rough> varied = groups.stream().filter(group -> Double.isFinite(group.logSpread)).toList();
        double least = samples.stream().flatMapToDouble(sample -> Arrays.stream(sample.located().values()))
            .filter(y -> y > 0).min().orElse(1);
        double pile = recording.pile().orElse(0);
        double piled = samples.stream().mapToDouble(sample -> sample.within(pile, pile).weight() / sample.size()).sum();
        Overview overview = new Overview(groups, varied, pool(groups, (group, x) -> x), recording, scale, least,
            Odds.logOdds((piled + 0.01) / (samples.size() + 0.02)));
        return Arrays.stream(placements).filter(placement -> !(placement == 0 ? groups : varied).isEmpty())
            .mapToObj(placement -> of(overview, placement)).toList();
    }

    private static Outline of(Overview all, int placement) {
        List<Rough> groups = all.groups;
        List<Rough> varied = all.varied;
        double pooledSpread = Math.max(spreadOf(all.pooled), Math.ulp(all.pooled.quantile(0.5)));
        double logSpread = varied.isEmpty() ? Math.log(pooledSpread) : mean(varied, Rough::logSpread);
        double spreadVariance = Math.max(LEAST_START * LEAST_START, varied.isEmpty() ? 0
            : mean(varied, group -> Math.pow(group.logSpread - logSpread, 2) - group.noise()));
        double within = Math.exp(logSpread);
        double level = placement == 0 ? middleOf(all.pooled) : mean(groups, Rough::level);
        double unit = placement == 0 ? pooledSpread : within;
        double between = Math.sqrt(Math.max(LEAST_START * LEAST_START * within * within, mean(groups,
            group -> Math.pow(group.level - level, 2) - within * within / Math.max(1, group.values.weight()))));
        ToDoubleFunction<Rough> ownSpread = group -> placement < 2 || !Double.isFinite(group.logSpread) ? within
            : within * Math.exp((group.logSpread - logSpread) * spreadVariance / (spreadVariance + group.noise()));
        Sample residuals = placement == 0 ? pool(groups, (group, x) -> (x - level) / unit)
            : pool(varied, (group, x) -> (x - group.level) / ownSpread.applyAsDouble(group)
                * Math.sqrt(1 + 1 / Math.max(1, group.values.weight() - 1)));
        Frame frame = new Frame(all.recording, all.scale, level, unit, placement, Math.min(1, within / unit),
            all.least);
        return new Outline(frame, residuals, between / unit, Math.sqrt(spreadVariance), all.pileOdds);
    }

    private static Rough rough(Sample values) {
        double size = values.weight();
        boolean varies = size > 1.5 && values.distinct() > 1;
        return new Rough(values, middleOf(values), varies ? Math.log(spreadOf(values)) : Double.NaN,
            Math.min(MOST_WEIGHT, size));
    }

    private static double middleOf(Sample values) {
        return (values.quantile(0.25) + values.quantile(0.5) + values.quantile(0.75)) / 3;
    }

    /** From the quartiles; where ties bring those together, from the deviation. */
    private static double spreadOf(Sample values) {
        double quartiles = (values.quantile(0.75) - values.quantile(0.25)) / Observed.NORMAL_QUARTILES
            * (1 + QUARTILE_BIAS / values.weight());
        return Math.max(quartiles, values.standardDeviation() / 10);
    }

    private static double mean(List<Rough> groups, ToDoubleFunction<Rough> figure) {
        return groups.stream().mapToDouble(group -> Math.sqrt(group.weight) * figure.applyAsDouble(group)).sum()
            / groups.stream().mapToDouble(group -> Math.sqrt(group.weight)).sum();
    }

    /** Turns a group's value on the working scale into one that is comparable between the groups. */
    private interface Standardization {
        double apply(Rough group, double x);
    }

    private static Sample pool(List<Rough> groups, Standardization standard) {
        SampleBuilder pooled = new SampleBuilder();
        for (Rough group : groups) {
            double share = group.weight / group.values.weight();
            for (int i = 0; i < group.values.distinct(); i++) {
                pooled.add(standard.apply(group, group.values.value(i)), share * group.values.count(i));
            }
        }
        return pooled.build();
    }
}
