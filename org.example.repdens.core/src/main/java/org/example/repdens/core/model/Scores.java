package org.example.repdens.core.model;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.example.repdens.core.numeric.Odds;

/**
 * The standard normal scores from which every group's members are drawn: Sobol's points, scrambled as Owen does. They
 * are the same for all groups, so results depend on a group's values alone, and move smoothly with them.
 */
public final class Scores {
    /** Draws come in blocks, each of which is evenly spread on its own. */
    public static final int BLOCK = 256;
    static final int MOST_BLOCKS = 128;
    /** For each draw, a number between zero and one that has nothing to do with its scores. Never changed. */
    static final float[] LOTS = lots();

    private static final Map<Integer, double[]> SCORES = new ConcurrentHashMap<>();
    private static final Map<Integer, double[]> SHARES = new ConcurrentHashMap<>();
    private static final int[][] DIRECTIONS = directions();

    private Scores() {
    }

    private static float[] lots() {
        float[] lots = new float[MOST_BLOCKS * BLOCK];
        for (int block = 0; block < MOST_BLOCKS; block++) {
            SplittableRandom random = new SplittableRandom(block);
            for (int i = 0; i < BLOCK; i++) {
                lots[block * BLOCK + i] = (float) random.nextDouble();
            }
        }
        return lots;
    }

    /** Sobol's direction numbers, read off the library's points. */
    private static int[][] directions() {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(64);
        int[][] directions = new int[64][16];
        for (int bit = 0; bit < 16; bit++) {
            double[] point = sobol.skipTo((2 << bit) - 1);
            for (int dimension = 0; dimension < point.length; dimension++) {
                directions[dimension][bit] = (int) (long) (point[dimension] * 0x1p32);
            }
        }
        return directions;
    }

    /** A block's scores in one dimension, of which the first are the most even. The array is shared. */
    public static double[] of(int block, int dimension) {
        return SCORES.computeIfAbsent(key(block, dimension),
            key -> Arrays.stream(shares(block, dimension)).map(share -> Odds.normalScore(share, 1 - share)).toArray());
    }

    /** The same as numbers between zero and one. */
    static double[] shares(int block, int dimension) {
        return SHARES.computeIfAbsent(key(block, dimension),
            key -> IntStream.range(0, BLOCK).mapToDouble(i -> share(BLOCK * block + i, dimension)).toArray());
    }

    /** The odd factor keeps the hash codes apart. */
    private static int key(int block, int dimension) {
        return 65_521 * block + dimension;
    }

    private static double share(int draw, int dimension) {
        int bits = 0;
        for (int rest = draw; rest != 0; rest &= rest - 1) {
            bits ^= DIRECTIONS[dimension % DIRECTIONS.length][Integer.numberOfTrailingZeros(rest)];
        }
        // Laine and Karras's permutation, with Burley's constants: each bit depends only on those before it.
        int mixed = Integer.reverse(bits) + 0x9e3779b9 * (dimension + 1);
        mixed ^= mixed * 0x6c50b47c;
        mixed ^= mixed * 0xb82f1e52;
        mixed ^= mixed * 0xc7afe638;
        mixed ^= mixed * 0x8d22f6e6;
        return (Integer.toUnsignedLong(Integer.reverse(mixed)) + 0.5) * 0x1p-32;
    }
}
