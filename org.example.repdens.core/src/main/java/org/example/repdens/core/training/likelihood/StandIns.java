package org.example.repdens.core.training.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.observation.Recording;

/**
 * Gives the {@link Outline} plain values, on the working scale. Censored ones lie where a normal
 * mixed model expects them: at their limits, they would make the groups look far too narrow and too much alike.
 */
final class StandIns {
    /** Of the EM algorithm, which is slow where most values are censored. An outline need not be exact. */
    private static final int ROUNDS = 40;
    /** So many evenly spread quantiles stand for a censored value. */
    private static final int QUANTILES = 5;
    /** A normal score beyond this has no digits left in its tail. */
    private static final double FARTHEST = 6;

    private final List<Parts> groups;
    private final double[] levels;
    private double spread;

    /** One group's exact values, and the limits that others lie below and above. */
    private record Parts(Sample exact, Sample below, Sample above) {
        double size() {
            return exact.weight() + below.weight() + above.weight();
        }

        /** The side is −1 for below, 0 for exact and 1 for above. */
        Sample on(int side) {
            return side < 0 ? below : side > 0 ? above : exact;
        }
    }

    private StandIns(List<Parts> groups) {
        this.groups = groups;
        levels = new double[groups.size()];
    }

    /** From hidden values. Groups without any are left out. */
    static List<Sample> of(List<Sample> samples, Recording recording, Transform scale) {
        List<Parts> groups = samples.stream().map(sample -> new Parts(working(sample, scale),
            working(sample.censoredBelow(), scale), working(sample.censoredAbove(), scale)))
            .filter(group -> group.size() > 0).toList();
        if (samples.stream().noneMatch(Sample::isCensored)) {
            return groups.stream().map(Parts::exact).toList();
        }
        StandIns model = new StandIns(groups);
        model.fit();
        return IntStream.range(0, groups.size()).mapToObj(i -> model.completed(i,
            scale.toWorking(recording.lowerEnd()), scale.toWorking(recording.upperEnd()))).toList();
    }

    private static Sample working(Sample sample, Transform scale) {
        SampleBuilder builder = new SampleBuilder();
        for (int i = 0; i < sample.distinct(); i++) {
            double x = scale.toWorking(sample.value(i));
            if (Double.isFinite(x)) {
                builder.add(x, sample.count(i));
            }
        }
        return builder.build();
    }

    private void fit() {
        Sample all = Sample.of(groups.stream().flatMap(group -> IntStream.rangeClosed(-1, 1).mapToObj(group::on))
            .flatMapToDouble(part -> Arrays.stream(part.values())).toArray());
        double centre = all.distinct() == 0 ? 0 : all.mean();
        spread = all.distinct() < 2 ? 1 : all.standardDeviation();
        double between = spread * spread;
        Arrays.fill(levels, centre);
        for (int round = 0; round < ROUNDS; round++) {
            double squares = 0;
            double weight = 0;
            double unsure = 0;
            for (int i = 0; i < levels.length; i++) {
                double size = Math.min(Outline.MOST_WEIGHT, groups.get(i).size());
                double[] moments = expectedMoments(i);
                double variance = 1 / (size / spread / spread + 1 / between);
                double move = variance * (size * moments[0] / spread + (centre - levels[i]) / between);
                levels[i] += move;
                squares += size * (spread * (spread * moments[1] - 2 * move * moments[0]) + move * move + variance);
                weight += size;
                unsure += variance / levels.length;
            }
            double mean = Arrays.stream(levels).average().orElse(0);
            centre = mean;
            between = unsure + Arrays.stream(levels).map(level -> (level - mean) * (level - mean)).average().orElse(0);
            spread = Math.sqrt(squares / weight);
        }
    }

    /** The mean and the mean square of a group's normal scores. */
    private double[] expectedMoments(int group) {
        double[] moments = new double[2];
        for (int side = -1; side <= 1; side++) {
            Sample part = groups.get(group).on(side);
            for (int i = 0; i < part.distinct(); i++) {
                double share = part.count(i) / groups.get(group).size();
                double score = (part.value(i) - levels[group]) / spread;
                double mean = side == 0 ? score : side * meanAbove(side * score);
                moments[0] += share * mean;
                moments[1] += share * (side * side + score * mean);
            }
        }
        return moments;
    }

    /** Of a standard normal number, given that it lies above the score. */
    private static double meanAbove(double score) {
        return score > FARTHEST ? score : Math.exp(-score * score / 2) / Math.sqrt(2 * Math.PI) / chanceAbove(score);
    }

    private static double chanceAbove(double score) {
        double tail = Math.abs(score) > FARTHEST ? 0 : Odds.beyond(score) / 2;
        return score > 0 ? tail : 1 - tail;
    }

    private Sample completed(int group, double lowest, double highest) {
        SampleBuilder values = new SampleBuilder();
        for (int side = -1; side <= 1; side++) {
            Sample part = groups.get(group).on(side);
            int count = side == 0 ? 1 : QUANTILES;
            for (int i = 0; i < part.distinct(); i++) {
                for (int k = 0; k < count; k++) {
                    values.add(side == 0 ? part.value(i) : beyond(part.value(i), side < 0 ? lowest : highest, side,
                        levels[group], (k + 0.5) / count), part.count(i) / count);
                }
            }
        }
        return values.build();
    }

    /** A quantile of the values between a limit and the bound on that side. */
    private double beyond(double limit, double bound, int side, double level, double share) {
        double cut = chanceAbove(side * (bound - level) / spread);
        double mass = chanceAbove(side * (limit - level) / spread) - cut;
        double tail = cut + share * mass;
        return mass > 0 ? level + side * spread * Odds.normalScore(1 - tail, tail) : limit;
    }
}
