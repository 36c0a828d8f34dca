package org.example.repdens.core.time;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Vectors;

/**
 * Fisher's scoring of the blocks' variances, from one marginal or those of many groups. A variance is kept only as far
 * as it stands out from chance, by Breiman's garrote, which has no jump and leaves a clear one nearly as it is.
 * Mutable.
 */
final class Scoring {
    /** In standard errors; a useless block passes this about once in fifty times. */
    private static final double CAUTION = 3;
    /** For a block that is seldom quite absent, and does little harm if it is. */
    private static final double CAUTION_IF_LIKELY = 1.5;
    private static final int SWEEPS = 12;
    private static final int STEPS = 3;

    private final Blocks blocks;
    private final int[] owners;
    private final double[] squares;
    private final double[] traces;
    private final double[][] information;

    Scoring(Blocks blocks) {
        this.blocks = blocks;
        owners = blocks.owners();
        squares = new double[blocks.size()];
        traces = new double[blocks.size()];
        information = new double[blocks.size()][blocks.size()];
    }

    /** The marginal has the blocks integrated out. */
    Scoring add(Marginal marginal) {
        for (int i = 0; i < owners.length; i++) {
            double[] row = marginal.row(i + 1);
            squares[owners[i]] += row[marginal.values()] * row[marginal.values()];
            traces[owners[i]] += row[i + 1];
            double[] sums = information[owners[i]];
            for (int j = 0; j < owners.length; j++) {
                sums[owners[j]] += row[j + 1] * row[j + 1];
            }
        }
        return this;
    }

    /** That of the estimate of a block's variance. */
    double errorVariance(int block) {
        return 2 / information[block][block];
    }

    /** One step, in which only these blocks may have a variance. */
    Blocks next(IntPredicate allowed, IntPredicate likely) {
        double[] moves = new double[blocks.size()];
        for (int step = 0; step < SWEEPS * moves.length; step++) {
            int block = step % moves.length;
            moves[block] = 0;
            moves[block] = (allowed.test(block) && information[block][block] > 0
                ? best(block, moves, likely.test(block) ? CAUTION_IF_LIKELY : CAUTION) : 0) - blocks.variances()[block];
        }
        return new Blocks(blocks.widths(), IntStream.range(0, moves.length)
            .mapToDouble(block -> Math.max(0, blocks.variances()[block] + moves[block])).toArray());
    }

    private double best(int block, double[] others, double caution) {
        double variance = blocks.variances()[block];
        double found = variance + (squares[block] - traces[block] - Vectors.dot(information[block], others))
            / information[block][block];
        double noise = Math.max(0, 1 - variance * information[block][block] / traces[block]);
        double chance = caution * noise * Math.sqrt(errorVariance(block));
        // Far from zero the quadratic overshoots.
        return Math.max(noise < 0.5 ? variance / 10 : 0, found > chance ? found - chance * chance / found : 0);
    }

    /** A few steps on one marginal, in which nothing but the level has been integrated out. */
    static Blocks climb(Marginal plain, Blocks start, IntPredicate likely) {
        Blocks blocks = start;
        for (int step = 0; step < STEPS; step++) {
            blocks = new Scoring(blocks).add(integrated(plain, blocks)).next(block -> true, likely);
        }
        return blocks;
    }

    static Marginal integrated(Marginal plain, Blocks blocks) {
        Marginal marginal = plain.copy();
        marginal.integrate(blocks.ofColumns());
        return marginal;
    }

    /** But for a constant, and less one nat for each variance. */
    static double logEvidence(Marginal plain, Blocks blocks) {
        Marginal marginal = integrated(plain, blocks);
        return -(marginal.logDeterminant() + marginal.squares()) / 2
            - IntStream.range(0, blocks.size()).filter(blocks::isOpen).count();
    }
}
