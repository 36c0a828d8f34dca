package org.example.repdens.core.observation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.numeric.RisingFactorial;
import org.example.repdens.core.numeric.Vectors;

/**
 * How often groups have piles of their own, such as a list price or a limit. They come in a few kinds, from slight to
 * all but everything, and lie where the group's other values might. A value is a pile as far as that explains its
 * repeats better than chance does.
 *
 * @param rates how many piles of each kind a group has on average; never changed
 */
public record PileLaw(double[] rates) {
    /** For each kind, the two shapes of the beta law of the pile's share. */
    private static final double[][] SHAPES = {{1, 12}, {2, 4}, {6, 3}, {12, 0.25}};
    public static final int KINDS = SHAPES.length;
    /** A kind that training never saw counts as seen this often, so that clear repeats are a pile in any family. */
    private static final double UNSEEN = 0.01;
    /** A value that is less likely than this to be a pile is none, which keeps smooth results smooth. */
    private static final double LEAST_BELIEF = 0.05;

    /** As if a hundred groups had shown none. */
    static final PileLaw RARE = even(UNSEEN / 100);
    /** Where learning starts. */
    static final PileLaw COMMON = even(0.1);

    public PileLaw {
        if (!Arrays.stream(rates).allMatch(rate -> rate > 0)) {
            throw new InputException("The rates of piles must be above zero.");
        }
    }

    private static PileLaw even(double rate) {
        return new PileLaw(DoubleStream.generate(() -> rate).limit(KINDS).toArray());
    }

    /** A value that occurs so often among so many, and would have this chance without a pile. */
    record Tie(double count, double size, double chance) {
        /** For each kind, the log of how much likelier that is with such a pile. */
        double[] logFactors() {
            double byChance = (count - 1) * Math.log(chance) + (size - count) * Math.log1p(-chance);
            double[] factors = new double[KINDS];
            for (int j = 0; j < KINDS; j++) {
                double a = SHAPES[j][0] + SHAPES[j][1] * chance;
                double b = SHAPES[j][1] * (1 - chance);
                factors[j] = RisingFactorial.log(a, count) + RisingFactorial.log(b, size - count)
                    - RisingFactorial.log(a + b, size) - byChance;
            }
            return factors;
        }

        /** What a pile of this kind adds to the chance, given the count. */
        double excess(int kind) {
            return (SHAPES[kind][0] * (1 - chance) + count - size * chance)
                / (SHAPES[kind][0] + SHAPES[kind][1] + size);
        }
    }

    /** By the EM algorithm, from the ties in groups of these sizes. */
    static PileLaw learn(List<Tie> ties, double[] sizes) {
        List<double[]> evidence = ties.stream().map(Tie::logFactors).toList();
        double[] exposure = Arrays.stream(SHAPES).mapToDouble(kind -> Arrays.stream(sizes).filter(size -> size >= 2)
            .map(size -> chanceOfRepeating(kind[0], kind[1], size)).sum()).toArray();
        PileLaw law = COMMON;
        for (int round = 0; round < 30; round++) {
            double[] rates = new double[KINDS];
            for (double[] factors : evidence) {
                Vectors.addScaled(rates, 1, law.posterior(factors));
            }
            Arrays.setAll(rates, j -> (rates[j] + UNSEEN) / (exposure[j] + 1));
            law = new PileLaw(rates);
        }
        return law;
    }

    /** That a pile of this kind shows at least twice among so many values. */
    private static double chanceOfRepeating(double a, double b, double size) {
        return 1 - Math.exp(RisingFactorial.log(b, size - 1) - RisingFactorial.log(a + b, size))
            * (b + size - 1 + size * a);
    }

    private double[] posterior(double[] logFactors) {
        double top = Math.max(0, Vectors.max(logFactors));
        double[] beliefs = new double[KINDS];
        double total = Math.exp(-top);
        for (int j = 0; j < KINDS; j++) {
            beliefs[j] = rates[j] * Math.exp(logFactors[j] - top);
            total += beliefs[j];
        }
        Vectors.scale(beliefs, 1 / total);
        return beliefs;
    }

    /** For each kind, the chance that the tie is such a pile. Slight ones fade out, so that no result jumps. */
    double[] beliefs(Tie tie) {
        double[] beliefs = posterior(tie.logFactors());
        Vectors.scale(beliefs, Math.max(0, 1 - LEAST_BELIEF / Arrays.stream(beliefs).sum()) / (1 - LEAST_BELIEF));
        return beliefs;
    }

    /** Whether a tenth of the groups have a pile that is more than slight. */
    boolean isCommon() {
        return Arrays.stream(rates).skip(1).sum() > 0.1;
    }
}
