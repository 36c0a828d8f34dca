package org.example.repdens.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/** Members drawn for one group from one law, each weighed by the exact posterior: importance sampling. */
final class Draws {
    private final Law law;
    private final Observed observed;
    private final List<Weighed> blocks = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private double levelDeviation;
    /** The weights are in units of exp(top). */
    private double top = Double.NEGATIVE_INFINITY;
    private double total;
    private double squares;

    /** @param thetas for each entry of θ */
    private record Weighed(IntFunction<Shape> shapes, double[][] thetas, double[] weights, double top) { }

    Draws(Law law, Observed observed) {
        this.law = law;
        this.observed = observed;
    }

    int blocks() {
        return blocks.size();
    }

    /** None unless the members come from the stock's tables. */
    List<Table> tables() {
        return tables;
    }

    /** So many draws of equal weight would be as exact. */
    double effective() {
        return total > 0 ? total * total / squares : 0;
    }

    void add(Table table) {
        tables.add(table);
        add(table::shape, table.thetas, table.logWeights(observed));
    }

    /** The block's shapes, each with a lead from the proposal. */
    void add(Block block, Proposal proposal) {
        double[] logs = new double[Scores.BLOCK];
        double[][] thetas = proposal.draw(block, logs);
        double lowerEnd = law.lowerEnd();
        double upperEnd = law.upperEnd();
        boolean truncated = Double.isFinite(lowerEnd) || Double.isFinite(upperEnd);
        for (int i = 0; i < logs.length; i++) {
            Curve curve = block.shapes[i].curve;
            double level = law.centre().level() + (law.placement() > 0 ? thetas[0][i] : 0);
            double logSpread = law.centre().logSpread() + (law.placement() > 1 ? thetas[1][i] : 0);
            double perSpread = Math.exp(-logSpread);
            logs[i] += law.splines().sumOfLogs(block.shapes[i].coefficients, observed, level, perSpread)
                - observed.pointWeight * (logSpread + curve.logTotal()) - (!truncated ? 0
                : observed.weight * curve.logBetween((lowerEnd - level) * perSpread, (upperEnd - level) * perSpread));
            for (int j = 0; j < observed.from.length; j++) {
                logs[i] += observed.intervalWeights[j]
                    * curve.logBetween((observed.from[j] - level) * perSpread, (observed.to[j] - level) * perSpread);
            }
        }
        levelDeviation = law.placement() == 0 || observed.exactWeight >= 1 ? 0 : proposal.levelDeviation();
        add(i -> block.shapes[i], thetas, logs);
    }

    private void add(IntFunction<Shape> shapes, double[][] thetas, double[] logs) {
        for (int i = 0; law.lead() > law.placement() && i < logs.length; i++) {
            double logOdds = law.centre().coefficients()[Splines.SIZE] + thetas[law.placement()][i];
            logs[i] += observed.piled * logOdds + observed.size() * Odds.logProbability(-logOdds);
        }
        double highest = Vectors.max(logs);
        if (highest > top) {
            double factor = Math.exp(top - highest);
            total *= factor;
            squares *= factor * factor;
            top = highest;
        }
        Vectors.expBelow(logs, top, logs);
        for (int i = 0; i < logs.length; i++) {
            // A member whose likelihood cannot be worked out has none.
            logs[i] = logs[i] > 0 ? logs[i] : 0;
            total += logs[i];
            squares += logs[i] * logs[i];
        }
        blocks.add(new Weighed(shapes, thetas, logs, top));
    }

    /** What turns the block's weights into shares of all. */
    private double factor(Weighed block) {
        return Math.exp(block.top - top) / total;
    }

    /** The proposal, moved towards the moments of these draws. Where too few tell those, it goes part of the way. */
    Proposal improve(Proposal proposal) {
        double[] weights = blocks.stream()
            .flatMapToDouble(block -> Arrays.stream(block.weights).map(weight -> weight * factor(block))).toArray();
        for (int halving = 0; halving < 10 && Vectors.dot(weights, weights) * 4 * law.size() > 1; halving++) {
            Arrays.setAll(weights, i -> Math.sqrt(weights[i]));
            Vectors.scale(weights, 1 / Arrays.stream(weights).sum());
        }
        double[][] thetas = IntStream.range(0, law.size()).mapToObj(k -> blocks.stream()
            .flatMapToDouble(block -> Arrays.stream(block.thetas[k])).toArray()).toArray(double[][]::new);
        double[] mean = Matrices.times(thetas, weights);
        IntStream.range(0, mean.length).forEach(k -> Vectors.add(thetas[k], -mean[k]));
        return proposal.towards(mean, Arrays.stream(thetas).map(row -> Matrices.times(thetas,
            Vectors.product(row, weights))).toArray(double[][]::new), 1 / Vectors.dot(weights, weights));
    }

    /**
     * Also writes the mean of θ. Where most draws weigh next to nothing, a few of those stand for all: each is kept
     * with a chance in proportion to its weight, by a lot of its own, so that a small change in the values changes few.
     */
    List<Draw> members(double[] mean) {
        double least = 3 * effective() < blocks.size() * Scores.BLOCK ? 0.25 / effective() : 0;
        double perDraw = levelDeviation * Math.sqrt(2 * Math.PI) / (blocks.size() * Scores.BLOCK);
        List<Draw> members = new ArrayList<>((int) (3 * effective()));
        int[] kept = new int[Scores.BLOCK + 1];
        double sum = 0;
        for (int number = 0; number < blocks.size(); number++) {
            Weighed block = blocks.get(number);
            double factor = factor(block);
            double[] lots = Scores.lots(number);
            int count = 0;
            for (int i = 0; i < Scores.BLOCK; i++) {
                kept[count] = i;
                count += (int) (Double.doubleToRawLongBits(least * lots[i] - factor * block.weights[i]) >>> 63);
            }
            for (int j = 0; j < count; j++) {
                int i = kept[j];
                double weight = Math.max(least, factor * block.weights[i]);
                members.add(Draw.of(law, number, i, block.thetas, block.shapes, weight,
                    perDraw == 0 ? 0 : perDraw * Math.exp(Math.pow(Scores.of(number, 0)[i], 2) / 2)));
                sum += weight;
                for (int k = 0; k < mean.length; k++) {
                    mean[k] += weight * block.thetas[k][i];
                }
            }
        }
        Vectors.scale(mean, 1 / sum);
        return members;
    }
}
