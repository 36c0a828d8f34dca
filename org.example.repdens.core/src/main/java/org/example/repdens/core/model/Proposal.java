package org.example.repdens.core.model;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/** A law of θ that is near a group's posterior, and easy to draw from. Immutable. */
final class Proposal {
    /** A score z of the lead becomes z + this × z³: for small groups the posterior's tails are longer than normal. */
    private static final double LONG_TAILS = 0.06;

    private final Law law;
    private final Prior prior;
    private final double[] mean;
    private final double[][] covariance;
    /** Of the lead's precision, given the shapes. */
    private final Cholesky lead;
    /** For each shape, how it moves the lead's mean. */
    private final double[][] slopes;
    /** The share of the level's precision that is the prior's, and so does not change with the spread. */
    private final double fromPrior;

    Proposal(Law law, Prior prior, double[] mean, double[][] precision) {
        this.law = law;
        this.prior = prior;
        this.mean = mean;
        covariance = Cholesky.of(precision).inverse();
        lead = new Cholesky(law.lead());
        lead.factor(precision, law.lead());
        slopes = new double[law.size() - law.lead()][];
        for (int k = 0; k < slopes.length; k++) {
            slopes[k] = Arrays.copyOf(precision[law.lead() + k], law.lead());
            lead.solve(slopes[k]);
        }
        fromPrior = Math.min(1, prior.precision()[0][0] / precision[0][0]);
    }

    /** Laplace's law at a mode. The wider spreads leave the level more room, and so hold more of the mass. */
    static Proposal around(Law law, Prior prior, double[] mode, double[][] precision) {
        Proposal laplace = new Proposal(law, prior, mode.clone(), precision);
        if (law.placement() == 2) {
            laplace.mean[1] += laplace.covariance[1][1] * (1 - laplace.fromPrior);
        }
        return laplace;
    }

    /**
     * Moved towards the moments of weighted draws, as far as they are enough to tell those. It uses up its arguments.
     *
     * @param thetas for each entry of θ
     */
    Proposal towards(double[][] thetas, double[] shares) {
        for (int halving = 0; halving < 10 && Vectors.dot(shares, shares) * 4 * law.size() > 1; halving++) {
            Arrays.setAll(shares, i -> Math.sqrt(shares[i]));
            Vectors.scale(shares, 1 / Arrays.stream(shares).sum());
        }
        double effective = 1 / Vectors.dot(shares, shares);
        double[] drawnMean = Matrices.times(thetas, shares);
        IntStream.range(0, mean.length).forEach(k -> Vectors.add(thetas[k], -drawnMean[k]));
        double[][] drawnCovariance = Arrays.stream(thetas)
            .map(row -> Matrices.times(thetas, Vectors.product(row, shares))).toArray(double[][]::new);
        double[][] moved = new double[mean.length][mean.length];
        double trust = effective / (effective + 4 * mean.length);
        Matrices.addScaled(moved, trust, drawnCovariance);
        Matrices.addScaled(moved, 1 - trust, covariance);
        double[] step = drawnMean.clone();
        Vectors.addScaled(step, -1, mean);
        Matrices.addOuter(moved, trust * (1 - trust), step);
        return new Proposal(law, prior, Vectors.between(mean, drawnMean, effective / (effective + 2)),
            Cholesky.of(moved).inverse());
    }

    /** Shapes of the group's own. */
    Block block(int number) {
        return new Block(law, number, Arrays.copyOfRange(mean, law.lead(), mean.length),
            Cholesky.of(Matrices.trailing(covariance, law.lead())), false);
    }

    /** The standard deviation of the level at a given spread. */
    double levelDeviation() {
        return 1 / lead.lower(0, 0);
    }

    /** All of θ for each of the block's shapes. Adds the log of the prior's density over this law's to the weights. */
    double[][] draw(Block block, double[] logWeights) {
        double[][] thetas = Arrays.copyOf(lead(block, logWeights), law.size());
        System.arraycopy(block.thetas, 0, thetas, law.lead(), block.thetas.length);
        Vectors.addScaled(logWeights, -1, block.logProposal);
        prior.addLogDensities(thetas, logWeights);
        return thetas;
    }

    private double[][] lead(Block block, double[] logWeights) {
        int count = law.lead();
        double[][] drawn = new double[count][Scores.BLOCK];
        double[] rooms = new double[Scores.BLOCK];
        double[] ownPart = rooms;
        for (int k = count - 1; k >= 0; k--) {
            double[] scores = Scores.of(block.number, law.dimensionOf(k));
            double[] own = drawn[k];
            for (int i = 0; i < own.length; i++) {
                double score = scores[i];
                double room = k > 0 || law.placement() < 2 ? 1
                    : 1 / Math.sqrt(fromPrior + (1 - fromPrior) * Math.exp(-2 * drawn[1][i]));
                rooms[i] = room;
                own[i] = room * score * (1 + LONG_TAILS * score * score);
                logWeights[i] += score * score / 2 + Math.log(room * (1 + 3 * LONG_TAILS * score * score));
            }
            ownPart = own.clone();
            for (int j = k + 1; j < count; j++) {
                Vectors.addScaled(own, -lead.lower(j, k), drawn[j]);
            }
            Vectors.scale(own, 1 / lead.lower(k, k));
        }
        for (int k = 0; k < count; k++) {
            double centre = mean[k];
            for (int shape = 0; shape < slopes.length; shape++) {
                Vectors.addScaled(drawn[k], -slopes[shape][k], block.thetas[shape]);
                centre += slopes[shape][k] * mean[count + shape];
            }
            Vectors.add(drawn[k], centre);
        }
        double[] lots = Scores.shares(block.number, law.spareDimension(1));
        for (int i = 0; !prior.levels().isNormal() && i < logWeights.length; i++) {
            double level = drawn[0][i] - prior.centre()[0];
            double[] redrawn = prior.levels().redraw(level, level - ownPart[i] * levelDeviation(),
                Math.pow(rooms[i] * levelDeviation(), -2), prior.covariance()[0][0], lots[i]);
            drawn[0][i] = prior.centre()[0] + redrawn[0];
            logWeights[i] += redrawn[1];
        }
        return drawn;
    }
}
