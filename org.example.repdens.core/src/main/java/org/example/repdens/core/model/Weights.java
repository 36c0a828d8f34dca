package org.example.repdens.core.model;

import java.util.Arrays;

import org.example.repdens.core.numeric.Vectors;

/** The importance weights of one group's draws. Floats are exact enough, and twice as quick. Mutable. */
final class Weights {
    /** A weight lies within this of the reference, in logs, so that its square is still an ordinary float. */
    private static final float REACH = 36;

    private float[] logs = new float[0];
    private float[] weights = new float[0];
    private int[] kept = new int[0];
    private int size;
    private float reference;
    private double total;
    private double squares;

    /**
     * The draws that stand for all.
     *
     * @param weights they add up to one
     */
    record Chosen(int[] draws, double[] weights) { }

    void clear() {
        size = 0;
        total = 0;
    }

    int blocks() {
        return size / Scores.BLOCK;
    }

    /** So many draws of equal weight would be as exact. */
    double effective() {
        return total > 0 ? total * total / squares : 0;
    }

    /** Has the logs of further draws written, up to this many in all. None may be NaN. */
    void extend(int to, Source source) {
        if (logs.length < to) {
            logs = Arrays.copyOf(logs, 2 * to);
            weights = Arrays.copyOf(weights, logs.length);
        }
        source.write(logs, size, to);
        int from = size;
        size = to;
        if (total > 0) {
            add(from);
        }
        if (!(total > 0 && total < Math.exp(REACH / 2))) {
            reference = Float.NEGATIVE_INFINITY;
            for (int i = 0; i < size; i++) {
                reference = logs[i] > reference ? logs[i] : reference;
            }
            total = 0;
            squares = 0;
            add(0);
        }
    }

    /** Writes the log weights of some draws, but for a constant. */
    @FunctionalInterface
    interface Source {
        void write(float[] logs, int from, int to);
    }

    private void add(int from) {
        exponentiate(logs, reference, weights, from, size);
        float[] all = weights;
        float first = 0;
        float second = 0;
        float firstSquares = 0;
        float secondSquares = 0;
        for (int i = from; i < size; i += 4) {
            first += all[i] + all[i + 1];
            second += all[i + 2] + all[i + 3];
            firstSquares += all[i] * all[i] + all[i + 1] * all[i + 1];
            secondSquares += all[i + 2] * all[i + 2] + all[i + 3] * all[i + 3];
        }
        total += first + second;
        squares += firstSquares + secondSquares;
    }

    /** As {@link Vectors#expBelow}: a series for the 32nd root, squared five times. */
    private static void exponentiate(float[] logs, float reference, float[] target, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] = Math.min(REACH, Math.max(-REACH, logs[i] - reference)) * (1f / 32);
        }
        for (int i = from; i < to; i++) {
            float x = target[i];
            target[i] = 1 + x * (1 + x * (1f / 2 + x * (1f / 6 + x * (1f / 24 + x * (1f / 120 + x * (1f / 720))))));
        }
        for (int i = from; i < to; i++) {
            float power = target[i] * target[i];
            power *= power;
            power *= power;
            power *= power;
            target[i] = power * power;
        }
    }

    /** Of all draws; they add up to one. */
    double[] shares() {
        double[] shares = new double[size];
        Arrays.setAll(shares, i -> weights[i] / total);
        return shares;
    }

    /**
     * Where most draws weigh next to nothing, a few of those stand for all: each is kept with a chance in proportion to
     * its weight, by a lot of its own, so that a small change in the values changes few.
     */
    Chosen choose() {
        float least = (float) (total * (3 * effective() < size ? 0.25 / effective() : Math.exp(-REACH / 2)));
        kept = kept.length > size ? kept : new int[logs.length + 1];
        int[] draws = Arrays.copyOf(kept, draw(weights, least, size, kept));
        double[] shares = new double[draws.length];
        double sum = 0;
        for (int m = 0; m < draws.length; m++) {
            // The bits of positive floats rise as they do, and integers are compared without a branch.
            shares[m] = Float.intBitsToFloat(Math.max(Float.floatToRawIntBits(least),
                Float.floatToRawIntBits(weights[draws[m]])));
            sum += shares[m];
        }
        Vectors.scale(shares, 1 / sum);
        return new Chosen(draws, shares);
    }

    private static int draw(float[] weights, float least, int size, int[] kept) {
        float[] lots = Scores.LOTS;
        int count = 0;
        for (int i = 0; i < size; i++) {
            kept[count] = i;
            count += Float.floatToRawIntBits(least * lots[i] - weights[i]) >>> 31;
        }
        return count;
    }
}
