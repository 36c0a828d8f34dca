package org.example.repdens.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/** Members drawn for one group from one proposal, each weighed by the exact posterior: importance sampling. */
final class Draws {
    final Weights weights = new Weights();

    private final Law law;
    private final Observed observed;
    private final Proposal proposal;
    private final IntFunction<Block> source;
    private final List<Block> blocks = new ArrayList<>();
    /** For each block, and for each entry of θ. */
    private final List<double[][]> thetas = new ArrayList<>();
    /** Taken off the log weights, so that floats can hold them. */
    private double offset = Double.NEGATIVE_INFINITY;

    /** The source gives the shapes, and the proposal a lead for each. */
    Draws(Law law, Observed observed, Proposal proposal, IntFunction<Block> source) {
        this.law = law;
        this.observed = observed;
        this.proposal = proposal;
        this.source = source;
    }

    /** Adds blocks until there are so many. */
    void extend(int count) {
        while (blocks.size() < count) {
            double[] logs = weigh(source.apply(blocks.size()));
            offset = Double.isFinite(offset) ? offset : Vectors.max(logs);
            weights.extend(blocks.size() * Scores.BLOCK, (target, from, to) -> {
                for (int i = from; i < to; i++) {
                    // A member whose likelihood cannot be worked out has none.
                    double log = logs[i - from] - offset;
                    target[i] = Double.isFinite(log) ? (float) log : Float.NEGATIVE_INFINITY;
                }
            });
        }
    }

    private double[] weigh(Block block) {
        double[] logs = new double[Scores.BLOCK];
        double[][] drawn = proposal.draw(block, logs);
        blocks.add(block);
        thetas.add(drawn);
        for (int i = 0; i < logs.length; i++) {
            logs[i] += logLikelihood(Draw.of(law, i, drawn, i, block.shapes[i], 1, 0));
        }
        return logs;
    }

    private double logLikelihood(Draw member) {
        Curve curve = member.shape().curve();
        double level = member.level();
        double perSpread = Math.exp(-member.logSpread());
        double sum = law.splines().sumOfLogs(member.shape().coefficients, observed, level, perSpread)
            - observed.pointWeight * (member.logSpread() + curve.logTotal());
        if (Double.isFinite(law.lowerEnd()) || Double.isFinite(law.upperEnd())) {
            sum -= observed.weight
                * curve.logBetween((law.lowerEnd() - level) * perSpread, (law.upperEnd() - level) * perSpread);
        }
        for (int j = 0; j < observed.from.length; j++) {
            sum += observed.intervalWeights[j]
                * curve.logBetween((observed.from[j] - level) * perSpread, (observed.to[j] - level) * perSpread);
        }
        return law.lead() == law.placement() ? sum
            : sum + observed.piled * member.pileOdds() + observed.size() * Odds.logProbability(-member.pileOdds());
    }

    /** The proposal, moved towards these draws. */
    Proposal improved() {
        double[][] all = new double[law.size()][blocks.size() * Scores.BLOCK];
        for (int number = 0; number < thetas.size(); number++) {
            for (int k = 0; k < all.length; k++) {
                System.arraycopy(thetas.get(number)[k], 0, all[k], number * Scores.BLOCK, Scores.BLOCK);
            }
        }
        return proposal.towards(all, weights.shares());
    }

    Members members() {
        Weights.Chosen chosen = weights.choose();
        double perDraw = law.placement() == 0 || observed.exactWeight >= 1 ? 0
            : proposal.levelDeviation() * Math.sqrt(2 * Math.PI) / (blocks.size() * Scores.BLOCK);
        List<Draw> members = new ArrayList<>(chosen.draws().length);
        double[] mean = new double[law.size()];
        for (int draw : chosen.draws()) {
            int number = draw / Scores.BLOCK;
            int i = draw % Scores.BLOCK;
            double weight = chosen.weights()[members.size()];
            double[][] drawn = thetas.get(number);
            members.add(Draw.of(law, draw, drawn, i, blocks.get(number).shapes[i], weight,
                perDraw == 0 ? 0 : perDraw * Math.exp(Math.pow(Scores.of(number, 0)[i], 2) / 2)));
            for (int k = 0; k < mean.length; k++) {
                mean[k] += weight * drawn[k][i];
            }
        }
        return new Drawn(law, members, chosen.weights(), mean);
    }

    private record Drawn(Law law, List<Draw> members, double[] weights, double[] mean) implements Members {
        @Override
        public Draw get(int member) {
            return members.get(member);
        }

        @Override
        public double[] levels() {
            return members.stream().mapToDouble(Draw::level).toArray();
        }

        @Override
        public Curve average() {
            return Mixture.of(law, members);
        }

        @Override
        public double pileOdds() {
            double piled = 0;
            double others = 0;
            for (int m = 0; law.lead() > law.placement() && m < weights.length; m++) {
                piled += weights[m] * Odds.probability(members.get(m).pileOdds());
                others += members.get(m).smoothWeight();
            }
            return Math.log(piled / others);
        }
    }
}
