package org.example.repdens.core.training.likelihood;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.model.LevelLaw;
import org.example.repdens.core.model.Prior;
import org.example.repdens.core.numeric.Vectors;

/**
 * Learns the law of the groups' levels from each group's own estimate of its level and the noise of that: a mixture of
 * normal laws by the EM algorithm, with as many parts as Schwarz's criterion allows.
 */
final class Levels {
    private static final int ROUNDS = 40;

    private final double[] levels;
    private final double[] noises;
    private final double[] shares;
    private final double[] means;
    private final double[] variances;
    /** What is unknown of each part's mean. */
    private final double[] errors;
    /** Of the normal law. */
    private final double variance;
    private double logLikelihood;

    /** Starts with a part at each centre. */
    private Levels(double[] levels, double[] noises, double[] centres, double variance) {
        this.levels = levels;
        this.noises = noises;
        this.variance = variance;
        means = centres.clone();
        shares = new double[centres.length];
        variances = new double[centres.length];
        errors = new double[centres.length];
        Arrays.fill(shares, 1.0 / centres.length);
        Arrays.fill(variances, variance / centres.length / centres.length);
        for (int round = 0; round < ROUNDS; round++) {
            advance();
        }
    }

    /**
     * What was learnt.
     *
     * @param gain in nats, over the normal law and less the price of the further parts
     */
    record Found(LevelLaw law, double gain) { }

    /** Each pair is a group's level, less what its covariates say, and the variance of its error. */
    static Found learn(List<double[]> estimates, double variance) {
        if (estimates.isEmpty()) {
            return new Found(LevelLaw.NORMAL, 0);
        }
        double[] levels = estimates.stream().mapToDouble(pair -> pair[0]).toArray();
        double[] noises = estimates.stream().mapToDouble(pair -> pair[1]).toArray();
        Levels best = new Levels(levels, noises, new double[1], variance);
        Levels last = best;
        for (int parts = 2; parts <= LevelLaw.MOST_PARTS && parts <= best.means.length + 3; parts++) {
            double[] centres = Arrays.copyOf(last.means, parts);
            centres[parts - 1] = last.farthest();
            last = new Levels(levels, noises, centres, variance);
            best = last.criterion() > best.criterion() ? last : best;
        }
        // A part costs more than the normal law, for its share.
        double gain = best.criterion() + Math.log(levels.length) - ofNormal(levels, noises, variance);
        if (!(gain > 1)) {
            return new Found(LevelLaw.NORMAL, 0);
        }
        Vectors.scale(best.shares, levels.length / (levels.length + 1.0));
        Vectors.addScaled(best.variances, 1, best.errors);
        return new Found(new LevelLaw(best.shares, best.means, best.variances), gain);
    }

    /** The log likelihood of training's own law, at the variance that suits it best. */
    private static double ofNormal(double[] levels, double[] noises, double variance) {
        return IntStream.rangeClosed(-20, 20).mapToDouble(step -> variance * Math.exp(step / 8.0))
            .map(tried -> IntStream.range(0, levels.length)
                .mapToDouble(i -> Prior.logDensityOfLevel(levels[i], tried + noises[i])).sum()).max().orElseThrow();
    }

    /** The level whose distance from all parts is largest beside its noise. */
    private double farthest() {
        return levels[IntStream.range(0, levels.length).boxed().max(Comparator.comparingDouble(i -> Arrays.stream(means)
            .map(mean -> Math.abs(levels[i] - mean) - 2 * Math.sqrt(noises[i])).min().orElseThrow())).orElseThrow()];
    }

    private double criterion() {
        return logLikelihood - 1.5 * means.length * Math.log(levels.length);
    }

    private void advance() {
        int parts = means.length;
        double[] counts = new double[parts];
        double[] precisions = new double[parts];
        double[] pulls = new double[parts];
        double[] squares = new double[parts];
        double[] informations = new double[parts];
        double[] chances = new double[parts];
        logLikelihood = 0;
        for (int i = 0; i < levels.length; i++) {
            // One group in all may be like none of the parts.
            double total = 0.5 / levels.length / Math.sqrt(variance + noises[i] + levels[i] * levels[i]);
            for (int k = 0; k < parts; k++) {
                double precision = 1 / (variances[k] + noises[i]);
                chances[k] = shares[k] * Math.sqrt(precision)
                    * Math.exp(-precision * (levels[i] - means[k]) * (levels[i] - means[k]) / 2);
                total += chances[k];
            }
            logLikelihood += Math.log(total);
            for (int k = 0; k < parts; k++) {
                double share = chances[k] / total;
                double precision = 1 / (variances[k] + noises[i]);
                double pull = precision * (levels[i] - means[k]);
                counts[k] += share;
                precisions[k] += share * precision;
                pulls[k] += share * pull;
                squares[k] += share * pull * pull;
                informations[k] += share * precision * precision;
            }
        }
        for (int k = 0; k < parts; k++) {
            // A part that has lost all groups stays as it is, with next to no share.
            shares[k] = Math.max(1e-9, counts[k]) / (levels.length + 1e-6);
            if (counts[k] > 1e-3) {
                means[k] += pulls[k] / precisions[k];
                errors[k] = 1 / precisions[k];
                // Fisher's scoring. One imagined group at the start's variance keeps a part from shrinking onto a few.
                variances[k] = Math.max(variances[k] + (squares[k] - precisions[k]) / informations[k],
                    variance / parts / parts / (counts[k] + 1));
            }
        }
    }
}
